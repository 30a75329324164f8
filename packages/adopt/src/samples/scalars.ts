import type { Constant, ScalarType, Test } from '@rplkit/analysis';
import RandExp from 'randexp';
import type { Scalar } from './sample';
import type { Shape } from './shape';
import {
  datesForName,
  imageAddress,
  isNamedLikeADate,
  isSwitchedOff,
  numberForName,
  pageAddress,
  plainText,
  slugOf,
  textForName,
} from './words';

const SCALAR_TYPES: readonly string[] = ['text', 'number', 'timestamp', 'boolean'];
/** RPL would be run, and a real person's address has no place in a sample. */
const UNFIT = /[$#]\{|<\/?[#@]|^[^\s@]+@[^\s@]+\.\w+$/;
const LONGEST_TEXT = 1000;
const YES = /^(?:y|yes|true|on)$/i;
const OPPOSITES = [
  ['Y', 'N'],
  ['y', 'n'],
  ['YES', 'NO'],
  ['yes', 'no'],
  ['true', 'false'],
  ['ON', 'OFF'],
];

/** The values that a scalar might have, the likeliest to work first. Variants begin with different ones. */
export function candidatesFor(
  shape: Shape,
  variant: number,
  now: Date,
  only?: ScalarType,
): readonly Scalar[] {
  return shape.once(`values ${variant} ${now.getTime()} ${only}`, () =>
    findCandidates(shape, variant, now, only),
  );
}

function findCandidates(own: Shape, variant: number, now: Date, only: ScalarType | undefined): Scalar[] {
  const shape = withJoined(own);
  const isPlace = own.uses.some((use) => use.kind === 'picks' && use.by === 'place');
  const implied = [...own.types, ...shape.types].filter((type) => SCALAR_TYPES.includes(type));
  const types = only
    ? [only]
    : implied.length > 0
      ? implied
      : [isPlace ? 'number' : own.name.endsWith('_DATE_') ? 'timestamp' : 'text'];
  const candidates = [...new Set(types)].flatMap((type): Scalar[] => {
    if (type === 'number') return [...(isPlace ? [0] : []), ...numbers(shape, variant)];
    if (type === 'timestamp') return datesForName(own.name, variant, now);
    if (type === 'boolean') return isSwitchedOff(own.name) ? [false, true] : [true, false];
    return texts(shape, variant, now);
  });
  const { pinned } = own;
  const isPinned = pinned !== undefined && !only;
  return [
    ...new Set([
      ...(isPinned ? [types[0] === 'number' && /^\d+$/.test(pinned) ? Number(pinned) : pinned] : []),
      ...candidates,
    ]),
  ];
}

/** One with no constants of its own is made to equal what it is compared with. */
function withJoined(shape: Shape): Shape {
  if (shape.isUsed('compared', 'selects')) return shape;
  const others = shape.uses.flatMap((use) => (use.kind === 'joined' ? [use.other] : []));
  const [shortest] = [shape.name, ...others.map(({ name }) => name)].sort(
    (a, b) => a.length - b.length || a.localeCompare(b),
  );
  return others.length === 0 ? shape : shape.with(others, shortest);
}

/** The most often tested first. */
function constants(shape: Shape, ...tests: Test[]): Constant[] {
  const counts = new Map<Constant, number>();
  for (const use of shape.uses) {
    if (
      use.kind === 'compared' &&
      tests.includes(use.test) &&
      use.value !== '' &&
      !UNFIT.test(String(use.value))
    )
      counts.set(use.value, (counts.get(use.value) ?? 0) + 1);
  }
  return [...counts].sort(([, first], [, second]) => second - first).map(([value]) => value);
}

function rotated<T>(values: readonly T[], variant: number): T[] {
  const start = variant % (values.length || 1);
  return [...values.slice(start), ...values.slice(0, start)];
}

function numbers(shape: Shape, variant: number): number[] {
  const tested = (...tests: Test[]): number[] =>
    constants(shape, ...tests)
      .map(Number)
      .filter(Number.isFinite);
  const equal = [...shape.selections.map(Number).filter(Number.isFinite), ...tested('==', 'case')];
  const least = Math.max(...tested('>').map((bound) => Math.floor(bound) + 1), ...tested('>='));
  const most = Math.min(...tested('<').map((bound) => Math.ceil(bound) - 1), ...tested('<='));
  const plain = numberForName(shape.name, variant) ?? 3 + variant;
  const inRange = Math.max(least, most >= 1 ? Math.min(plain, most) : plain);
  const edges = tested('>', '>=', '<', '<=', '!=').flatMap((bound) => [bound + 1, bound, bound - 1]);
  // Zero mostly means that there is nothing to show.
  const shown = isSwitchedOff(shape.name) ? [0] : rotated(equal.filter(Boolean), variant);
  return [...shown, inRange, ...equal, 1, 0, ...edges, 1000];
}

function texts(shape: Shape, variant: number, now: Date): string[] {
  const tested = (...tests: Test[]): string[] => constants(shape, ...tests).map(String);
  const [equal, unequal] = [tested('==', 'case').filter((value) => !isSwitchedOff(value)), tested('!=')];
  const pair = OPPOSITES.find((words) => [...equal, ...unequal].every((value) => words.includes(value)));
  const time = datesForName(shape.name, variant, now)[0]?.toISOString().slice(0, 19) ?? '';
  const plain = isNamedLikeADate(shape.name) ? time.slice(0, 10) : ordinaryText(shape, variant);
  const selecting = rotated(shape.selections, variant);
  const parts = tested('contains', 'starts_with', 'ends_with');
  const others = [
    ...unequal,
    ...tested('==', 'case').filter(isSwitchedOff),
    ...parts,
    plain,
    '1',
    time.replace(/\D/g, ''),
    time.replace('T', ' '),
    plain.repeat(5),
    ...ofTestedLengths(plain, shape),
  ];
  if (isSwitchedOff(shape.name))
    return [pair?.[1] ?? 'N', ...equal.filter((value) => !YES.test(value)), ...others];
  // `NO` alone may well be Norway.
  const isFlag = pair && equal.length + unequal.length > 0 && [...equal, ...unequal].join() !== 'NO';
  const fitted = [...tested('matches').flatMap(matching), withAffixes(plain, shape, variant)];
  return [...selecting, ...rotated(isFlag ? pair : equal, variant), ...fitted, ...others];
}

function ofTestedLengths(plain: string, shape: Shape): string[] {
  const lengths = constants(shape.part('size'), '==', '!=', '<', '<=', '>', '>=').map(Number);
  return lengths
    .filter((length) => length > 0 && length < LONGEST_TEXT)
    .map((length) => plain.padEnd(length, 'x').slice(0, length));
}

function ordinaryText({ name, uses }: Shape, variant: number): string {
  const [address] = uses.flatMap((use) => (use.kind === 'printed' ? (use.address ?? []) : []));
  if (address) return (address === 'image' ? imageAddress : pageAddress)(variant, slugOf(name));
  const text = textForName(name, variant) ?? plainText(name, variant);
  // It may be the name of an element or a file.
  return uses.some((use) => use.kind === 'picks' && use.by === 'name') ? text.replaceAll(' ', '_') : text;
}

function withAffixes(plain: string, shape: Shape, variant: number): string {
  const [start = '', inside = '', end = ''] = (['starts_with', 'contains', 'ends_with'] as const).map(
    (test) => String(rotated(constants(shape, test), variant)[0] ?? ''),
  );
  if (/^http/.test(start + inside)) return pageAddress(variant, slugOf(shape.name)) + end;
  const begun = plain.startsWith(start) ? plain : start + plain;
  const filled = begun.includes(inside) ? begun : `${begun} ${inside}${/\w$/.test(inside) ? '' : ' more'}`;
  return filled.endsWith(end) ? filled : filled + end;
}

/** Nothing when only Java knows the syntax. */
function matching(pattern: string): string[] {
  try {
    const generator = new RandExp(
      pattern.replace(/^\(\?[a-z]+\)/, '').replace(/(?<!\\)\.(?=[*+])/g, '[a-z]'),
    );
    generator.max = 2;
    generator.randInt = (least, most): number => Math.min(least + 1, most);
    return /\{\d{4}/.test(pattern) ? [] : [generator.gen()];
  } catch {
    return [];
  }
}
