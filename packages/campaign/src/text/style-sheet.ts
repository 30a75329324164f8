import { type Declaration, parseDeclarations, parseRules } from './css';
import { type Look, lookOf, TELLING_PROPERTY } from './look';
import { memoized } from './memo';
import { type Ancestry, matchesAround, matchesTag, parseSelector, type Selector } from './selector';
import type { Tag } from './tags';

interface Rule {
  readonly selector: Selector;
  readonly declarations: readonly Declaration[];
}

const FONT_TAG_SIZES = [10, 10, 13, 16, 18, 24, 32, 48];

/** The cascade: a browser's defaults, old attributes, the mail's `<style>` rules, and `style` attributes. */
export class StyleSheet {
  private readonly rules: readonly Rule[];
  /** For each tag, the rules that match the tag itself, weakest first. */
  private readonly candidates = new Map<Tag, readonly Rule[]>();
  /** By all that goes into the cascade, since tags that differ in an id or an alt text look the same. */
  private readonly looks = new Map<string, Look>();

  constructor(css: string) {
    this.rules = tellingRulesOf(css).sort((a, b) => a.selector.specificity - b.selector.specificity);
  }

  lookOf(tag: Tag, parent: Ancestry): Look {
    let candidates = this.candidates.get(tag);
    if (candidates === undefined) {
      candidates = this.rules.filter(({ selector }) => matchesTag(selector, tag));
      this.candidates.set(tag, candidates);
    }
    const rules = candidates.filter(({ selector }) => matchesAround(selector, parent));
    const numbers = rules.map((rule) => this.rules.indexOf(rule)).join();
    const key = `${tag.element.name} ${numbers} ${attributeStyleOf(tag)} ${tag.attributes.get('style')}`;
    let look = this.looks.get(key);
    if (look === undefined) this.looks.set(key, (look = cascade(tag, rules)));
    return look;
  }
}

const ifTelling = memoized(500_000, (css) => (tellingRulesOf(css).length > 0 ? css : ''));
/** Comparing with the last is much faster than looking up. */
let last = { css: '', telling: '' };

/** A `<style>` without what cannot change the text, such as a tracker's address, which differs for each recipient. */
export function tellingCssOf(css: string): string {
  if (css !== last.css) last = { css, telling: ifTelling(css.replace(/url\([^()]*\)/g, 'url()')) };
  return last.telling;
}

function tellingRulesOf(css: string): Rule[] {
  return parseRules(css).flatMap(({ selectors, declarations: all }) => {
    const declarations = all.filter(({ property }) => TELLING_PROPERTY.test(property));
    if (declarations.length === 0) return [];
    const parsed = selectors
      .replace(/\([^()]*\)/g, '()')
      .split(',')
      .flatMap((text) => parseSelector(text) ?? []);
    return parsed.map((selector) => ({ selector, declarations }));
  });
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
  if (element.name !== 'font') return attributes.has('background') ? 'background-image:url()' : '';
  const size = attributes.get('size') ?? '';
  const step = parseInt(size) + (/^[+-]/.test(size) ? 3 : 0);
  const pixels = FONT_TAG_SIZES[Math.min(Math.max(step, 0), 7)];
  return `color:${attributes.get('color') ?? ''};font-size:${pixels ?? ''}`;
}
