import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const DIRECTIVE = /<\/?#(?:--|[a-z]{2,}[\s/>])|<@[a-z_][\w.]*[\s/>]/i;
/** JavaScript has `${a}` and `${a?b:c}` too. */
const BUILTIN = /\$\{[^{}\n:?]*[\w)\]"']\?[a-z_]+[}(?]/;
/** What FreeMarker's own templates never hold. */
const RESPONSYS =
  /cms:\/\/|\/contentlibrary\/|<#(?:data|skip|fail|join)\b|\?(?:isnull|exec|skip)\b|\b(?:clickthrough|parsexml|parsejson|dayadd)\(|\b(?:RIID|EMAIL_ADDRESS|CUSTOMER_ID)_\b/;

export interface Candidate {
  readonly file: string;
  readonly text: string;
  readonly languageId: string;
  /** Whether another file of its project has proved to be RPL. */
  readonly isAmongRpl: boolean;
}

/** Whether a file that the editor opened as HTML or plain text is RPL. In doubt, it is not. */
export function isRpl({ file, text, languageId, isAmongRpl }: Candidate): boolean {
  if (languageId !== 'html' && languageId !== 'plaintext') return false;
  if (/\.(csv|tsv|eml|log)$|[\\/]node_modules[\\/]/i.test(file)) return false;
  if (isInCampaign(file)) return languageId === 'html' || text.includes('${') || DIRECTIVE.test(text);
  if (DIRECTIVE.test(text) || BUILTIN.test(text)) return isAmongRpl || RESPONSYS.test(text);
  return /\$\{(?:clickthrough|form)\(["']/.test(text);
}

/** Other tools have a campaign.yaml too, so the file must have our keys. */
export function isInCampaign(file: string): boolean {
  const folder = dirname(file);
  if (folder === file) return false;
  return ['campaign.yaml', 'campaign.yml'].some((name) => isOurs(join(folder, name))) || isInCampaign(folder);
}

function isOurs(config: string): boolean {
  try {
    const text = readFileSync(config, 'utf8');
    return /^\W*profile\W*:/m.test(text) && /^\W*(?:html|text)\W*:/m.test(text);
  } catch {
    return false;
  }
}
