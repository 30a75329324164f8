import { NORMAL_FONT_SIZE } from './css';
import { CELL, elementNamed, TABLE } from './elements';
import { type Look, lookOf, TRANSPARENT } from './look';
import type { Tag } from './tags';

/** Nobody can read text of this size, in pixels. */
const TINY = 2;

/** An element in its place, with what it inherits. */
export class Box {
  /** With all that it holds. */
  readonly isGone: boolean;
  readonly isVisible: boolean;
  readonly fontSize: number;
  readonly color: string;
  readonly isStruck: boolean;
  readonly shift: string;
  readonly whiteSpace: NonNullable<Look['whiteSpace']>;
  readonly hasMarker: boolean;
  /** Whether a `<p>` is open that the start of a block would end. */
  readonly isInParagraph: boolean;
  /** Where its content goes: a browser moves what strays between a table's cells out of the table. */
  readonly holder: Box;
  /** On both its sides. */
  readonly gap: number;
  readonly showsText: boolean;
  /** Those that have been opened in it, in any mail. */
  readonly children = new Map<Tag, Box>();

  constructor(
    readonly tag: Tag,
    readonly look: Look,
    readonly parent: Box | undefined,
    /** With no doctype, a table does not inherit the font's size. */
    hasQuirks = false,
  ) {
    const { name, tableLevel } = tag.element;
    const source = tableLevel > TABLE ? parent : parent?.holder;
    const fontSize = (hasQuirks && tableLevel === TABLE ? undefined : source?.fontSize) ?? NORMAL_FONT_SIZE;
    this.holder = (tableLevel > 0 && tableLevel < CELL ? parent?.holder : undefined) ?? this;
    this.isGone = look.display === 'none' || (source?.isGone ?? false);
    this.isVisible = look.isVisible ?? source?.isVisible ?? true;
    this.fontSize = look.fontSize ?? fontSize * look.fontScale;
    this.color = look.color ?? source?.color ?? '#000000';
    this.isStruck = look.isStruck || (source?.isStruck ?? false);
    this.shift = look.shift ?? source?.shift ?? '';
    this.whiteSpace = look.whiteSpace ?? source?.whiteSpace ?? 'collapse';
    this.hasMarker = look.hasMarker ?? source?.hasMarker ?? true;
    this.isInParagraph = name === 'p' || (tableLevel === 0 && (parent?.isInParagraph ?? false));
    this.gap = Math.max(look.gap, parent?.look.childGap ?? 0);
    this.showsText = this.isVisible && this.fontSize > TINY && this.color !== TRANSPARENT;
  }
}

const BODY: Tag = {
  element: elementNamed('body'),
  isEnd: false,
  closesItself: false,
  attributes: new Map(),
  head: '<body>',
  tail: '',
  id: -1,
};

export function rootBox(): Box {
  return new Box(BODY, lookOf(BODY, new Map()), undefined);
}
