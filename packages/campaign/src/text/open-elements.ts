import type { Box } from './box';
import type { BoxTree } from './box-tree';
import { CELL, type Element, TABLE } from './elements';
import { MAX_REACH } from './selector';
import type { Tag } from './tags';

export interface BoxHandler {
  open(box: Box, address: string): void;
  close(box: Box): void;
}

const MAX_CARRIED = 8;

/** An item ends the one before it. */
const ITEMS: ReadonlyMap<string, readonly string[]> = new Map([
  ['li', ['li']],
  ['dt', ['dt', 'dd']],
  ['dd', ['dt', 'dd']],
  ['option', ['option']],
]);

/** Which elements are open, by HTML's rules for tags that are missing or out of order. */
export class OpenElements {
  top: Box;
  /** Formatting elements that the end of a block closed, and that open again with the next text. */
  private carried: Tag[] = [];

  constructor(
    private tree: BoxTree,
    private readonly handler: BoxHandler,
  ) {
    this.top = tree.root;
  }

  /** Only while no element is open. */
  useTree(tree: BoxTree): void {
    this.tree = tree;
    this.top = tree.root;
  }

  start(tag: Tag, address: string): void {
    const { element } = tag;
    if (element.isImplied) return;
    if (element.endsParagraph && this.top.isInParagraph) this.closeThrough(this.find('p', true));
    if (element.tableLevel > 0) this.makeRoomInTable(element);
    else if (element.isStructure || element.name === 'option') this.endSibling(element);
    else {
      if (element.name === 'a') this.end(tag);
      this.resumeFormatting();
    }
    this.push(tag, address);
    if (element.isVoid || (tag.closesItself && !element.isStructure && this.find('svg', false))) this.pop();
  }

  end(tag: Tag): void {
    const { element } = tag;
    if (element === this.top.tag.element && this.carried.length === 0 && this.top !== this.tree.root)
      return this.pop();
    if (element.isImplied) return;
    const carried = this.carried.findLastIndex(({ element: { name } }) => name === element.name);
    if (carried >= 0) return void this.carried.splice(carried, 1);

    const box = this.findEndedBy(element);
    if (box === undefined) {
      if (element.name !== 'p' && element.name !== 'br') return;
      // Browsers read these two as whole elements.
      this.push(tag, '');
      this.pop();
    } else if (element.isFormatting) this.takeOut(box);
    else this.closeThrough(box);
  }

  resumeFormatting(): void {
    if (this.carried.length === 0) return;
    for (const tag of this.carried.splice(0)) this.push(tag, '');
  }

  closeAll(): void {
    while (this.top !== this.tree.root) this.pop();
  }

  private push(tag: Tag, address: string): void {
    this.top = this.tree.childOf(this.top, tag);
    if (!this.top.isGone) this.handler.open(this.top, address);
  }

  private pop(): void {
    if (!this.top.isGone) this.handler.close(this.top);
    this.top = this.top.parent ?? this.tree.root;
  }

  /** The nearest open element of that name, within the table cell. */
  private find(name: string, passesBlocks: boolean): Box | undefined {
    return this.nearest(
      (open) => open.name === name,
      (open) => open.tableLevel > 0 || (open.isStructure && !passesBlocks),
    );
  }

  private findEndedBy({ name, tableLevel, isHeading, isStructure, isFormatting }: Element): Box | undefined {
    if (tableLevel === 0 && !isHeading) return this.find(name, isStructure || isFormatting);
    return this.nearest(
      (open) => (isHeading ? open.isHeading : open.name === name),
      (open) => open.tableLevel === TABLE,
    );
  }

  private nearest(
    isWanted: (open: Element) => boolean,
    isBound: (open: Element) => boolean,
  ): Box | undefined {
    let box = this.top;
    for (let reach = 0; box.parent !== undefined && reach < MAX_REACH; reach++) {
      if (isWanted(box.tag.element)) return box;
      if (isBound(box.tag.element)) break;
      box = box.parent;
    }
    return undefined;
  }

  private closeThrough(box: Box | undefined): void {
    if (box === undefined) return;
    while (this.top !== box) {
      const { tag } = this.top;
      if (tag.element.isFormatting && tag.element.name !== 'a' && this.carried.length < MAX_CARRIED) {
        this.carried.unshift(tag);
      }
      this.pop();
    }
    this.pop();
    if (box.tag.element.tableLevel > 0) this.carried = [];
  }

  /** In `<s><p>a</s>b</p>` the paragraph goes on without the formatting. */
  private takeOut(box: Box): void {
    const inner: Box[] = [];
    for (let open = this.top; open !== box; open = open.parent ?? box) inner.unshift(open);
    if (!inner.some(({ tag }) => tag.element.isStructure)) return this.closeThrough(box);
    if (!box.isGone) this.handler.close(box);
    this.top = box.parent ?? this.tree.root;
    for (const { tag, isGone } of inner) {
      this.top = this.tree.childOf(this.top, tag);
      if (isGone && !this.top.isGone) this.handler.open(this.top, '');
    }
  }

  private endSibling({ name, isHeading }: Element): void {
    if (isHeading && this.top.tag.element.isHeading) return this.pop();
    const siblings = ITEMS.get(name);
    if (siblings === undefined) return;
    const item = this.nearest(
      (open) => siblings.includes(open.name),
      (open) => open.isStructure && open.name !== 'div' && open.name !== 'p',
    );
    this.closeThrough(item);
  }

  /** Closes the cell, row or stray element that stands where a part of a table begins. */
  private makeRoomInTable({ tableLevel }: Element): void {
    if (this.carried.length > 0) this.carried = [];
    const outerLevel = this.top.tag.element.tableLevel;
    if (tableLevel === TABLE ? outerLevel === CELL : outerLevel > 0 && outerLevel < tableLevel) return;
    if (tableLevel === TABLE) {
      const table = this.nearest(
        (open) => open.tableLevel === TABLE,
        (open) => open.tableLevel === CELL,
      );
      return this.closeThrough(table);
    }
    const outer = this.nearest(
      (open) => open.tableLevel > 0 && open.tableLevel < tableLevel,
      () => false,
    );
    while (outer !== undefined && this.top !== outer) this.pop();
  }
}
