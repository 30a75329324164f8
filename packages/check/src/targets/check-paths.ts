import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  type CampaignSite,
  hasTemplateExtension,
  isXmlFile,
  kindOf,
  ParseCache,
  surveyFolder,
} from '@rplkit/analysis';
import { isCampaignPath } from '@rplkit/campaign';
import { byPlace, type Finding, inReadingOrder } from '../finding';
import { graded } from '../report/levels';
import { type Unchecked, uncheckedIn } from '../report/unchecked';
import type { Subject } from '../rule';
import { asFinding, checkCampaign, checkStylesheet, checkSubject, isStylesheet } from './checker';
import { foldersAbove } from './files';
import { campaignSite, type CheckOptions, LooseSites, type Site } from './sites';
import { looseSubjects, type OpenedFile, partsOf } from './subjects';

export interface Report {
  readonly findings: Finding[];
  /** Absolute: the templates, stylesheets and campaign files that were read, and the other files of the folders. */
  readonly read: readonly string[];
  readonly passedOver: readonly string[];
  readonly unchecked: readonly Unchecked[];
  /** The paths, as given, in which there was nothing to read. */
  readonly empty: readonly string[];
  /** What was analysed, for those who have further questions. */
  readonly subjects: readonly Subject[];
}

interface OpenedCampaign {
  readonly site: CampaignSite;
  readonly subjects: readonly Subject[];
  /** False when only some of its files are to be reported on. */
  isNamed: boolean;
}

/** Checks templates, folders and campaigns, with all that they include. The paths must exist. */
export async function check(paths: readonly string[], options: CheckOptions = {}): Promise<Report> {
  const run = new Run({ ...options, cache: options.cache ?? new ParseCache() });
  for (const path of paths) await run.add(path);
  return run.finish();
}

export async function checkPaths(paths: readonly string[], options: CheckOptions = {}): Promise<Finding[]> {
  return (await check(paths, options)).findings;
}

/** Gathers all that was named before it checks, so that a fragment is checked where it is included and not alone. */
class Run {
  private readonly findings: Finding[] = [];
  private readonly loose: LooseSites;
  private readonly campaigns = new Map<string, OpenedCampaign | undefined>();
  /** By absolute path. */
  private readonly templates = new Map<string, OpenedFile>();
  private readonly stylesheets = new Map<string, OpenedFile>();
  private readonly seen = new Set<string>();
  private readonly empty: string[] = [];

  constructor(private readonly options: CheckOptions) {
    this.loose = new LooseSites(options);
  }

  async add(path: string): Promise<void> {
    if (statSync(path).isDirectory()) return this.addFolder(path);
    if (isCampaignPath(path)) return this.addCampaign(path);
    const isXml = isXmlFile(path) && this.attempt(() => kindOf(path)) !== 'templates';
    await this.addFile(path, isXml ? this.stylesheets : this.templates, undefined);
  }

  finish(): Report {
    const campaigns = [...this.campaigns.values()].filter((campaign) => campaign !== undefined);
    const loose = looseSubjects(
      [...this.templates.values()],
      campaigns.flatMap(({ subjects }) => subjects),
    );
    const unchecked = loose.flatMap(({ unit }) => uncheckedIn(unit));
    const findings = [...this.findings, ...this.checkStylesheets()];
    const subjects = [...loose];
    for (const subject of loose) findings.push(...this.graded(checkSubject(subject), subject));
    for (const { site, subjects: own, isNamed } of campaigns) {
      const isAsked = ({ document }: { document: string }): boolean =>
        isNamed || this.templates.has(resolve(document)) || this.stylesheets.has(resolve(document));
      findings.push(
        ...this.graded([...checkCampaign(site.outline), ...own.flatMap(checkSubject)].filter(isAsked), site),
      );
      unchecked.push(...own.flatMap(({ unit }) => uncheckedIn(unit)).filter(isAsked));
      subjects.push(...own);
    }
    const read = new Set([
      ...campaigns.flatMap(({ site }) => site.outline.files),
      ...subjects.flatMap(({ unit }) => unit.files),
      ...this.stylesheets.keys(),
    ]);
    return {
      findings: inReadingOrder(findings),
      read: [...read],
      passedOver: [...this.seen].filter((file) => !read.has(file)),
      unchecked: [...new Map(unchecked.map((it) => [JSON.stringify(it), it])).values()].sort(byPlace),
      empty: this.empty,
      subjects,
    };
  }

