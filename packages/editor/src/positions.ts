import type { Position as Place, Source, Span } from '@rplkit/syntax';
import type { Position, Range } from 'vscode-languageserver';

// The protocol and the parser both count UTF-16 units, and agree on what ends a line.

export function positionOf({ line, column }: Place): Position {
  return { line: Math.max(0, line - 1), character: Math.max(0, column - 1) };
}

export function rangeOf(source: Source, { start, end }: Span): Range {
  return { start: positionOf(source.positionAt(start)), end: positionOf(source.positionAt(end)) };
}

/** A position past the end of its line is that end. */
export function offsetOf(source: Source, { line, character }: Position): number {
  return source.offsetAt({ line: line + 1, column: Math.min(character, source.line(line + 1).length) + 1 });
}
