import type { Need } from '@rplkit/analysis';
import { decided, type Decisions } from './decisions';
import { formatDate, type Sample, type Scalar, toJson, toText } from './sample';
import { candidatesFor } from './scalars';
import { Shape } from './shape';
import { type Content, xmlDocument, xmlElement } from './xml';

const USUAL_ITEMS = 2;
const MOST_ITEMS = 100;

/** Makes the value that a shape asks for. Each variant, from 0, is another such value. */
export class Sampler implements Content {
  constructor(
    readonly decisions: Decisions,
    private readonly now: Date,
  ) {}

  shapeOf(name: string, needs: readonly Need[]): Shape {
    return Shape.of(name, needs, this.decisions.avoided);
  }

  value(shape: Shape, variant: number): Sample {
    switch (shape.form) {
      case 'scalar':
        return this.scalar(shape, variant);
      case 'node':
        return xmlElement(shape, variant, this);
      case 'sequence':
        return this.items(shape, variant).map(([item, index]) => this.value(item, index));
      case 'hash':
        return new Map([
          ...[...this.entries(shape, variant)].map(
            ([key, entry]) => [key, this.value(entry, variant)] as const,
          ),
          ...emptyBranches(shape),
        ]);
    }
  }

  scalar(shape: Shape, variant: number): Scalar {
    const chosen = decided(this.decisions.values, shape.needs);
    if (chosen !== undefined) return chosen;
    const [likeliest = null] = candidatesFor(shape, variant, this.now);
    // `?number` and `?substring` also take what is a number or a date already.
    const isTyped = typeof likeliest !== 'string' && shape.types.length > 0;
    return shape.isParsed && !isTyped ? this.parseable(shape, variant, toText(likeliest)) : likeliest;
  }

  text(shape: Shape, variant: number): string {
    return toText(this.scalar(shape, variant));
  }

  /** The keys that are spelt out, and some for those that are computed. */
  entries(shape: Shape, variant: number): Map<string, Shape> {
    const any = shape.part('value');
    const entries = new Map(
      [...shape.keys].map(([key, entry]) => [
        key,
        any.needs.length > 0 && entry.form === any.form ? entry.with(any.needs) : entry,
      ]),
    );
    const listed = shape.has('keys') && entries.size === 0 ? this.items(shape.part('keys'), variant) : [];
    // A key may come from any variant of what gives it: the recipient's, or that of an item of some list.
    const computed = shape.uses.flatMap((use) => {
      if (use.kind !== 'keyed') return [];
      const keyer = this.shapeOf(use.by.name, [use.by]);
      const [from, to] = use.replaced ?? ['', ''];
      const keys = [...[variant, 0, 1, 2].map((index) => this.text(keyer, index)), ...keyer.selections];
      return keys.map((key) => key.replaceAll(from, to));
    });
    const keys = new Set([...listed.map(([key, index]) => this.text(key, index)), ...computed]);
    for (const [index, key] of [...keys].entries())
      if (!entries.has(key)) entries.set(key, any.narrowed(index));
    return entries;
  }

  /** Each item's shape and variant: enough to reach every position, document and case that the templates know. */
  items(list: Shape, variant: number, each = (index: number): Shape => list.item(index)): [Shape, number][] {
    const any = each(-1);
    const positions = list.steps('position').map(({ index }) => index + 1);
    const sizes = list.part('size');
    const size = sizes.isUsed('compared') ? Number(candidatesFor(sizes, 0, this.now, 'number')[0]) : 0;
    const usual =
      any.choiceCount || any.caseCount || (list.has('item') || positions.length === 0 ? USUAL_ITEMS : 0);
    const count = decided(this.decisions.counts, list.needs) ?? Math.max(usual, size, ...positions);
    const first = any.choiceCount > 0 ? 0 : variant;
    return Array.from({ length: Math.min(count, MOST_ITEMS) }, (_, index) => [
      each(index).narrowed(first + index),
      first + index,
    ]);
  }

  /** Text that the templates can convert, cut or parse. */
  private parseable(shape: Shape, variant: number, plain: string): string {
    const [xml] = shape.steps('xml');
    if (xml) return xmlDocument(shape.part('xml'), variant, this, xml.depth);
    const [json] = shape.steps('json');
    if (json) {
      const text = toJson(this.value(shape.part('json'), variant));
      return json.depth > 0 && /^[[{]/.test(text) ? text.slice(1, -1).trim() : text;
    }
    const [date] = shape.steps('date');
    if (date) {
      const parsed = shape.part('date');
      const [time] = [
        decided(this.decisions.values, parsed.needs),
        ...candidatesFor(parsed, variant, this.now, 'timestamp'),
      ].filter((value) => value instanceof Date);
      const longest = shape
        .steps('date')
        .reduce((best, step) => (step.pattern.length > best.pattern.length ? step : best));
      return (time && formatDate(time, longest.pattern, longest.part)) ?? plain;
    }
    const [split] = shape.steps('split');
    if (split) {
      const pieces = this.items(
        shape.below((step) => step.kind === 'split' && step.separator === split.separator),
        variant,
      );
      return pieces
        .map(([piece, index]) => this.text(piece, index).replaceAll(split.separator, ''))
        .join(split.separator);
    }
    const number = shape.part('number');
    const digits =
      decided(this.decisions.values, number.needs) ??
      candidatesFor(number.with(shape.needs), variant, this.now, 'number')[0];
    return this.withSlices(shape, variant, shape.has('number') ? toText(digits ?? 1) : plain);
  }

  private withSlices(shape: Shape, variant: number, plain: string): string {
    return shape.steps('slice').reduce((text, { from, to }) => {
      const slice = shape.below((step) => step.kind === 'slice' && step.from === from && step.to === to);
      const padded = text.padEnd(Math.min(to ?? from + 1, 1000), /^\d+$/.test(text) ? '0' : ' sample');
      if (!slice.isParsed && !slice.isUsed('compared', 'selects')) return padded.replace(/ $/, 'x');
      const wanted = this.text(slice, variant);
      const width = to === undefined ? wanted.length : to - from;
      const fitted = (/^\d+$/.test(wanted) ? wanted.padStart(width, '0') : wanted.padEnd(width, 'x')).slice(
        0,
        width,
      );
      return padded.slice(0, from) + fitted + (to === undefined ? '' : padded.slice(to));
    }, plain);
  }
}

/** The analysis stops one level into a tree. An item there is read as its parent is, so it needs that list too. */
function emptyBranches({ needs, keys }: Shape): [string, Sample][] {
  return needs.flatMap(({ step, whole: list }): [string, Sample][] => {
    const parent = step?.kind === 'item' && list?.step?.kind === 'key' ? list.whole : undefined;
    const isAlike = parent && [...keys.keys()].every((key) => parent.keys.has(key));
    return list && isAlike && !keys.has(list.name) ? [[list.name, []]] : [];
  });
}
