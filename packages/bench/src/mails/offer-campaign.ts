import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseJob } from '../race/job';
import { type OfferData, offerJob } from '../workloads/offer';

const CONFIG = `from: Example Shop <news@example.com>
subject: Picked for you, \${profile.name}
html: body.html
profile: { alias: profile, file: recipients.jsonl, columns: { expires: timestamp } }
`;

/** The offer mail as a campaign with a JSON Lines list, in which no two rows are alike. */
export function writeOfferCampaign(folder: string, rows: number): string {
  const { template, files, recipients } = parseJob(JSON.stringify(offerJob(rows)));
  mkdirSync(join(folder, 'contentlibrary'), { recursive: true });
  writeFileSync(join(folder, 'campaign.yaml'), CONFIG);
  writeFileSync(join(folder, 'body.html'), template);
  for (const [path, text] of Object.entries(files))
    writeFileSync(join(folder, path.replace('cms://', '')), text);
  const lines = (recipients as readonly OfferData[]).map(
    ({ profile, ...rest }) => `${JSON.stringify({ EMAIL_ADDRESS_: profile.email, ...profile, ...rest })}\n`,
  );
  writeFileSync(join(folder, 'recipients.jsonl'), lines.join(''));
  return folder;
}
