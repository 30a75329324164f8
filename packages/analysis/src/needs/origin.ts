import type { Constant, Need, Replacement, ScalarType } from './need';

/** One thing that an expression may stand for. An expression of which nothing is known has none. */
export type Origin =
  /** `isText` says that it was made into text on the way, so that later uses tell nothing of its type. */
  | { readonly kind: 'need'; readonly need: Need; readonly isText?: boolean; readonly replaced?: Replacement }
  | { readonly kind: 'constant'; readonly value: Constant }
  /** `values` are those of a loop over a short range. */
  | { readonly kind: 'computed'; readonly type: ScalarType; readonly values?: readonly number[] }
  | { readonly kind: 'text'; readonly pieces: readonly Origins[] }
  | { readonly kind: 'sequence'; readonly items: readonly Origins[] }
  | { readonly kind: 'hash'; readonly entries: readonly { readonly key: Origins; readonly value: Origins }[] }
  /** `DynamicVariable` or `.vars` */
  | { readonly kind: 'names'; readonly areVariables: boolean };

export type Origins = readonly Origin[];

/** A text as constant pieces with a hole between each two, and the needs that may fill each hole. */
export interface Spelling {
  readonly pieces: readonly string[];
  readonly holes: readonly (readonly Need[])[];
}

const MOST_ORIGINS = 200;
const MOST_SPELLINGS = 64;
const MOST_NESTING = 6;

export function computed(type: ScalarType): Origins {
  return [{ kind: 'computed', type }];
}

export function needsIn(origins: Origins): Need[] {
  return origins.flatMap((origin) => (origin.kind === 'need' ? [origin.need] : []));
}

export function constantsIn(origins: Origins): Constant[] {
  return origins.flatMap((origin) => (origin.kind === 'constant' ? [origin.value] : []));
}

/** The type of those origins that are no needs, when they agree on one. */
export function knownType(origins: Origins): ScalarType | undefined {
  const types = new Set(origins.flatMap((origin) => typeOfOrigin(origin) ?? []));
  return types.size === 1 ? [...types][0] : undefined;
}

function typeOfOrigin(origin: Origin): ScalarType | undefined {
  if (origin.kind === 'computed') return origin.type;
  if (origin.kind === 'text' || (origin.kind === 'need' && origin.isText)) return 'text';
  if (origin.kind !== 'constant') return undefined;
  return typeof origin.value === 'string' ? 'text' : typeof origin.value === 'number' ? 'number' : 'boolean';
}

/** Without repeats, and no more than can be worked with; needs are the last to go. */
export function distinct(origins: Origins): Origins {
  if (origins.length < 2) return origins;
  const unique = [...new Map(origins.map((origin) => [identityOf(origin), origin])).values()];
  if (unique.length <= MOST_ORIGINS) return unique;
  return unique.sort((a, b) => Number(b.kind === 'need') - Number(a.kind === 'need')).slice(0, MOST_ORIGINS);
}

function identityOf(origin: Origin): unknown {
  if (origin.kind === 'need') return origin.need;
  if (origin.kind === 'constant') return JSON.stringify(origin.value);
  return origin.kind === 'computed' && !origin.values ? origin.type : origin;
}

/** With each number of a short range as a constant. */
export function enumerated(origins: Origins, nesting = 0): Origins {
  return origins.flatMap((origin): Origins => {
    if (origin.kind === 'computed' && origin.values)
      return origin.values.map((value) => ({ kind: 'constant', value }));
    if (origin.kind !== 'text' || nesting >= MOST_NESTING) return [origin];
    return [{ kind: 'text', pieces: origin.pieces.map((piece) => enumerated(piece, nesting + 1)) }];
  });
}

/** The texts that a value may be. */
export function spellingsOf(origins: Origins, nesting = 0): Spelling[] {
  const spellings: Spelling[] = [];
  let isOpen = origins.length === 0;
  for (const origin of origins) {
    if (spellings.length >= MOST_SPELLINGS) break;
    if (origin.kind === 'constant') spellings.push({ pieces: [String(origin.value)], holes: [] });
    else if (origin.kind === 'text' && nesting < MOST_NESTING)
      spellings.push(...spellText(origin.pieces, nesting));
    else isOpen = true;
  }
  return isOpen ? [{ pieces: ['', ''], holes: [needsIn(origins)] }, ...spellings] : spellings;
}

function spellText(pieces: readonly Origins[], nesting: number): Spelling[] {
  let spellings: Spelling[] = [{ pieces: [''], holes: [] }];
  for (const piece of pieces) {
    const tails = spellingsOf(piece, nesting + 1);
    spellings = spellings.flatMap((head) => tails.map((tail) => append(head, tail))).slice(0, MOST_SPELLINGS);
  }
  return spellings;
}

function append(head: Spelling, tail: Spelling): Spelling {
  const seam = `${head.pieces.at(-1)}${tail.pieces[0]}`;
  return {
    pieces: [...head.pieces.slice(0, -1), seam, ...tail.pieces.slice(1)],
    holes: [...head.holes, ...tail.holes],
  };
}

/** What fills the holes when the pieces spell a text; nothing when they cannot. */
export function fillingsOf(pieces: readonly string[], text: string): string[] | undefined {
  const [first = '', ...rest] = pieces;
  if (rest.length === 0) return text === first ? [] : undefined;
  if (!text.startsWith(first)) return undefined;
  const fillings: string[] = [];
  let from = first.length;
  for (const [index, piece] of rest.entries()) {
    const at = index === rest.length - 1 ? text.length - piece.length : text.indexOf(piece, from);
    if (at < from || !text.startsWith(piece, at)) return undefined;
    fillings.push(text.slice(from, at));
    from = at + piece.length;
  }
  return fillings;
}
