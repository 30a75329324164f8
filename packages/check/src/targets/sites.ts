import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { dataOfCampaign, dataOfSample, type KnownData, Library, Template, Unit } from '@rplkit/analysis';
import { type CampaignOutline, outlineCampaign } from '@rplkit/campaign';
import { type Limits, resolveLimits } from '@rplkit/engine';
import type { ParseOptions } from '@rplkit/syntax';
import { foldersAbove, isWithin } from './files';

export interface CheckOptions {
  /** The library folder. A campaign has its own, and for a template it is found from its includes. */
  readonly library?: string;
  /** One recipient's variables, for templates outside any campaign. */
  readonly data?: object;
  readonly angleInterpolation?: boolean;
}

/** The library, data and settings that some templates share. */
export interface Site {
  readonly library: Library;
  readonly data: KnownData | undefined;
  readonly parseOptions: ParseOptions;
}

export interface CampaignSite extends Site {
  readonly outline: CampaignOutline;
}

export async function campaignSite(
  path: string,
  { library, angleInterpolation }: CheckOptions,
): Promise<CampaignSite> {
  const outline = await outlineCampaign(path, {
    ...(library && { library }),
    ...(angleInterpolation && { angleInterpolation }),
  });
  const limits = resolveLimits(outline.engineOptions.limits);
  const parseOptions = {
    angleInterpolation: outline.engineOptions.angleInterpolation,
    maxNesting: limits.nesting,
  };
  const folder = isAbsolute(path) ? outline.libraryFolder : relative('.', outline.libraryFolder) || '.';
  return {
    outline,
    library: new Library(folder, limits, parseOptions, { layout: outline }),
    data: dataOfCampaign(outline),
    parseOptions,
  };
}

export function unitsOfCampaign({ outline, library, data, parseOptions }: CampaignSite): Unit[] {
  return outline.templates.map(({ source, libraryPath, locate }) => {
    const template = new Template({ source, path: libraryPath, locate }, parseOptions);
    return new Unit(template, { library, data, mayBeFragment: false });
  });
}

/** The sites of templates that lie in no campaign. */
export class LooseSites {
  readonly limits: Limits = resolveLimits(undefined);
  private readonly byFolder = new Map<string, Site>();

  constructor(private readonly options: CheckOptions) {}

  /**
   * As for `rpl render`, the library is the file's own folder. But a fragment's full paths start higher up, so the
   * folders above it are tried too, as far as `top`, and the nearest that holds most of its documents is taken.
   */
  siteOf(file: string, text: string, top: string): Site {
    if (this.options.library !== undefined) return this.inFolder(this.options.library);
    const paths = [
      ...new Set(text.match(/(?<=["'])(?:cms:\/\/|\/contentlibrary\/|\.\.\/)[^"'$\n]+(?=["'])/g)),
    ];
    const own = this.inFolder(dirname(file));
    const found = ({ library }: Site): number =>
      paths.filter((path) => library.find(path, library.pathOf(file)).status === 'found').length;
    if (found(own) === paths.length) return own;
    const sites = foldersAbove(file)
      .filter((folder) => isWithin(top, folder) || /(^|[\\/])contentlibrary([\\/]|$)/.test(resolve(folder)))
      .map((folder) => this.inFolder(folder));
    return sites.reduce((best, site) => (found(site) > found(best) ? site : best), own);
  }

  private inFolder(folder: string): Site {
    const { data, angleInterpolation } = this.options;
    const parseOptions = { angleInterpolation };
    const site = this.byFolder.get(folder) ?? {
      library: new Library(folder, this.limits, parseOptions),
      data: data && dataOfSample(data),
      parseOptions,
    };
    this.byFolder.set(folder, site);
    return site;
  }
}
