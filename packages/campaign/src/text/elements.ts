/** What HTML says of an element: how it is parsed, and how it looks by default. */
export interface Element {
  readonly name: string;
  /** A browser's own style for it. */
  readonly css: string;
  readonly isVoid: boolean;
  /** Its content is text, whatever it looks like. */
  readonly isRaw: boolean;
  /** The end tag of an inline element does not reach past it. */
  readonly isStructure: boolean;
  readonly endsParagraph: boolean;
  readonly isHeading: boolean;
  /** Left open, it goes on in the next block. */
  readonly isFormatting: boolean;
  /** 1 for a table, 2 for a group of rows, 3 for a row, 4 for a cell or a caption, and otherwise 0. */
  readonly tableLevel: number;
  /** A browser has opened it already, and closes it only at the very end. */
  readonly isImplied: boolean;
}

export const TABLE = 1;
export const CELL = 4;

const HEADINGS = 'h1 h2 h3 h4 h5 h6';
export const PARAGRAPHS = `${HEADINGS} p blockquote pre listing xmp figure hr`;
const BLOCKS = `${PARAGRAPHS} address article aside center dd details dialog dir div dl dt fieldset figcaption footer form header hgroup legend li main menu nav ol search section summary ul`;
const TABLE_LEVELS = ['table', 'thead tbody tfoot', 'tr', 'td th caption'];

const DEFAULT_STYLES: readonly (readonly [names: string, css: string])[] = [
  [`${BLOCKS} caption option optgroup thead tbody tfoot`, 'display:block'],
  ['title style script template iframe noembed noframes datalist rp desc metadata xml', 'display:none'],
  ['li', 'display:list-item'],
  ['table', 'display:table'],
  ['tr', 'display:table-row'],
  ['td th', 'display:table-cell'],
  ['button input select textarea rt text', 'padding:1px'],
  ['pre listing xmp textarea', 'white-space:pre'],
  ['s strike del', 'text-decoration:line-through'],
  ['sup', 'vertical-align:super'],
  ['sub', 'vertical-align:sub'],
  ['small', 'font-size:smaller'],
  ['big', 'font-size:larger'],
  ['mark', 'background:yellow'],
  ['a', 'color:linktext'],
];

export function isAmong(names: string, name: string): boolean {
  return ` ${names} `.includes(` ${name} `);
}

export function elementNamed(name: string): Element {
  const is = (names: string): boolean => isAmong(names, name);
  const tableLevel = TABLE_LEVELS.findIndex(is) + 1;
  return {
    // As a key, a string becomes one that compares with a literal at once.
    name: Object.keys({ [name]: true })[0] ?? name,
    css: DEFAULT_STYLES.flatMap(([names, css]) => (is(names) ? css : [])).join(';'),
    isVoid: is('area base basefont br col embed hr image img input link meta param source track wbr'),
    isRaw: is('title style script textarea xmp iframe noembed noframes'),
    isStructure: tableLevel > 0 || is(`${BLOCKS} button select template`),
    endsParagraph: is(`${BLOCKS} table`),
    isHeading: is(HEADINGS),
    isFormatting: is('a b big code em font i nobr s small strike strong tt u'),
    tableLevel,
    isImplied: is('html head body colgroup'),
  };
}
