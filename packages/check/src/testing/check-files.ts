import { join, sep } from 'node:path';
import { campaignFolder, type Files } from '../../../campaign/src/testing/campaign-folder';
import type { Finding } from '../finding';
import { checkPaths } from '../targets/check-paths';

export type { Files };

const CAMPAIGN: Files = {
  'campaign.yaml': `html: mail.htm
profile: { file: list.csv, columns: { ORDER_ID: number } }
tables: { STOCK: { file: stock.csv } }
variables: { PROMO: SPRING }
links: links.csv
`,
  'list.csv': 'RIID_,EMAIL_ADDRESS_,CUSTOMER_ID_,FIRST_NAME,ORDER_ID\n1,a@example.com,c1,Ann,7\n',
  'stock.csv': 'SKU,NAME,PRICE\n1,Cap,9\n',
  'links.csv': 'LINK_NAME,LINK_URL\nproduct,https://example.com/\n',
};

/** The usual campaign, with more lines in its campaign.yaml. */
export function campaignWith(lines: string): Files {
  return { 'campaign.yaml': `${String(CAMPAIGN['campaign.yaml'])}${lines}\n` };
}

/** Checks some paths of a new folder. The findings name their files from that folder. */
export async function checkFiles(files: Files, paths: readonly string[] = ['.']): Promise<Finding[]> {
  const folder = campaignFolder(files);
  const findings = await checkPaths(paths.map((path) => join(folder, path)));
  return JSON.parse(JSON.stringify(findings).replaceAll(folder + sep, '')) as Finding[];
}

/** Each finding for a template with no campaign, as `severity code: description`. */
export async function alone(template: string, others: Files = {}): Promise<string[]> {
  return (await checkFiles({ 'mail.htm': template, ...others }, ['mail.htm'])).map(summary);
}

/** Each finding for a campaign whose HTML is the template. */
export async function inCampaign(template: string, others: Files = {}): Promise<string[]> {
  return (await checkFiles({ ...CAMPAIGN, 'mail.htm': template, ...others })).map(summary);
}

function summary({ severity, code, description }: Finding): string {
  return `${severity} ${code}: ${description}`;
}