  private async addFolder(folder: string): Promise<void> {
    const { templates, stylesheets, others, campaigns, failures } = surveyFolder(folder);
    this.findings.push(...failures.map(asFinding));
    for (const file of [...templates, ...stylesheets, ...others]) this.seen.add(resolve(file));
    for (const campaign of campaigns) await this.addCampaign(campaign);
    for (const file of templates) await this.addFile(file, this.templates, folder);
    for (const file of stylesheets) await this.addFile(file, this.stylesheets, folder);
    const hasStylesheet = stylesheets.some((file) => this.stylesheets.has(resolve(file)));
    if (templates.length + campaigns.length + failures.length === 0 && !hasStylesheet)
      this.empty.push(folder);
  }

  private async addCampaign(path: string): Promise<void> {
    const campaign = await this.openCampaign(path);
    if (campaign) campaign.isNamed = true;
  }

  private async addFile(
    file: string,
    files: Map<string, OpenedFile>,
    checkedFolder: string | undefined,
  ): Promise<void> {
    const folder = foldersAbove(file).find(isCampaignPath);
    const campaign = folder === undefined ? undefined : await this.openCampaign(folder);
    // A campaign's list or attachment may hold ${…} by chance, and need not be text at all.
    if (checkedFolder !== undefined && campaign && !hasTemplateExtension(file) && !isXmlFile(file)) {
      if (campaign.site.outline.files.includes(resolve(file))) return;
    }
    this.attempt(
      () => {
        const site = campaign?.site ?? this.loose.siteOf(file, checkedFolder);
        const source = site.library.source({ file }, 'templateBytes');
        if (files === this.templates || isStylesheet(source)) files.set(resolve(file), { source, site });
        else if (checkedFolder === undefined) this.empty.push(file);
      },
      campaign !== undefined &&
        checkedFolder !== undefined &&
        !hasTemplateExtension(file) &&
        !isXmlFile(file),
    );
  }

  private attempt<Result>(action: () => Result, isHarmless = false): Result | undefined {
    try {
      return action();
    } catch (error) {
      this.findings.push({ ...asFinding(error), ...(isHarmless && { severity: 'warning' }) });
      return undefined;
    }
  }

  private async openCampaign(path: string): Promise<OpenedCampaign | undefined> {
    const key = resolve(path);
    if (this.campaigns.has(key)) return this.campaigns.get(key);
    try {
      const site = await campaignSite(path, this.options);
      this.campaigns.set(key, { site, subjects: partsOf(site), isNamed: false });
    } catch (error) {
      this.campaigns.set(key, undefined);
      this.findings.push(asFinding(error));
    }
    return this.campaigns.get(key);
  }

  private checkStylesheets(): Finding[] {
    const stylesheets = [...this.stylesheets.values()];
    const included = new Set(stylesheets.flatMap(includedBy));
    return stylesheets.flatMap(({ source, site }) =>
      this.graded(checkStylesheet(source, site.library, included.has(resolve(source.name))), site),
    );
  }

  private graded(findings: readonly Finding[], { outline }: Pick<Site, 'outline'>): Finding[] {
    return graded(findings, { ...outline?.rules, ...this.options.rules });
  }
}

function includedBy({ source, site }: OpenedFile): string[] {
  const tags = source.text.matchAll(/<[\w.-]+:(?:include|import)\s+href\s*=\s*["']([^"']+)/g);
  return Array.from(tags, ([, href = '']) => site.library.find(href, undefined)).flatMap((lookup) =>
    lookup.status === 'found' ? resolve(lookup.file) : [],
  );
}
