import { NORMAL_FONT_SIZE, pixelsOf } from './css';
import { isAmong, PARAGRAPHS } from './elements';
import type { Tag } from './tags';

export type Display = 'none' | 'inline' | 'block' | 'list-item' | 'table' | 'table-row' | 'table-cell';

/** How far apart two pieces of text are. */
export const TOUCHING = 0;
/** Letters may join across it, and digits may not. */
export const SEAM = 1;
export const SPACE = 2;
export const LINE = 3;
export const PARAGRAPH = 4;

/** What an element's style means for the text. What is `undefined` comes from its parent. */
export interface Look {
  readonly display: Display;
  /** On both its sides. */
  readonly gap: number;
  /** Around each of its children, in a flex or grid box. */
  readonly childGap: number;
  readonly isVisible: boolean | undefined;
  readonly fontSize: number | undefined;
  /** Of its parent's font size, when it has no size of its own. */
  readonly fontScale: number;
  readonly color: string | undefined;
  readonly isStruck: boolean;
  /** `^` when it is raised, and `_` when it is lowered. */
  readonly shift: string | undefined;
  readonly whiteSpace: 'collapse' | 'lines' | 'keep' | undefined;
  readonly hasMarker: boolean | undefined;
}

type Style = ReadonlyMap<string, string>;

export const TRANSPARENT = 'transparent';
const FAR_OFF_SCREEN = -900;
const INLINE_DISPLAYS = /inline|contents|initial|unset|ruby/;
const OWN_DISPLAYS: readonly Display[] = ['none', 'list-item', 'table', 'table-row', 'table-cell'];
const SIDES = ['margin', 'padding', 'border'].flatMap((name) => [`${name}-left`, `${name}-right`]);
const RELATIVE_SIZES: Readonly<Record<string, number>> = { smaller: 0.83, larger: 1.2, inherit: 1, unset: 1 };
const NAMED_SIZES = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];

/** The properties that `lookOf` reads. A style sheet's other declarations are dropped unread. */
export const TELLING_PROPERTY =
  /^(display|visibility|opacity|overflow|(max-|min-)?(height|width)|font-size|color|background(-clip|-image)?|text-(decoration|indent)|vertical-align|position|top|bottom|left|right|clip(-path)?|transform|float|white-space|list-style|(margin|padding|border)(-left|-right)?)$/;

export function lookOf(tag: Tag, style: Style): Look {
  const written = style.get('display') ?? 'inline';
  const display = isConcealed(written, style)
    ? 'none'
    : (OWN_DISPLAYS.find((own) => own === written) ?? (INLINE_DISPLAYS.test(written) ? 'inline' : 'block'));
  const isParagraph = isAmong(PARAGRAPHS, tag.element.name);
  const visibility = style.get('visibility');
  const listStyle = style.get('list-style');
  return {
    display,
    gap: display === 'inline' ? inlineGapOf(written, style) : isParagraph ? PARAGRAPH : LINE,
    childGap: /flex|grid/.test(written) ? (display === 'inline' ? SPACE : LINE) : TOUCHING,
    isVisible: isOwn(visibility) ? !/^(hidden|collapse)$/.test(visibility) : undefined,
    ...fontSizeOf(style.get('font-size')),
    color: colorOf(style),
    isStruck: isStruck(style),
    shift: display === 'inline' ? shiftOf(style) : '',
    whiteSpace: whiteSpaceOf(style.get('white-space')),
    hasMarker: isOwn(listStyle) ? !/\bnone\b/.test(listStyle) : undefined,
  };
}

function isOwn(value: string | undefined): value is string {
  return value !== undefined && value !== 'inherit' && value !== 'unset';
}

function isStruck(style: Style): boolean {
  return style.get('text-decoration')?.includes('line-through') ?? false;
}

