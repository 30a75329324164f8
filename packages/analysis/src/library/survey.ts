import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isCampaignPath } from '@rplkit/campaign';

const TEMPLATE = /\.(html?|txt|ftl|rpl)$/i;
const XML = /\.(xml|xslt?)$/i;
const NOTES = /\.(md|markdown|mdx|mdown|mkd)$|(?:^|[\\/])(?:README|CHANGELOG)$/i;
/** Cells and settings hold RPL, but do not run as a whole. */
const RECORDS = /\.(csv|tsv|jsonl?|ya?ml|eml|log|diff|patch|map|lock)$/i;
const DIRECTIVE = /<\/?#(?:--|[a-z]{2,}[\s/>])|<\/?@[a-z_][\w.]*[\s/>]/i;
const INTERPOLATION = /\$\{[^}]{1,500}\}/;
/** These languages have a `${…}` of their own. */
const SCRIPT =
  /\.([cm]?[jt]sx?|(?:ba|z)?sh|py|php|rb|java|kt|groovy|gradle|tf|ps1|properties|s?css)$|(?:^|[\\/])(?:Make|Docker|Jenkins)file$/i;
const LEADING_DIRECTIVE = /^[\s\xef\xbb\xbf\xfe\xff]*<#(?:--|[a-z])/;
const PROGRAM =
  /^#!|^\s*(?:(?:import|export|const|let|var|def|function|class|package) [\w{*]|<\?php|module\.exports)/m;
const BYTES_SEARCHED = 1 << 20;
/** What `rpl test` keeps in a campaign. */
const TEST_FOLDERS = ['tests', 'coverage'];

/** What a folder and those below it hold. Hidden files and links to folders are left out. */
export interface Survey {
  readonly templates: string[];
  /** The XML files with no directive in them. */
  readonly stylesheets: string[];
  readonly others: string[];
  readonly campaigns: string[];
  /** What was thrown for each folder or file that cannot be read. */
  readonly failures: unknown[];
}

export function surveyFolder(folder: string): Survey {
  const { files, campaigns, failures } = listFolder(folder);
  const survey: Survey = { templates: [], stylesheets: [], others: [], campaigns, failures };
  for (const file of files) {
    try {
      survey[kindOf(file)].push(file);
    } catch (error) {
      failures.push(error);
    }
  }
  return survey;
}

export function listFolder(
  folder: string,
  mostFiles = Infinity,
): { files: string[]; campaigns: string[]; failures: unknown[] } {
  const [files, campaigns, failures]: [string[], string[], unknown[]] = [[], [], []];
  const pending = [folder];
  for (const current of pending) {
    if (files.length > mostFiles) break;
    const isCampaign = isCampaignPath(current);
    if (isCampaign) campaigns.push(current);
    try {
      for (const entry of readdirSync(current, { withFileTypes: true })) {
        const path = join(current, entry.name);
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
        if (entry.isFile() || (entry.isSymbolicLink() && isFile(path))) files.push(path);
        else if (entry.isDirectory() && !(isCampaign && TEST_FOLDERS.includes(entry.name)))
          pending.push(path);
      }
    } catch (error) {
      failures.push(error);
    }
  }
  return { files, campaigns, failures };
}

export function kindOf(file: string): 'templates' | 'stylesheets' | 'others' {
  if (hasTemplateExtension(file)) return 'templates';
  if (NOTES.test(file)) return 'others';
  const text = startOf(file);
  if (isXmlFile(file)) return DIRECTIVE.test(text) ? 'templates' : 'stylesheets';
  // Authors name a template .js to get it coloured, and a program may quote one.
  const isScript = SCRIPT.test(file) || text.startsWith('#!');
  const isCode = isScript
    ? DIRECTIVE.test(text) && !PROGRAM.test(text)
    : !RECORDS.test(file) && holdsRpl(text);
  return isCode || LEADING_DIRECTIVE.test(text) ? 'templates' : 'others';
}

export function holdsRpl(text: string): boolean {
  return DIRECTIVE.test(text) || INTERPOLATION.test(text);
}

export function hasTemplateExtension(file: string): boolean {
  return TEMPLATE.test(file);
}

export function isXmlFile(file: string): boolean {
  return XML.test(file);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Enough of a file to find ASCII in it, whatever its encoding. Empty when it is no text. */
function startOf(file: string): string {
  const bytes = Buffer.allocUnsafe(Math.min(statSync(file).size, BYTES_SEARCHED));
  const handle = openSync(file, 'r');
  try {
    const text = bytes.toString('latin1', 0, readSync(handle, bytes));
    const isWide = /^(?:\xff\xfe|\xfe\xff|(?:[^\0]\0){4}|(?:\0[^\0]){4})/.test(text);
    return isWide ? text.replaceAll('\0', '') : text.includes('\0') ? '' : text;
  } finally {
    closeSync(handle);
  }
}
