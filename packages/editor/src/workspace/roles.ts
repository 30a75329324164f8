import { basename, extname } from 'node:path';
import { hasTemplateExtension, holdsRpl, isXmlFile, kindOf } from '@rplkit/analysis';
import { CONFIG_NAMES } from '@rplkit/campaign';
import type { OpenDocument } from './documents';

/** `settings` is campaign.yaml, whose values hold RPL too. */
export type Role = 'template' | 'stylesheet' | 'settings' | 'other';

export const SETTINGS_OR_TABLE = /\.(ya?ml|csv|tsv|jsonl?|ndjson)$/i;

const TEMPLATE_LANGUAGE = /^(?:rpl|ftl|freemarker)$/;
const DIRECTIVE = /<\/?[#@]/;
const SCRIPT = /<script\b[^>]*>[^]*?(?:<\/script|$)/gi;
/** An interpolation; or a legacy field or a mangled tag, which have their findings. */
const OTHER_RPL = /[$#]\{|\$[a-z_]+\(|\$[A-Z_]+\$|&lt;#|<!--#if|\[#|\$%7B/;

/** What a document is to us. Editors differ in the language that they take it for, so its name counts most. */
export function roleOf({ file, source: { text }, languageId }: OpenDocument): Role {
  if (CONFIG_NAMES.includes(basename(file))) return 'settings';
  if (SETTINGS_OR_TABLE.test(file)) return 'other';
  if (isXmlFile(file)) return /<\/?[#@][a-z-]/i.test(text) ? 'template' : 'stylesheet';
  if (hasTemplateExtension(file) || extname(file) === '' || TEMPLATE_LANGUAGE.test(languageId))
    return 'template';
  return (isSavedTemplate(file) ?? holdsRpl(text)) ? 'template' : 'other';
}

/** Nothing when the file cannot be read. */
export function isSavedTemplate(file: string): boolean | undefined {
  try {
    return kindOf(file) === 'templates';
  } catch {
    return undefined;
  }
}

/** Whether a file of no campaign is an ordinary web page, whose only `${…}` are JavaScript's. */
export function isOrdinaryPage({ file, source: { text }, languageId }: OpenDocument): boolean {
  if (TEMPLATE_LANGUAGE.test(languageId) || !/\.html?$/i.test(file) || DIRECTIVE.test(text)) return false;
  return !OTHER_RPL.test(text.replace(SCRIPT, ''));
}
