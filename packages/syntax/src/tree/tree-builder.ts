import type { BlockExtent, Branch, Statement } from '../ast/statements';
import type { Span } from '../diagnostics/source';
import type { ParseContext } from '../parse-context';
import { LayoutNode, type Role } from '../whitespace/layout';
import { mismatchedEndTag, unclosedBlock } from './block-errors';

/** A block whose end tag has not come yet. */
export interface OpenBlock {
  /** The directive's name; for a macro call, `@` and the name that its end tag may repeat. */
  readonly name: string;
  readonly tag: Span;
  /** Absent when the opening tag was broken. */
  readonly statement: Statement | undefined;
  /** The part that is being filled, and the directive that began it, such as `else`. */
  part: LayoutNode;
  partName: string;
  /** Whether an error has already spoken of this block's end tag. */
  blamed: boolean;
  /** Where the parts of a broken block go. */
  branches?: Branch[];
  /** Checks the block when it ends. */
  onClose?: (endTag: Span) => void;
}

/** Pairs opening tags with end tags, on a stack, and grows the layout tree. */
export class TreeBuilder {
  readonly body: Statement[] = [];
  readonly root = new LayoutNode('tag', { start: 0, end: 0 }, undefined, this.body);
  /** Outermost first. */
  readonly blocks: OpenBlock[] = [];
  /** Every block so far, in source order. Only a tolerant parse keeps them. */
  readonly extents: BlockExtent[] = [];
  private readonly openExtents = new Map<OpenBlock, { endTag?: Span; end: number }>();
  /** End tags that may turn up with nothing to close, because of an error that is already reported. */
  private readonly excused = new Map<string, number>();

  constructor(private readonly context: ParseContext) {}

  get innermost(): OpenBlock | undefined {
    return this.blocks.at(-1);
  }

  add(role: Role, span: Span, statement?: Statement): LayoutNode {
    return this.current().append(new LayoutNode(role, span, statement));
  }

  /** `body` is the list inside `statement` that the block's content goes to. */
  open(name: string, tag: Span, statement?: Statement, body?: Statement[], role: Role = 'tag'): OpenBlock {
    this.context.checkNesting('Blocks', this.blocks.length + 1, tag);
    const part = this.current().append(new LayoutNode(role, tag, statement, body));
    const block = { name, tag, statement, part, partName: name, blamed: false };
    this.blocks.push(block);
    if (this.context.isTolerant && name !== 'sep') {
      const extent = { name, tag, statement, end: this.context.source.text.length };
      this.extents.push(extent);
      this.openExtents.set(block, extent);
    }
    return block;
  }

  /** A block whose tag did not parse stays in the tree as an `<#if true>`, so that what it holds is still checked. */
  openBroken(name: string, tag: Span): OpenBlock {
    const body: Statement[] = [];
    const branches = [alwaysTaken(tag, body)];
    const block = this.open(name, tag);
    const outer = block.part.parent ?? this.root;
    outer.remove(block.part);
    block.part = outer.append(new LayoutNode('tag', tag, { type: 'If', branches, ...tag }, body));
    block.branches = branches;
    return block;
  }

  /** Starts the next part of the innermost block, as `<#else>` does, and gives its body. */
  startPart(block: OpenBlock, name: string, tag: Span): Statement[] {
    const body: Statement[] = [];
    block.part = (block.part.parent ?? this.root).append(new LayoutNode('tag', tag, undefined, body));
    block.partName = name;
    block.branches?.push(alwaysTaken(tag, body));
    return body;
  }

  /** `<#sep>` needs no end tag: whatever ends the part around it ends it too. */
  closeSeparators(): void {
    while (this.innermost?.name === 'sep') this.blocks.pop();
  }

  /** `name` is as in `OpenBlock`; a bare `@` closes any macro call. */
  close(name: string, tag: Span): void {
    if (name !== 'sep') this.closeSeparators();
    const index = this.blocks.findLastIndex((block) => endsWith(block, name));
    const { innermost } = this;
    if (index < 0 && this.useExcuse(name)) return;
    if (index < 0 || index < this.blocks.length - 1) {
      if (!innermost?.blamed) this.context.report(mismatchedEndTag(this.context, tag, innermost, index >= 0));
      if (innermost) innermost.blamed = true;
      if (index < 0) return;
      for (const skipped of this.blocks.splice(index + 1)) {
        this.excuse(skipped.name);
        this.end(skipped, tag.start);
      }
    }
    const block = this.blocks.pop();
    if (!block) return;
    this.end(block, tag.start, tag);
    block.part.end = tag.end;
    // To FreeMarker, the first part of a list reaches to the end tag, past any `<#else>`.
    if (block.name === 'list' && block.partName === 'else' && block.part.previous)
      block.part.previous.end = tag.end;
    block.onClose?.(tag);
  }

  /** Lets one end tag of this name pass, should it turn up with nothing to close. */
  excuse(name: string): void {
    const key = excuseKey(name);
    this.excused.set(key, (this.excused.get(key) ?? 0) + 1);
  }

  finish(): void {
    for (const block of this.blocks.toReversed()) {
      if (block.name !== 'sep' && !block.blamed) this.context.report(unclosedBlock(this.context, block));
    }
  }

  private end(block: OpenBlock, end: number, endTag?: Span): void {
    const extent = this.openExtents.get(block);
    if (extent) Object.assign(extent, { end, endTag });
  }

  private useExcuse(name: string): boolean {
    const key = excuseKey(name);
    const count = this.excused.get(key) ?? 0;
    if (count > 0) this.excused.set(key, count - 1);
    return count > 0;
  }

  private current(): LayoutNode {
    return this.innermost?.part ?? this.root;
  }
}

function alwaysTaken(tag: Span, body: Statement[]): Branch {
  return {
    condition: { type: 'BooleanLiteral', value: true, start: tag.start, end: tag.start },
    body,
    ...tag,
  };
}

function endsWith(block: OpenBlock, endTag: string): boolean {
  if (endTag === '@') return block.name.startsWith('@');
  return block.name === endTag || (endTag === 'recover' && block.name === 'attempt');
}

function excuseKey(name: string): string {
  return name.startsWith('@') ? '@' : name;
}
