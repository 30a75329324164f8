import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  type CampaignSite,
  dataOfSample,
  type KnownData,
  Library,
  type LibraryOptions,
  siteOfCampaign,
} from '@rplkit/analysis';
import { type CampaignOutline, outlineCampaign } from '@rplkit/campaign';
import { resolveLimits } from '@rplkit/engine';
import type { Levels } from '../report/levels';
import { foldersAbove, isWithin } from './files';

export interface CheckOptions extends Pick<LibraryOptions, 'overlay' | 'cache'> {
  /** The library folder. A campaign has its own, and for a template it is found from its includes. */
  readonly library?: string;
  /** One recipient's variables, for templates outside any campaign. */
  readonly data?: object;
  readonly angleInterpolation?: boolean;
  /** These outrank a campaign's own. */
  readonly rules?: Levels;
}

/** The library and data that some templates share. */
export interface Site {
  readonly library: Library;
  readonly data: KnownData | undefined;
  readonly outline?: CampaignOutline;
}

export async function campaignSite(
  path: string,
  { library, angleInterpolation, overlay, cache }: CheckOptions,
): Promise<CampaignSite> {
  const options = { ...(library && { library }), ...(angleInterpolation && { angleInterpolation }) };
  return siteOfCampaign(await outlineCampaign(path, options, overlay), { overlay, cache });
}

/** The sites of templates that lie in no campaign. */
export class LooseSites {
  private readonly sites = new Map<string, Site>();

  constructor(private readonly options: CheckOptions) {}

  /**
   * As for `rpl render`, the library is the file's own folder. But a fragment's full paths start higher up, so the
   * folders above it are tried too, and the nearest that holds most of its documents is taken. What that one lacks
   * is looked for by name: in the folder that is being checked, or for a lone file in its repository.
   */
  siteOf(file: string, checkedFolder: string | undefined): Site {
    if (this.options.library !== undefined) return this.inFolder(this.options.library, true);
    const top = checkedFolder ?? (isWithin('.', file) ? '.' : dirname(file));
    const byName =
      checkedFolder ?? foldersAbove(file).find((folder) => existsSync(join(folder, '.git'))) ?? true;
    const own = this.inFolder(dirname(file), byName);
    const { text } = own.library.source({ file }, 'templateBytes');
    const paths = [
      ...new Set(text.match(/(?<=["'])(?:cms:\/\/|\/contentlibrary\/|\.\.\/)[^"'$\n]+(?=["'])/g)),
    ];
    const found = ({ library }: Site): number => {
      const base = library.pathOf(file);
      const isThere = (path: string): boolean => {
        const lookup = library.find(path, base);
        return lookup.status === 'found' && !lookup.isByName;
      };
      // A path that ends before its extension is the start of a computed one.
      const fits = (path: string): boolean =>
        library.match([path, ''], base).some(({ isByName }) => !isByName);
      return paths.filter((path) => isThere(path) || (!/\.\w+$/.test(path) && fits(path))).length;
    };
    if (found(own) === paths.length) return own;
    const sites = foldersAbove(file)
      .filter((folder) => isWithin(top, folder) || /(^|[\\/])contentlibrary([\\/]|$)/.test(resolve(folder)))
      .map((folder) => this.inFolder(folder, byName));
    return sites.reduce((best, site) => (found(site) > found(best) ? site : best), own);
  }

  private inFolder(folder: string, byName: string | true): Site {
    const { data, angleInterpolation, overlay, cache } = this.options;
    const key = `${folder}\0${byName}`;
    const site = this.sites.get(key) ?? {
      library: new Library(
        folder,
        resolveLimits(undefined),
        { angleInterpolation },
        { byName, overlay, cache },
      ),
      data: data && dataOfSample(data),
    };
    this.sites.set(key, site);
    return site;
  }
}
