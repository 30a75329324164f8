import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from '@rplkit/campaign';

/** If any of the files is there already, it writes none. */
export function writeCampaignFiles(folder: string, files: ReadonlyMap<string, string>): void {
  const taken = [...files.keys(), 'campaign.yml'].find((name) =>
    lstatSync(join(folder, name), { throwIfNoEntry: false }),
  );
  if (taken)
    throw fileError(
      'config',
      join(folder, taken),
      'This file exists, so nothing was written. Name a new folder.',
    );
  for (const name of files.keys()) mkdirSync(dirname(join(folder, name)), { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text, { flag: 'wx' });
}
