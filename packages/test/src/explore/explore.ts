import { setImmediate as nextTurn } from 'node:timers/promises';
import { Needs } from '@rplkit/analysis';
import type { Field } from '@rplkit/campaign';
import { randomAt } from '@rplkit/engine';
import type { Reach } from '../run/reach';
import type { Finding } from '../run/finding';
import { FIXED_NOW, FIXED_SEED, type Input } from '../run/input';
import { Rig } from '../run/rig';
import type { Subject } from '../run/subject';
import { TableKeys } from './conditions';
import { Explorer, type Terrain } from './explorer';
import { Findings } from './findings';
import { hintsFor } from './hints';
import { cellKnobs, instantText, NOW_KEY, nowKnob, tableKnob } from './knobs';
import { Prober } from './prober';
import { Settings } from './settings';

export const DEFAULT_EXPLORE_MS = 30_000;

const FIRST_ROWS = 50;
const SHRINKING_SHARE = 0.15;
const TURN_MS = 50;

export interface ExploreOptions extends Pick<Input, 'now' | 'seed'> {
  readonly timeMs?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ExploreProgress) => void;
}

export interface ExploreProgress {
  readonly recipients: number;
  readonly branches: number;
  readonly covered: number;
  readonly faults: number;
}

export interface Exploration {
  readonly findings: readonly Finding[];
  readonly recipients: number;
  /** How many branches were covered before any recipient was made up. */
  readonly coveredBefore: number;
  /** False when the time ran out first. */
  readonly isComplete: boolean;
  /** The URLs that a send would have fetched. */
  readonly unfetched: readonly string[];
}

export async function explore(
  subject: Subject,
  reach: Reach,
  options: ExploreOptions = {},
): Promise<Exploration> {
  const { timeMs = DEFAULT_EXPLORE_MS, now, seed, signal, onProgress } = options;
  const { coverage } = subject;
  const rig = await Rig.load(subject, 'values');
  const terrain = await terrainOf(rig, reach, Date.parse(now ?? FIXED_NOW));
  const prober = new Prober(rig, terrain.settings, {
    ...(now && { now }),
    ...(seed !== undefined && { seed }),
  });
  const findings = new Findings();

  const startedAt = performance.now();
  const hasTime = (share: number): boolean =>
    !signal?.aborted && performance.now() - startedAt < timeMs * share;
  let turnBegan = startedAt;
  const explorer = new Explorer(terrain, prober, findings, async () => {
    if (performance.now() - turnBegan > TURN_MS) {
      onProgress?.({
        recipients: prober.renders,
        branches: coverage.size,
        covered: coverage.covered,
        faults: findings.size,
      });
      await nextTurn();
      turnBegan = performance.now();
    }
    return prober.renders === 0 || hasTime(1 - SHRINKING_SHARE);
  });
  await explorer.start();
  const coveredBefore = coverage.covered;
  let draws = 0;
  const isComplete = await explorer.run((limit) => Math.floor(randomAt(seed ?? FIXED_SEED, draws++) * limit));
  await findings.shrink(prober, explorer.rows, () => hasTime(1));
  const unfetched = [...prober.unfetched];
  return {
    findings: findings.list(prober),
    recipients: prober.renders,
    coveredBefore,
    isComplete,
    unfetched,
  };
}

async function terrainOf(rig: Rig, reach: Reach, now: number): Promise<Terrain> {
  const { campaign } = rig;
  const { outline } = campaign;
  // An empty list is refused with its cause.
  await rig.recipient(1);
  const rows = new Map<number, Field[]>();
  for await (const recipient of campaign.recipients()) {
    if (campaign.addressee(recipient).ineligible === null || outline.addressColumn === undefined)
      rows.set(recipient.row, campaign.fields(recipient));
    if (rows.size === FIRST_ROWS) break;
  }
  const needs = new Needs(reach.units);
  const knobs = [
    ...cellKnobs(outline, [...rows.values()], now, (field) => hintsFor(field, needs)),
    ...(reach.readsClock ? [nowKnob(now)] : []),
    ...outline.tables.map(({ name }) => tableKnob(name)),
  ];
  const valuesOf = (fields: readonly Field[]): Map<string, string | null> =>
    new Map(fields.map(({ key, value }) => [key, value])).set(NOW_KEY, instantText(now));
  const tables = new Map(outline.tables.map(({ name }) => [name, campaign.tableRows(name)]));
  const plainVariables = outline.variableSources.filter(({ template, column }) => !template && !column);
  return {
    knobs: new Map(knobs.map((knob) => [knob.key, knob])),
    rows: new Map([...rows].map(([row, fields]) => [row, valuesOf(fields)])),
    tables: new TableKeys(tables),
    settings: new Settings(plainVariables, tables),
    now,
  };
}
