import type { Template } from '@rplkit/analysis';
import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import { markupOf } from '../cursor/markup';

/** Blocks, less the line of their end tag; their later branches; and comments and tags of several lines. */
export function foldsOf({ ast: { source }, parse: { blocks } }: Template): FoldingRange[] {
  const lineOf = (offset: number): number => source.positionAt(offset).line - 1;
  const folds = blocks.flatMap(({ tag, endTag }): FoldingRange[] =>
    endTag ? [{ startLine: lineOf(tag.start), endLine: lineOf(endTag.start) - 1 }] : [],
  );
  const branches = new Map<object, FoldingRange>();
  for (const { opener, start, end, isClosed } of markupOf(source.text)) {
    const fold: FoldingRange = { startLine: lineOf(start), endLine: lineOf(end) };
    if (opener === '<#--' || opener === '<#comment') fold.kind = FoldingRangeKind.Comment;
    if (/^<#(?:else|elseif|case|default|recover)$/.test(opener)) {
      const block = blocks.findLast(({ tag, end }) => tag.end <= start && start < end);
      if (!block?.endTag) continue;
      const previous = branches.get(block);
      if (previous) previous.endLine = fold.startLine - 1;
      fold.endLine = lineOf(block.end) - 1;
      branches.set(block, fold);
    }
    if (isClosed) folds.push(fold);
  }
  // An editor has one fold for each line, and a block's is the one to keep.
  const byLine = new Map(
    folds
      .filter((it) => it.endLine > it.startLine)
      .reverse()
      .map((it) => [it.startLine, it]),
  );
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}
