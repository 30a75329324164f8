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
  unsubscribemailbox: about('An address, which may be RPL. It also goes in List-Unsubscribe.', z.string()),
  permissionpolicylink: z.optional(z.string()),
  poweredbyurl: z.optional(z.string()),
  responsyslinkurl: z.optional(z.string()),
  implicitresponselink: z.optional(z.string()),
  accountdisplayname: z.optional(z.string()),
  debug: about('For render, test and preview. In a send it is always false.', z.boolean()),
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

const variable = z.union([
  asWritten,
  z.strictObject({
    file: about('The file that holds its RPL.', name),
    text: about('Text that is never run.', asWritten),
  }),
]);

const attachment = z.union([
  name,
  z.strictObject({
    file: name.check(z.describe('Its path. It is RPL.')),
    name: about('The name that the recipient sees. It is RPL.', name),
  }),
]);

const oneOrMore = z.union([name, z.array(name)]);

export const configSchema = z.strictObject({
  version: about('The version of this format.', z.literal(CONFIG_VERSION)),
  name: about("campaign.name in templates. By default the folder's name.", name),
  from: about('The sender, as Name <address>. It is RPL.', name),
  replyTo: about('Where replies go, as Name <address>. It is RPL.', name),
  toName: about("The name beside the recipient's address. It is RPL.", z.string()),
  bcc: about('An address that gets a copy of each mail, or a list of them. Each is RPL.', oneOrMore),
  returnPath: about('The address that bounces go to. It is RPL.', name),
  headers: about('Further headers, by name. Each value is RPL.', z.record(z.string(), asWritten)),
  subject: about('The subject line. It is RPL.', z.string()),
  html: about('The file of the HTML part.', name),
  text: about('The file of the text part.', name),
  attachments: about('The files to attach.', z.array(attachment)),
  images: about('embed, or the URL under which local images are hosted.', name),
  duplicates: about('skip mails each address once. By default send.', z.enum(['skip', 'send'])),
  library: about("The folder that cms:// paths are read from. By default the campaign's own.", name),
  paths: about(
    "The file of a full path, or the folders of a prefix that ends in /. Tried before the library's own layout.",
    z.record(z.string(), oneOrMore),
  ),
  locale: about('Such as de_DE. By default en_US.', name),
  timeZone: about('Such as Europe/Berlin. By default UTC.', name),
  profile: z.union([name, profile]).check(z.describe('The list of recipients.')),
  extensions: about(
    'Tables with one row for each recipient, by alias.',
    z.record(z.string(), z.union([name, extension])),
  ),
  tables: about('Tables for <#data>, by name.', z.record(z.string(), z.union([name, table]))),
  variables: about(
    'Dynamic variables. Each is RPL, or else text exactly as written.',
    z.record(z.string(), variable),
  ),
  links: about('The link table, with LINK_NAME, LINK_URL and LINK_CATEGORY.', z.union([name, linkTable])),
  tracking: about(
    'Parameters for the addresses that clickthrough() gives. Each value is RPL.',
    z.record(z.string(), asWritten),
  ),
  campaign: about('Further fields of the campaign hash.', campaignFields),
  environment: about('The fields of the environment hash.', environment),
  formBaseUrl: about('Where the addresses that form() gives begin.', name),
  allowHosts: about('The hosts that templates may fetch from.', z.array(name)),
  strict: about('Makes an unknown top-level name an error.', z.boolean()),
  autoEscape: about('HTML-escapes every interpolation of the HTML part outside <#noescape>.', z.boolean()),
  angleInterpolation: about('Reads $<x> as ${x}.', z.boolean()),
  xsltEngine: about('The XSLT engine. By default rplkit.', z.enum(['rplkit', 'xslt-processor'])),
  limits: about('Limits on each render.', limits),
  rules: about(
    'How rpl check grades its rules, by name.',
    z.record(z.string(), z.enum(['off', 'warning', 'error'])),
  ),
});

export type Config = z.infer<typeof configSchema>;
