import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { siteOfCampaign } from '@rplkit/analysis';
import type { CampaignOutline } from '@rplkit/campaign';
import { type Finding, inReadingOrder } from '../finding';
import { graded } from '../report/levels';
import type { Subject } from '../rule';
import { asFinding, checkCampaign, checkStylesheet, checkSubject, isStylesheet } from './checker';
import { foldersAbove } from './files';
import { type CheckOptions, LooseSites, type Site } from './sites';
import { looseSubjects, type OpenedFile, partsOf } from './subjects';

/** One campaign or none, and the files to check whether it reaches them or not. They need not be on the disk. */
export interface Exhibits {
  readonly campaign: Promise<CampaignOutline> | undefined;
  readonly templates: readonly string[];
  readonly stylesheets: readonly { readonly file: string; readonly isIncluded: boolean }[];
  /** Where the documents of a file in no campaign are looked for. */
  readonly folder: string | undefined;
}

export interface Examination {
  readonly subjects: readonly Subject[];
  /** Runs the rules. For each document, what checking that one finds. */
  findings(): Map<string, Finding[]>;
}

/** `check` for an editor, which keeps a campaign's outline between edits and mostly needs no rules run. */
export async function examine(
  { campaign, templates, stylesheets, folder }: Exhibits,
  options: Pick<CheckOptions, 'overlay' | 'cache'>,
): Promise<Examination> {
  const faults: Finding[] = [];
  const note = (error: unknown): undefined => void faults.push(asFinding(error));
  const site = await campaign?.then((outline) => siteOfCampaign(outline, options)).catch(note);
  const outline = site?.outline;
  const loose = new LooseSites(options);
  const looseSiteOf = (file: string): Site => {
    if (existsSync(dirname(file))) return loose.siteOf(file, folder);
    return new LooseSites({ ...options, library: foldersAbove(file).find(existsSync) }).siteOf(file, folder);
  };
  const open = (file: string): OpenedFile[] => {
    try {
      const home = site ?? looseSiteOf(file);
      return [{ site: home, source: home.library.source({ file }, 'templateBytes') }];
    } catch (error) {
      note(error);
      return [];
    }
  };

  const parts = site ? partsOf(site) : [];
  const subjects = [...parts, ...looseSubjects(templates.flatMap(open), parts)];

  const findings = (): Map<string, Finding[]> => {
    const ofStylesheets = stylesheets.flatMap(({ file, isIncluded }) =>
      open(file).flatMap(({ source, site: { library } }) =>
        isStylesheet(source) ? checkStylesheet(source, library, isIncluded) : [],
      ),
    );
    const found = [
      ...ofStylesheets,
      ...(outline ? checkCampaign(outline) : []),
      ...subjects.flatMap(checkSubject),
    ];
    return byDocument([...faults, ...graded(found, outline?.rules ?? {})]);
  };
  return { subjects, findings };
}

function byDocument(findings: readonly Finding[]): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings)
    if (!groups.get(finding.document)?.push(finding)) groups.set(finding.document, [finding]);
  return new Map(Array.from(groups, ([document, group]) => [document, inReadingOrder(group)]));
}
