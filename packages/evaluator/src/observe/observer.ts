import type { Diagnostic, Source, Span } from '@rplkit/syntax';

export interface Place {
  readonly source: Source;
  readonly span: Span;
}

export type BranchKind =
  | 'if'
  | 'elseif'
  | 'else'
  | 'case'
  | 'default'
  | 'items'
  | 'empty'
  | 'attempt'
  | 'recover'
  | 'macro'
  | 'function'
  | 'xsl:template'
  | 'xsl:if'
  | 'xsl:when'
  | 'xsl:otherwise'
  | 'xsl:else';

/** `span` is the arm, from its tag on. An arm that is not written has the span of the block's opening tag. */
export interface ObservedBranch extends Place {
  readonly block: Span;
  readonly kind: BranchKind;
  readonly label: string;
}

/** Its sides are strings, numbers, booleans, dates, `null` or arrays of them, and otherwise undefined. */
export interface Comparison extends Place {
  /** An operator, a built-in's name, `switch`, or `key` for a computed key and the keys of its hash. */
  readonly operator: string;
  readonly left: unknown;
  readonly right: unknown;
}

export interface Printed {
  readonly template: Source;
  readonly text: string;
  /** In order, with offsets into the text. Static text comes line by line. */
  readonly pieces: readonly (Place & Span)[];
}

/** Watches renders, for tests. Each hook is compiled into the templates only when it is there. */
export interface Observer {
  /** Called when a template is compiled, perhaps more than once. Gives what to call on each hit. */
  branch?(branch: ObservedBranch): () => void;
  swallowed?(error: Diagnostic): void;
  /** A NULL timestamp, or a date reckoned from one, became `text`. */
  nullDate?(warning: Diagnostic, text: string): void;
  compared?(comparison: Comparison): void;
  /** An operand of `&&` or `||` was evaluated. */
  tested?(operand: Place, truth: boolean): void;
  /** Asked once for an error, by the innermost statement. On true the render drops that statement and goes on. */
  failed?(error: Diagnostic, statement: Span, source: Source): boolean;
  printed?(printed: Printed): void;
}
