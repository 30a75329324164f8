import { DAY_MS, instantText, type Knob, PROSE, type Value } from './knobs';

/** A knob's values as points on a line. */
export interface Axis {
  readonly start: number;
  /** The step between neighbours. */
  readonly unit: number;
  readonly least: number;
  readonly most: number;
  /** The points to try one by one, for a condition on a weekday or a remainder. */
  readonly cycle: readonly number[];
  valueAt(point: number): string;
}

const YEAR_MS = 366 * DAY_MS;
const STRIDE = 4;

export function axisOf({ shape }: Knob, value: Value, now: number): Axis | undefined {
  const steps = (count: number, from: number, size: number): number[] =>
    Array.from({ length: count }, (_, index) => from + index * size);
  if (shape === 'number') {
    const start = Number(value) || 0;
    const valueAt = (point: number): string => String(Number(point.toFixed(4)));
    return {
      start,
      unit: 1,
      least: Math.min(0, start),
      most: 1e10,
      cycle: steps(100, Math.trunc(start), 1),
      valueAt,
    };
  }
  if (shape === 'timestamp' || shape === 'day') {
    // Only ISO 8601 reads alike on every machine.
    const day = /^\d{4}-\d\d-\d\d/.exec(value ?? '')?.[0];
    const start = (value?.endsWith('Z') ? Date.parse(value) : Date.parse(`${day}T12:00:00Z`)) || now;
    const cycle = [
      ...steps(366, start, DAY_MS),
      ...steps(24, start, DAY_MS / 24),
      ...steps(12, start - 6 * YEAR_MS, YEAR_MS),
    ];
    const valueAt = (point: number): string => instantText(point).slice(0, shape === 'day' ? 10 : undefined);
    return { start, unit: DAY_MS, least: now - 110 * YEAR_MS, most: now + 30 * YEAR_MS, cycle, valueAt };
  }
  if (shape !== 'prose') return undefined;
  const valueAt = (length: number): string => PROSE.slice(0, length).replace(/ $/, '.');
  return { start: value?.length ?? 1, unit: 1, least: 1, most: PROSE.length, cycle: [], valueAt };
}

/**
 * Looks along an axis for where a comparison's gap changes its sign, and closes in on that point.
 * `gapAt` renders; it gives nothing when the comparison is not reached.
 */
export async function findCrossing(
  axis: Axis,
  gapAt: (point: number) => Promise<number | undefined>,
): Promise<void> {
  const { start, unit } = axis;
  const first = await gapAt(start);
  if (first === undefined) return;
  for (const direction of [1, -1]) {
    let near = { point: start, gap: first };
    for (let reach = unit; ; reach *= STRIDE) {
      const point = Math.min(axis.most, Math.max(axis.least, start + direction * reach));
      const gap = point === near.point ? undefined : await gapAt(point);
      if (gap === undefined) break;
      if (Math.sign(gap) !== Math.sign(first)) {
        await closeIn(near, { point, gap }, unit, gapAt);
        if (first !== 0) return;
      }
      if (Math.sign(gap) !== Math.sign(first) || Math.abs(gap) > Math.abs(near.gap)) break;
      near = { point, gap };
    }
  }
}

interface Probe {
  readonly point: number;
  readonly gap: number;
}

async function closeIn(
  near: Probe,
  far: Probe,
  unit: number,
  gapAt: (point: number) => Promise<number | undefined>,
): Promise<void> {
  const onTheLine = near.point + ((far.point - near.point) * near.gap) / (near.gap - far.gap);
  let [inside, outside] = [near.point, far.point];
  while (Math.abs(outside - inside) > unit) {
    const middle = inside + Math.round((outside - inside) / unit / 2) * unit;
    if (middle === inside || middle === outside) break;
    if (Math.sign((await gapAt(middle)) ?? NaN) === Math.sign(near.gap)) inside = middle;
    else outside = middle;
  }
  // The point itself may lie between two steps, and the far side may not have been seen yet.
  if ((await gapAt(outside)) !== 0) await gapAt(onTheLine);
  else await gapAt(outside + Math.sign(far.point - near.point) * unit);
}