/** The ways in which a preheader is hidden without `display: none`. */
function isConcealed(display: string, style: Style): boolean {
  const pixels = (property: string): number => pixelsOf(style.get(property));
  // A table grows to hold its content, whatever size it is given.
  const limits = ['max-height', 'max-width', ...(display.startsWith('table') ? [] : ['height', 'width'])];
  const isClipped = /hidden|clip/.test(style.get('overflow') ?? '') && !(pixels('min-height') > 1);
  const isPlaced = /absolute|fixed/.test(style.get('position') ?? '');
  const offsets = ['text-indent', 'margin-left', ...(isPlaced ? ['left', 'top'] : [])];
  return (
    pixels('opacity') === 0 ||
    (isClipped && limits.some((limit) => pixels(limit) <= (style.get(limit)?.endsWith('%') ? 0 : 1))) ||
    offsets.some((offset) => pixels(offset) < FAR_OFF_SCREEN) ||
    (isPlaced && /^rect\(([ ,]*[01](px)?){4} ?\)$/.test(style.get('clip') ?? '')) ||
    /^inset\((50|100)%\)$/.test(style.get('clip-path') ?? '') ||
    /\bscale[xy]?\(0\)/.test(style.get('transform') ?? '')
  );
}

function inlineGapOf(display: string, style: Style): number {
  const sides = SIDES.map((side) => style.get(side));
  for (const name of ['margin', 'padding']) {
    const [top, right = top, , left = right] = style.get(name)?.split(' ') ?? [];
    sides.push(left, right);
  }
  const isBox = display.startsWith('inline-');
  if (isBox) sides.push(style.get('width'), style.get('min-width'));
  const isMoved = /left|right|absolute|fixed/.test(`${style.get('float')} ${style.get('position')}`);
  if (isMoved || sides.some((side) => pixelsOf(side?.split(' ')[0]) > 0)) return SPACE;
  const isFramed = ['border', 'background'].some(
    (name) => !/^(0|none|transparent)/.test(style.get(name) ?? '0'),
  );
  return isBox || isFramed || isStruck(style) || shiftOf(style) ? SEAM : TOUCHING;
}

function fontSizeOf(value = 'inherit'): Pick<Look, 'fontSize' | 'fontScale'> {
  const pixels = pixelsOf(value);
  const share = /\d(em|%)$/.test(value) ? pixels / NORMAL_FONT_SIZE : RELATIVE_SIZES[value];
  if (typeof share === 'number') return { fontSize: undefined, fontScale: share };
  // A browser drops a size with no unit, such as 1.5.
  if (Number(value) > 0 && pixels < 3) return fontSizeOf();
  const step = NAMED_SIZES.includes(value) ? NAMED_SIZES.indexOf(value) - 3 : 0;
  return { fontSize: pixels >= 0 ? pixels : NORMAL_FONT_SIZE * 1.2 ** step, fontScale: 1 };
}

function colorOf(style: Style): string | undefined {
  const written = style.get('color');
  if (!isOwn(written)) return undefined;
  // Such text is painted with its background.
  if (style.get('background-clip') === 'text') return 'background';
  const color = spellingOf(written);
  const isClear = /^(?:rgb|hsl)a?\((?:(?:[^,]+,){3}|.+\/)0(?:\.0*)?%?\)$|^#\w{6}00$/.test(color);
  const blendsIn = !style.has('background-image') && color === spellingOf(style.get('background') ?? '');
  return isClear || blendsIn ? TRANSPARENT : color;
}

function spellingOf(color: string): string {
  if (color === 'white' || color === 'black') return color === 'white' ? '#ffffff' : '#000000';
  return /^#\w{3,4}$/.test(color) ? color.replace(/\w/g, '$&$&') : color.replaceAll(' ', '');
}

function shiftOf(style: Style): string | undefined {
  const align = style.get('vertical-align') ?? '';
  const isRelative = style.get('position') === 'relative';
  const offset = isRelative ? -pixelsOf(style.get('top')) || pixelsOf(style.get('bottom')) : 0;
  const rise = offset || pixelsOf(align);
  if (rise > 0 || /^(super|top|text-top)$/.test(align)) return '^';
  return rise < 0 || align === 'sub' ? '_' : undefined;
}

function whiteSpaceOf(value: string | undefined): Look['whiteSpace'] {
  if (!isOwn(value)) return undefined;
  if (value === 'pre-line') return 'lines';
  return /^(pre|break-spaces)/.test(value) ? 'keep' : 'collapse';
}
