import type { CampaignUnit, Node, Place, Unit, Usage } from '@rplkit/analysis';
import type { CampaignOutline } from '@rplkit/campaign';
import type { Diagnostic, Span } from '@rplkit/syntax';
import type { Fix, Severity } from './finding';

export interface Details {
  /** By default the rule's own. */
  readonly severity?: Severity;
  readonly fix?: Fix | undefined;
  readonly cause?: string | undefined;
}

/** A unit, and where it stands in a campaign. All else is absent for a template that no campaign runs. */
export interface Subject extends Partial<CampaignUnit> {
  readonly unit: Unit;
  readonly outline?: CampaignOutline | undefined;
  /** The macros and functions of the other files that are checked with it, one of which may include it. */
  readonly neighbours?: ReadonlySet<string>;
}

/** What a rule is given: one template as it is used, and ways to report on it. */
export interface Context extends Subject {
  readonly usage: Usage;
  report(span: Span, description: string, details?: Severity | Details): void;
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
  readonly visitor?: (context: Context) => Visitor;
  /** For faults of campaign.yaml itself. */
  readonly campaign?: (outline: CampaignOutline) => Diagnostic[];
}
