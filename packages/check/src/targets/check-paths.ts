import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { outermost, Template, Unit } from '@rplkit/analysis';
import { isCampaignPath } from '@rplkit/campaign';
import type { Source } from '@rplkit/syntax';
import { type Finding, inReadingOrder } from '../finding';
import { asFinding, checkStylesheet, checkUnit, filesOf, readSource } from './checker';
import { contentsOf, foldersAbove, isWithin, isXmlFile } from './files';
import {
  type CampaignSite,
  campaignSite,
  type CheckOptions,
  LooseSites,
  type Site,
  unitsOfCampaign,
} from './sites';

interface OpenedCampaign {
  readonly site: CampaignSite;
  readonly units: readonly Unit[];
}

interface OpenedFile {
  readonly source: Source;
  readonly site: Site;
}

/** Checks templates, folders and campaigns, with all that they include. The paths must exist. */
export async function checkPaths(paths: readonly string[], options: CheckOptions = {}): Promise<Finding[]> {
  const run = new Run(options);
  for (const path of paths) await run.add(path);
  return inReadingOrder(run.finish());
}

/** Gathers all that was named before it checks, so that a fragment is checked where it is included and not alone. */
class Run {
  private readonly findings: Finding[] = [];
  private readonly loose: LooseSites;
  private readonly campaigns = new Map<string, OpenedCampaign | undefined>();
  /** The units that are reported whole. */
  private readonly named = new Set<Unit>();
  private readonly files = new Map<string, OpenedFile>();

  constructor(private readonly options: CheckOptions) {
    this.loose = new LooseSites(options);
  }

  async add(path: string): Promise<void> {
    if (statSync(path).isDirectory()) {
      const { files, campaigns, failures } = contentsOf(path);
      this.findings.push(...failures.map(asFinding));
      for (const campaign of campaigns) await this.addCampaign(campaign);
      for (const file of files) await this.addFile(file, path);
    } else if (isCampaignPath(path)) {
      await this.addCampaign(path);
    } else {
      await this.addFile(path, isWithin('.', path) ? '.' : dirname(path));
    }
  }

  finish(): Finding[] {
    const files = [...this.files.values()];
    const campaignUnits = [...this.campaigns.values()].flatMap((campaign) => campaign?.units ?? []);
    const inCampaigns = new Set(campaignUnits.flatMap(filesOf));
    const templates = files.filter(
      ({ source }) => !isXmlFile(source.name) && !inCampaigns.has(resolve(source.name)),
    );
    const stylesheets = files.filter(({ source }) => isXmlFile(source.name));
    return [
      ...this.findings,
      ...campaignUnits.flatMap((unit) =>
        checkUnit(unit).filter(({ document }) => this.named.has(unit) || this.files.has(resolve(document))),
      ),
      ...outermost(templates.map((file) => this.unitOf(file))).flatMap(checkUnit),
      ...stylesheets.flatMap(({ source, site }) =>
        checkStylesheet(source, site.library, isIncludedBy(stylesheets, source)),
      ),
    ];
  }

  private async addCampaign(path: string): Promise<void> {
    for (const unit of (await this.openCampaign(path))?.units ?? []) this.named.add(unit);
  }

  private async addFile(file: string, top: string): Promise<void> {
    const folder = foldersAbove(file).find(isCampaignPath);
    const campaign = folder === undefined ? undefined : await this.openCampaign(folder);
    try {
      const source = readSource(file, campaign?.site.library.limits ?? this.loose.limits);
      this.files.set(resolve(file), {
        source,
        site: campaign?.site ?? this.loose.siteOf(file, source.text, top),
      });
    } catch (error) {
      this.findings.push(asFinding(error));
    }
  }

  private async openCampaign(path: string): Promise<OpenedCampaign | undefined> {
    const key = resolve(path);
    if (this.campaigns.has(key)) return this.campaigns.get(key);
    try {
      const site = await campaignSite(path, this.options);
      this.campaigns.set(key, { site, units: unitsOfCampaign(site) });
    } catch (error) {
      this.campaigns.set(key, undefined);
      this.findings.push(asFinding(error));
    }
    return this.campaigns.get(key);
  }

  private unitOf({ source, site }: OpenedFile): Unit {
    const template = new Template({ source, path: site.library.pathOf(source.name) }, site.parseOptions);
    // Sample data is for a whole mail. A file of a campaign that no part reaches is included by a computed path, if at all.
    return new Unit(template, { ...site, mayBeFragment: 'outline' in site || site.data === undefined });
  }
}

function isIncludedBy(stylesheets: readonly OpenedFile[], { name }: Source): boolean {
  return stylesheets.some(({ source, site }) =>
    Array.from(source.text.matchAll(/<[\w.-]+:(?:include|import)\s+href\s*=\s*["']([^"']+)/g)).some(
      ([, href = '']) => {
        const lookup = site.library.find(href, undefined);
        return lookup.status === 'found' && resolve(lookup.file) === resolve(name);
      },
    ),
  );
}
