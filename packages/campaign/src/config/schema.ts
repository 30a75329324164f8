import * as z from 'zod/mini';
import { extension, linkTable, profile, table } from '../data/schema';
import { about, asWritten, count, countOrZero, name } from './schema-parts';

export const CONFIG_VERSION = 1;

const campaignFields = z.strictObject({
  id: z.optional(z.int()),
  marketingprogram: z.optional(asWritten),
  marketingstrategy: z.optional(asWritten),
  externalcode: z.optional(asWritten),
});

const environment = z.strictObject({
  unsubscribelink: about('RPL, rendered for each recipient. It also goes in List-Unsubscribe.', z.string()),
  unsubscribemailbox: about('An address. It also goes in List-Unsubscribe.', z.string()),
  permissionpolicylink: z.optional(z.string()),
  poweredbyurl: z.optional(z.string()),
  responsyslinkurl: z.optional(z.string()),
  implicitresponselink: z.optional(z.string()),
  accountdisplayname: z.optional(z.string()),
  debug: z.optional(z.boolean()),
});

const limits = z.strictObject({
  templateBytes: z.optional(count),
  documentBytes: z.optional(count),
  nesting: z.optional(count),
  xmlNesting: z.optional(count),
  callDepth: z.optional(count),
  outputBytes: z.optional(count),
  sequenceItems: z.optional(count),
  numberDigits: z.optional(count),
  renderMs: z.optional(count),
  entityExpansions: z.optional(countOrZero),
  fetchMs: z.optional(count),
  redirects: z.optional(countOrZero),
  cacheBytes: z.optional(countOrZero),
});

export const configSchema = z.strictObject({
  version: about('The version of this format.', z.literal(CONFIG_VERSION)),
  name: about("campaign.name in templates. By default the folder's name.", name),
  from: about('The sender, as Name <address>. It is RPL.', name),
  replyTo: about('Where replies go, as Name <address>. It is RPL.', name),
  subject: about('The subject line. It is RPL.', z.string()),
  html: about('The file of the HTML part.', name),
  text: about('The file of the text part.', name),
  library: about("The folder that cms:// paths are read from. By default the campaign's own.", name),
  locale: about('Such as de_DE. By default en_US.', name),
  timeZone: about('Such as Europe/Berlin. By default UTC.', name),
  profile: z.union([name, profile]).check(z.describe('The list of recipients.')),
  extensions: about(
    'Tables with one row for each recipient, by alias.',
    z.record(z.string(), z.union([name, extension])),
  ),
  tables: about('Tables for <#data>, by name.', z.record(z.string(), z.union([name, table]))),
  variables: about('Dynamic variables. Each is text, exactly as written.', z.record(z.string(), asWritten)),
  links: about('The link table, with LINK_NAME, LINK_URL and LINK_CATEGORY.', z.union([name, linkTable])),
  campaign: about('Further fields of the campaign hash.', campaignFields),
  environment: about('The fields of the environment hash.', environment),
  formBaseUrl: about('Where the addresses that form() gives begin.', name),
  allowHosts: about('The hosts that templates may fetch from.', z.array(name)),
  strict: about('Makes an unknown top-level name an error.', z.boolean()),
  autoEscape: about('HTML-escapes every interpolation of the HTML part outside <#noescape>.', z.boolean()),
  angleInterpolation: about('Reads $<x> as ${x}.', z.boolean()),
  xsltEngine: about('The XSLT engine. By default rplkit.', z.enum(['rplkit', 'xslt-processor'])),
  limits: about('Limits on each render.', limits),
});

export type Config = z.infer<typeof configSchema>;
