import type { Node, Place, Unit, Usage } from '@rplkit/analysis';
import type { Diagnostic, Span } from '@rplkit/syntax';
import type { Severity } from './finding';

/** What a rule is given: one template as it is used, and ways to report on it. */
export interface Context {
  readonly unit: Unit;
  readonly usage: Usage;
  report(span: Span, description: string, severity?: Severity): void;
  /** For a fault that has its place already, perhaps in another document. */
  relay(diagnostic: Diagnostic, severity?: Severity): void;
}

export type Visitor = {
  readonly [N in Node as N['type']]?: (node: N, place: Place) => void;
} & {
  /** Called once, after every node. */
  readonly end?: () => void;
};

export interface Rule {
  readonly code: string;
  readonly severity: Severity;
  /** Its line in the docs. */
  readonly description: string;
  visitor(context: Context): Visitor;
}
