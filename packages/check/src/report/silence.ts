import type { Node, Template } from '@rplkit/analysis';
import { childrenOf } from '@rplkit/syntax';

const SILENCER = /^\s*rpl-ignore\s+([\w-]+(?:\s*,\s*[\w-]+)*)/;

interface Silence {
  readonly codes: readonly string[];
  readonly firstLine: number;
  readonly lastLine: number;
}

const known = new WeakMap<Template, readonly Silence[]>();

export function isSilenced(code: string, line: number, template: Template | undefined): boolean {
  if (!template) return false;
  const silences = known.get(template) ?? silencesOf(template);
  known.set(template, silences);
  return silences.some(
    ({ codes, firstLine, lastLine }) => firstLine <= line && line <= lastLine && codes.includes(code),
  );
}

/** `<#-- rpl-ignore CODE -->` covers its own line; or, alone on a line, the next line and the rest of any tag on it. */
function silencesOf(template: Template): Silence[] {
  const { source, comments } = template.ast;
  let tagEnds: ReadonlyMap<number, number> | undefined;
  return comments.flatMap((comment) => {
    const codes = SILENCER.exec(comment.text)?.[1]?.split(/\s*,\s*/);
    if (!codes) return [];
    const [start, end] = [source.positionAt(comment.start), source.positionAt(comment.end)];
    const beside =
      source.line(start.line).slice(0, start.column - 1) + source.line(end.line).slice(end.column - 1);
    if (beside.trim() !== '') return [{ codes, firstLine: start.line, lastLine: end.line }];
    tagEnds ??= lastLinesOfTags(template);
    return [{ codes, firstLine: start.line, lastLine: tagEnds.get(end.line + 1) ?? end.line + 1 }];
  });
}

/** For each line, the last line of the tags that begin on it. */
function lastLinesOfTags({ ast: { source }, places }: Template): Map<number, number> {
  const lastLines = new Map<number, number>();
  for (const { node } of places) {
    if (node.type === 'Text') continue;
    const { line } = source.positionAt(node.start);
    lastLines.set(line, Math.max(lastLines.get(line) ?? line, source.positionAt(endOfTag(node)).line));
  }
  return lastLines;
}

/** For a block, where the code of its start tag ends: what it holds is another place. */
function endOfTag(node: Node): number {
  if (node.type === 'If') return node.branches[0]?.condition.end ?? node.start;
  if (node.type === 'Switch') return node.subject.end;
  if (!('body' in node)) return node.end;
  const bodyStart = node.body[0]?.start ?? node.end;
  return childrenOf(node).findLast(({ end }) => end <= bodyStart)?.end ?? node.start;
}
