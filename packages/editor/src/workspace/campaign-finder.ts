import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile, listFolder } from '@rplkit/analysis';
import { CONFIG_NAMES } from '@rplkit/campaign';
import { foldersAbove } from '@rplkit/check';
import { parse } from 'yaml';
import { DiskWatch } from './disk-watch';
import { realFolder } from './documents';
import { MOST_FILES } from './project';

/** Finds the campaign.yaml that a file may belong to. */
export class CampaignFinder {
  private disk = new DiskWatch();
  private inWorkspace: { campaign: string; library: string }[] | undefined;

  constructor(private readonly roots: readonly string[]) {}

  above(file: string): string | undefined {
    return foldersAbove(file).flatMap(campaignIn)[0];
  }

  /** The workspace's campaigns, with the library of each. `rpl init --from` leaves that outside the campaign. */
  libraries(): readonly { readonly campaign: string; readonly library: string }[] {
    if (this.inWorkspace && !this.disk.hasChanged()) return this.inWorkspace;
    this.disk = new DiskWatch();
    for (const root of this.roots) this.disk.addTree(root);
    const campaigns = this.roots
      .flatMap((root) => listFolder(root, MOST_FILES).campaigns)
      .flatMap(campaignIn);
    for (const campaign of campaigns) this.disk.add(campaign);
    return (this.inWorkspace = campaigns.map((campaign) => ({ campaign, library: libraryOf(campaign) })));
  }
}

function campaignIn(folder: string): string[] {
  return CONFIG_NAMES.map((name) => join(folder, name)).filter(isFile);
}

function libraryOf(campaign: string): string {
  try {
    const { library } = parse(readFileSync(campaign, 'utf8'), { logLevel: 'error' }) as { library: string };
    return realFolder(resolve(dirname(campaign), library));
  } catch {
    // It names none, or is no campaign that loads.
    return dirname(campaign);
  }
}
