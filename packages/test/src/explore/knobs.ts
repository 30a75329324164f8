import { type CampaignOutline, type Field, foldName } from '@rplkit/campaign';
import { FIXED_NOW } from '../run/input';

export type Value = string | null;

/** What a knob's values look like. A made-up value keeps to it: a real list has no prose among its prices. */
export type Shape = 'number' | 'timestamp' | 'day' | 'address' | 'prose' | 'opaque';

/** Something that exploring may vary: a cell, the send date, or whether a table has rows. */
export interface Knob {
  readonly key: string;
  readonly shape: Shape;
  /** Worth trying with every recipient. */
  readonly basics: readonly Value[];
  /** Worth trying where the knob is newly read. */
  readonly extras: readonly Value[];
}

export const NOW_KEY = '.now';
export const TABLE_PREFIX = '#';
export const DAY_MS = 86_400_000;
export const PROSE = 'Some rather long text, as people do type into a form, '.repeat(20);

const LONG_TEXT = PROSE.slice(0, 120).trim();
const SAMPLES_KEPT = 6;
const SHAPES: readonly (readonly [Shape, RegExp])[] = [
  ['number', /^-?\d+(?:\.\d+)?$/],
  ['day', /^\d{4}-\d\d-\d\d$/],
  ['address', /^[^\s@]+@[^\s@]+$/],
  // JSON, XML, URLs, booleans, and dates in other spellings.
  ['opaque', /^(?:[[{<]|https?:|(?:true|false)$|\d+[-/.]\d+[-/.]\d)/],
];

export function instantText(ms: number): string {
  return new Date(ms).toISOString().replace(/\.\d+Z/, 'Z');
}

/** `rows` are the cells of the list's first rows, and `hints` values that the templates' uses suggest. */
export function cellKnobs(
  outline: CampaignOutline,
  rows: readonly (readonly Field[])[],
  now: number,
  hintsFor: (field: Field) => Hints,
): Knob[] {
  const cells = rows.flat();
  const fields = new Map(cells.map((field) => [field.key, field]));
  const extensionKeys = outline.extensions.map(({ name, key }) => `${name}.${key}`);
  return [...fields.values()]
    .filter(({ key }) => !extensionKeys.includes(key))
    .map((field) => {
      const samples = [...new Set(cells.flatMap(({ key, value }) => (key === field.key && value) || []))];
      const hints = hintsFor(field);
      const shape = shapeOf(field, samples, hints);
      const { basics, extras } = stockOf(shape, now);
      return {
        key: field.key,
        shape,
        basics: [...(mayBeNull(field, outline) ? [null] : []), ...samples.slice(0, 1), ...basics],
        extras: [...samples.slice(1, SAMPLES_KEPT), ...extras, ...hints.values],
      };
    });
}

export interface Hints {
  readonly values: readonly string[];
  /** For a column whose samples are all NULL. */
  readonly shape?: Shape;
}

export function nowKnob(now: number): Knob {
  const year = new Date(FIXED_NOW).getUTCFullYear();
  const days = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
  return {
    key: NOW_KEY,
    shape: 'timestamp',
    // Every field of it differs, which shows what depends on the date.
    basics: [instantText(now + 565.4 * DAY_MS)],
    extras: [
      ...days(6).map((day) => now + day * DAY_MS),
      ...days(12).map((month) => Date.UTC(year, month, 1, 12)),
      ...[Date.UTC(year, 11, 31, 23, 30), Date.UTC(year, 0, 31, 0, 30), Date.UTC(2028, 1, 29, 12)],
    ].map(instantText),
  };
}

export function tableKnob(name: string): Knob {
  return { key: TABLE_PREFIX + name, shape: 'opaque', basics: ['empty'], extras: [] };
}

function mayBeNull(
  { source, name }: Field,
  { profile, extensions, addressColumn = '' }: CampaignOutline,
): boolean {
  const columns = [profile, ...extensions].find((one) => one.name === source)?.columns;
  if (columns?.find((column) => column.name === name)?.required) return false;
  const identifiers = ['RIID_', addressColumn, ...extensions.map(({ key = '' }) => key)].map(foldName);
  return source !== profile.name || !identifiers.includes(foldName(name));
}

function shapeOf({ type }: Field, samples: readonly string[], hints: Hints): Shape {
  if (type !== 'text') return type;
  if (samples.length === 0) return hints.shape ?? 'prose';
  return SHAPES.find(([, pattern]) => samples.every((sample) => pattern.test(sample)))?.[0] ?? 'prose';
}

function stockOf(shape: Shape, now: number): Pick<Knob, 'basics' | 'extras'> {
  const instants = [-565.4, 0, -1, 1, 45].map((days) => instantText(now + days * DAY_MS));
  const dates = shape === 'day' ? instants.map((instant) => instant.slice(0, 10)) : instants;
  switch (shape) {
    case 'number':
      return { basics: ['0', '1'], extras: ['2', '17'] };
    case 'timestamp':
    case 'day':
      return { basics: dates.slice(0, 1), extras: dates.slice(1) };
    case 'address':
      return { basics: ['x@example.org'], extras: [] };
    case 'prose':
      return { basics: ['X', LONG_TEXT], extras: ['Word', 'Two words'] };
    case 'opaque':
      return { basics: [], extras: [] };
  }
}
