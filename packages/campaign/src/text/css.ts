export interface Declaration {
  readonly property: string;
  /** In small letters, with single spaces. */
  readonly value: string;
  readonly isImportant: boolean;
}

export interface CssRule {
  readonly selectors: string;
  readonly declarations: readonly Declaration[];
}

/** The text is what a desktop shows, so a mail's copy of itself for phones stays out. */
const SCREEN_WIDTH = 1024;
export const NORMAL_FONT_SIZE = 16;

const COMMENTS = /\/\*.*?(?:\*\/|$)/gs;
const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g;
const IMPORTANT = / ?! ?important$/;
const LENGTH = /^([+-]?(?:\d+\.?\d*|\.\d+))([a-z%]*)$/;
const PIXELS: Readonly<Record<string, number>> = {
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 37.8,
  mm: 3.78,
  px: 1,
  '': 1,
};

/** Shorthands of which one part matters, by that part's name. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['text-decoration-line', 'text-decoration'],
  ['list-style-type', 'list-style'],
  ['background-color', 'background'],
  ['overflow-x', 'overflow'],
  ['overflow-y', 'overflow'],
  ['-webkit-background-clip', 'background-clip'],
]);
const SIZE_IN_FONT = /(?:^| )(0|[\d.]+[a-z%]+|(?:x+-)?(?:small|large)|medium)(?=[ /]|$)/;

export function parseDeclarations(css: string): Declaration[] {
  return (css.replace(COMMENTS, '').toLowerCase().match(DECLARATION) ?? []).flatMap((text) => {
    const colon = text.indexOf(':');
    const name = text.slice(0, Math.max(colon, 0)).trim();
    const written = text
      .slice(colon + 1)
      .replace(/\s+/g, ' ')
      .trim();
    const value = written.replace(IMPORTANT, '');
    const isImportant = value !== written;
    if (name === '' || value === '') return [];
    if (name !== 'font') return { property: ALIASES.get(name) ?? name, value, isImportant };
    return { property: 'font-size', value: SIZE_IN_FONT.exec(value)?.[1] ?? 'inherit', isImportant };
  });
}

/** NaN for what is no length. A share of something else is taken as a share of a normal font's size. */
export function pixelsOf(value = ''): number {
  const [, amount, unit = ''] = LENGTH.exec(value) ?? [];
  return Number(amount) * (PIXELS[unit] ?? (unit === '%' ? NORMAL_FONT_SIZE / 100 : NORMAL_FONT_SIZE));
}

/** The rules that hold on a desktop's screen, in order. */
export function parseRules(sheet: string): CssRule[] {
  const css = sheet.replace(COMMENTS, '').replace(/<!--|-->/g, '');
  const rules: CssRule[] = [];
  const open: { prelude: string; holds: boolean }[] = [];
  let start = 0;
  for (const { 0: mark, index } of css.matchAll(/"[^"\n]*"|'[^'\n]*'|[{};]|$/g)) {
    const inner = open.at(-1);
    const isInRule = inner !== undefined && !inner.prelude.startsWith('@');
    if (mark.length > 1 || (mark === ';' && isInRule)) continue;
    const text = css.slice(start, index).trim();
    start = index + 1;
    if (mark === '{') {
      const holds = !text.startsWith('@') || (/^@media/i.test(text) && holdsOnDesktop(text.slice(6)));
      open.push({ prelude: text, holds: holds && !isInRule && inner?.holds !== false });
    } else if (mark !== ';') {
      if (isInRule && inner.holds)
        rules.push({ selectors: inner.prelude, declarations: parseDeclarations(text) });
      open.pop();
    }
  }
  return rules;
}

export function holdsOnDesktop(mediaQueries: string): boolean {
  return mediaQueries
    .toLowerCase()
    .split(',')
    .some((written) => {
      const query = written.trim();
      const terms = query.replace(/^(only|not)\s+/, '').split(/\s*\band\b\s*/);
      return terms.every(termHolds) !== /^not\s/.test(query);
    });
}

function termHolds(written: string): boolean {
  const term = written.replace(/\s/g, '');
  const [, bound, sign, width] = /^\((?:(min|max)-)?(?:device-)?width(:|[<>]=?)(.+)\)$/.exec(term) ?? [];
  if (width === undefined) return /^(all|screen|\(prefers-color-scheme:light\)|)$/.test(term);
  const isLeast = bound === 'min' || sign?.startsWith('>');
  return isLeast ? SCREEN_WIDTH >= pixelsOf(width) : SCREEN_WIDTH <= pixelsOf(width);
}
