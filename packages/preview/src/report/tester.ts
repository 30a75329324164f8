import { outlineCampaign } from '@rplkit/campaign';
import type * as Testing from '@rplkit/test';
import type { CampaignTarget, PreviewOptions } from '../options';
import type { Faults, SaveRequest, Survey, Version, Versions } from '../protocol';
import type { Session } from '../session/session';
import { placeOf, problemOf, problemOfError } from './problems';
import { readWallClock, writeWallClock } from './wall-clock';

const MOST_VERSIONS = 200;
const MOST_BRANCHES = 8;
const MINUTE_MS = 60_000;

type Tell = (doing: string) => void;

/** What `rpl test` knows of a campaign, for the page. It loads that command's code at first use. */
export class Tester {
  private readonly done = new Map<
    string,
    { readonly revision: string; readonly result: Versions | Faults }
  >();

  constructor(
    private readonly target: CampaignTarget,
    private readonly options: PreviewOptions,
    private readonly session: Session,
    private readonly seed: number,
  ) {}

  /** A result is kept until a file changes. */
  async survey(
    kind: 'versions' | 'faults',
    tell: Tell,
    signal: AbortSignal,
  ): Promise<Survey<Versions | Faults>> {
    const state = await this.session.fresh();
    if ('error' in state) return { error: state.error };
    const { revision } = this.session.status;
    const known = this.done.get(kind);
    if (known?.revision === revision) return known;
    try {
      const result = await this[kind](await import('@rplkit/test'), tell, signal);
      if (!signal.aborted) this.done.set(kind, { revision, result });
      return { result };
    } catch (error) {
      return { error: problemOfError(error) };
    }
  }

  async save({ name, row, edits, date, emptyTables = [] }: SaveRequest): Promise<string> {
    const { cellsBySource, saveCase } = await import('@rplkit/test');
    const { alias, timeZone } = await this.settings();
    const { engine, seed } = this.options;
    return saveCase(this.target.path, engine, name, {
      row,
      ...cellsBySource(edits, alias),
      ...(emptyTables.length > 0 && { tables: Object.fromEntries(emptyTables.map((table) => [table, []])) }),
      ...(date !== null && { now: readWallClock(date, timeZone).toISOString().replace('.000', '') }),
      ...(seed !== undefined && { seed }),
    });
  }

  private async versions(testing: typeof Testing, tell: Tell, signal: AbortSignal): Promise<Versions> {
    const { list } = await testing.testCampaign(this.target.path, {
      engine: this.options.engine,
      cases: 'skip',
      list: {
        ...this.clock(),
        signal,
        onProgress: (progress) => tell(testing.describeListProgress(progress)),
      },
    });
    if (!list) throw new Error('The list was not rendered.');
    return {
      summary: testing.describeList(list),
      versions: list.versions.slice(0, MOST_VERSIONS).map(versionOf),
    };
  }

  private async faults(testing: typeof Testing, tell: Tell, signal: AbortSignal): Promise<Faults> {
    const { alias, timeZone } = await this.settings();
    const clock = this.clock();
    const report = await testing.testCampaign(this.target.path, {
      engine: this.options.engine,
      cases: 'skip',
      explore: {
        ...clock,
        signal,
        onProgress: (progress) => tell(testing.describeExploreProgress(progress)),
      },
    });
    const faults = report.findings.map((finding) => {
      const { row = 1, now, tables = {} } = finding.case;
      const date = now === undefined || now === clock.now ? null : writeWallClock(new Date(now), timeZone);
      const request = {
        row,
        edits: testing.cellsByKey(finding.case, alias),
        date,
        emptyTables: Object.keys(tables),
      };
      return { problem: problemOf(finding, 'error'), request };
    });
    return { summary: testing.describeExploration(report).join(' '), faults };
  }

  /** The page's own, so that a click shows the mail that was found. */
  private clock(): { now: string; seed: number } {
    const now = this.options.now ?? new Date(Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS);
    return { now: now.toISOString(), seed: this.seed };
  }

  private async settings(): Promise<{ alias: string; timeZone: string }> {
    const { profile, engineOptions } = await outlineCampaign(this.target.path, this.options.engine);
    return { alias: profile.name, timeZone: engineOptions.timeZone ?? 'UTC' };
  }
}

function versionOf({ takes, misses, ...version }: Testing.Version): Version {
  const branches = [...takes, ...misses]
    .slice(0, MOST_BRANCHES)
    .map((branch) => ({ label: branch.label, place: placeOf(branch), isTaken: takes.includes(branch) }));
  return { ...version, branches };
}
