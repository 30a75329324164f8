import { type Declaration, parseDeclarations, parseRules } from './css';
import { type Look, lookOf, TELLING_PROPERTY } from './look';
import { memoized } from './memo';
import { type Ancestry, matchesAround, matchesTag, parseSelector, type Selector } from './selector';
import type { Tag } from './tags';

interface Rule {
  readonly selector: Selector;
  readonly declarations: readonly Declaration[];
}

/** What is known of one tag. */
interface Styling {
  readonly tag: Tag;
  /** Those that match the tag itself, weakest first. */
  readonly rules: readonly Rule[];
  /** Set when no rule asks what lies around the element. */
  readonly look: Look | undefined;
  /** Otherwise, by which of the rules hold. */
  readonly looks: Map<string, Look>;
}

const REMEMBERED_TAGS = 2048;
const FONT_TAG_SIZES = [10, 10, 13, 16, 18, 24, 32, 48];

/** The cascade: a browser's defaults, old attributes, the mail's `<style>` rules, and `style` attributes. */
export class StyleSheet {
  private readonly rules: readonly Rule[];
  private readonly stylings = new Array<Styling | undefined>(REMEMBERED_TAGS).fill(undefined);

  constructor(css: string) {
    this.rules = parseRules(css)
      .flatMap(({ selectors, declarations: all }) => {
        const declarations = all.filter(({ property }) => TELLING_PROPERTY.test(property));
        if (declarations.length === 0) return [];
        const parsed = selectors.split(',').flatMap((text) => parseSelector(text) ?? []);
        return parsed.map((selector) => ({ selector, declarations }));
      })
      .sort((a, b) => a.selector.specificity - b.selector.specificity);
  }

  lookOf(tag: Tag, parent: Ancestry): Look {
    const slot = tag.id & (REMEMBERED_TAGS - 1);
    let styling = this.stylings[slot];
    if (styling?.tag !== tag) this.stylings[slot] = styling = this.stylingOf(tag);
    return styling.look ?? lookWithin(styling, parent);
  }

  private stylingOf(tag: Tag): Styling {
    const rules = this.rules.filter(({ selector }) => matchesTag(selector, tag));
    const isSettled = rules.every(({ selector }) => selector.steps.length === 1);
    return { tag, rules, look: isSettled ? cascade(tag, rules) : undefined, looks: new Map() };
  }
}

export const styleSheetOf: (css: string) => StyleSheet = memoized(20_000, (css) => new StyleSheet(css));

function lookWithin({ tag, rules, looks }: Styling, parent: Ancestry): Look {
  let holding = '';
  for (const { selector } of rules) holding += matchesAround(selector, parent) ? 'y' : 'n';
  let look = looks.get(holding);
  if (look === undefined) {
    look = cascade(
      tag,
      rules.filter((_, index) => holding[index] === 'y'),
    );
    looks.set(holding, look);
  }
  return look;
}

const declarationsOf = memoized(200_000, parseDeclarations);

function cascade(tag: Tag, rules: readonly Rule[]): Look {
  const all = [
    ...declarationsOf(`${tag.element.css};${attributeStyleOf(tag)}`),
    ...rules.flatMap(({ declarations }) => declarations),
    ...declarationsOf(tag.attributes.get('style') ?? ''),
  ];
  const style = new Map<string, string>();
  for (const { property, value } of [...all, ...all.filter(({ isImportant }) => isImportant)]) {
    style.set(property, value);
  }
  return lookOf(tag, style);
}

function attributeStyleOf({ element, attributes }: Tag): string {
  if (attributes.has('hidden')) return 'display:none';
  if (element.name !== 'font') return '';
  const size = attributes.get('size') ?? '';
  const step = parseInt(size) + (/^[+-]/.test(size) ? 3 : 0);
  const pixels = FONT_TAG_SIZES[Math.min(Math.max(step, 0), 7)];
  return `color:${attributes.get('color') ?? ''};font-size:${pixels ?? ''}`;
}
