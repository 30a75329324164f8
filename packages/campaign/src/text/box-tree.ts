import { Box, rootBox } from './box';
import { memoized } from './memo';
import { StyleSheet } from './style-sheet';
import type { Tag } from './tags';

/** Roughly, in bytes. Past it, all trees are made anew. */
const MAX_SIZE = 16_000_000;
const BOX_SIZE = 500;
const CSS_CAPACITY = 500_000;

let size = 0;
let treeFor = noTrees();

/** The same tags within one another give the same box, so a campaign's mails share theirs. */
export class BoxTree {
  readonly root = rootBox();
  private readonly sheet: StyleSheet;

  constructor(
    css: string,
    private readonly hasQuirks: boolean,
  ) {
    this.sheet = new StyleSheet(css);
  }

  childOf(parent: Box, tag: Tag): Box {
    let box = parent.children.get(tag);
    if (box === undefined) {
      box = new Box(tag, this.sheet.lookOf(tag, parent), parent, this.hasQuirks);
      parent.children.set(tag, box);
      size += BOX_SIZE + tag.head.length + tag.tail.length;
    }
    return box;
  }
}

export function boxTreeOf(css: string, hasQuirks: boolean): BoxTree {
  if (size > MAX_SIZE) {
    size = 0;
    treeFor = noTrees();
  }
  return treeFor[hasQuirks ? 'quirks' : 'standard'](css);
}

function noTrees(): Record<'quirks' | 'standard', (css: string) => BoxTree> {
  return {
    quirks: memoized(CSS_CAPACITY, (css) => new BoxTree(css, true)),
    standard: memoized(CSS_CAPACITY, (css) => new BoxTree(css, false)),
  };
}
