import { join } from 'node:path';
import type { CampaignOptions } from '@rplkit/campaign';
import type { CaseResult } from './cases/case';
import { readCases, testsFolder } from './cases/read-cases';
import { runCases } from './cases/run-cases';
import { SNAPSHOT_FOLDER, Snapshots } from './cases/snapshots';
import { announceBranches } from './coverage/announce';
import type { Coverage } from './coverage/coverage';
import { type Exploration, explore, type ExploreOptions } from './explore/explore';
import { type ListOptions, type ListSurvey, surveyList } from './list/versions';
import { keyOfFault } from './run/faults';
import type { Finding } from './run/finding';
import { reachOf } from './run/reach';
import { openSubject } from './run/subject';

export interface TestOptions {
  readonly engine?: CampaignOptions;
  /** Whether to run the cases in tests/, and to write their snapshots. By default they are run. */
  readonly cases?: 'run' | 'update' | 'skip';
  readonly coverage?: boolean;
  readonly list?: ListOptions;
  readonly explore?: ExploreOptions;
}

export interface TestReport {
  /** The campaign's, absolute. */
  readonly folder: string;
  readonly testsFolder: string;
  readonly cases: readonly CaseResult[];
  readonly snapshots: { readonly changed: readonly string[]; readonly leftOver: readonly string[] };
  /** Each distinct fault once, in the order of the files. */
  readonly findings: readonly Finding[];
  /** Of all that was rendered. */
  readonly coverage: Coverage | undefined;
  readonly list: ListSurvey | undefined;
  readonly exploration: Exploration | undefined;
}

/** A fault in the campaign's own files or in a file of tests is an `RplError`. */
export async function testCampaign(path: string, options: TestOptions = {}): Promise<TestReport> {
  const subject = await openSubject(path, options.engine);
  const { outline } = subject;
  const written = options.cases === 'skip' ? [] : readCases(outline);
  const reach = options.coverage || options.explore ? reachOf(outline) : undefined;
  if (reach) await announceBranches(subject, reach);

  const snapshots = new Snapshots(join(testsFolder(outline), SNAPSHOT_FOLDER), options.cases === 'update');
  const cases = await runCases(subject, written, snapshots);
  const leftOver = written.length > 0 ? snapshots.sweep() : [];
  const list = options.list && (await surveyList(subject, options.list));
  const exploration = reach && options.explore && (await explore(subject, reach, options.explore));
  // A real recipient shows a fault best, so the list's come last and stay.
  const found = [...(exploration?.findings ?? []), ...(list?.findings ?? [])];
  const findings = [...new Map(found.map((finding) => [keyOfFault(finding), finding])).values()];
  return {
    folder: outline.folder,
    testsFolder: testsFolder(outline),
    cases,
    snapshots: { changed: snapshots.changed, leftOver },
    findings: findings.sort(
      (a, b) => a.document.localeCompare(b.document, 'en') || a.line - b.line || a.column - b.column,
    ),
    coverage: reach && subject.coverage,
    list,
    exploration,
  };
}
