import { Box, rootBox } from './box';
import { memoized } from './memo';
import { StyleSheet } from './style-sheet';
import type { Tag } from './tags';

const MAX_BOXES = 10_000;
const CSS_CAPACITY = 500_000;

let boxCount = 0;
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
      boxCount++;
    }
    return box;
  }
}

export function boxTreeOf(css: string, hasQuirks: boolean): BoxTree {
  if (boxCount > MAX_BOXES) {
    boxCount = 0;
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
