import { NORMAL_FONT_SIZE } from './css';
import { elementNamed } from './elements';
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
  /** On both its sides. */
  readonly gap: number;
  readonly showsText: boolean;
  /** Those that have been opened in it, in any mail. */
  readonly children = new Map<Tag, Box>();

  constructor(
    readonly tag: Tag,
    readonly look: Look,
    readonly parent: Box | undefined,
    fontSize = parent?.fontSize ?? NORMAL_FONT_SIZE,
  ) {
    const { name, tableLevel } = tag.element;
    this.isGone = look.display === 'none' || (parent?.isGone ?? false);
    this.isVisible = look.isVisible ?? parent?.isVisible ?? true;
    this.fontSize = look.fontSize ?? fontSize * look.fontScale;
    this.color = look.color ?? parent?.color ?? '#000000';
    this.isStruck = look.isStruck || (parent?.isStruck ?? false);
    this.shift = look.shift ?? parent?.shift ?? '';
    this.whiteSpace = look.whiteSpace ?? parent?.whiteSpace ?? 'collapse';
    this.hasMarker = look.hasMarker ?? parent?.hasMarker ?? true;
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
