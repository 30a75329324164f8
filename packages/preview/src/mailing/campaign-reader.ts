import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { loadCampaign, outlineCampaign } from '@rplkit/campaign';
import { checkPaths } from '@rplkit/check';
import type { CampaignTarget, EngineSettings } from '../options';
import type { MailingReader } from './mailing';

export function campaignReader({ path }: CampaignTarget, settings: EngineSettings): MailingReader {
  const folder = resolve(statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path));
  const { library, angleInterpolation } = settings;
  return {
    folder,
    async locate() {
      const { files, libraryFolder } = await outlineCampaign(path, settings);
      return { files, library: libraryFolder };
    },
    async read() {
      const campaign = await loadCampaign(path, settings, { previewing: true });
      const { configFile, profile, templates, engineOptions } = campaign.outline;
      const html = templates.find(({ part }) => part === 'html');
      return {
        name: campaign.name,
        timeZone: engineOptions.timeZone ?? 'UTC',
        htmlFolder: html ? dirname(resolve(html.source.name)) : folder,
        listFiles: [configFile, profile.file],
        batches: () => campaign.batches(),
        fields: (recipient) => campaign.fields(recipient),
        render: (recipient, options) => campaign.render(recipient, options),
        check: () => checkPaths([path], { library, angleInterpolation }),
      };
    },
  };
}
