import type { XmlNode } from '@rplkit/xml';
import type { Precedence } from '../reading/modules';
import type { Argument, Operation, Routine, Run } from '../runtime/run';
import type { Matcher } from './pattern';

export interface Rule {
  readonly matches: Matcher;
  readonly localName: string | undefined;
  readonly priority: number;
  readonly precedence: Precedence;
  readonly template: Routine;
  readonly mode: Mode;
}

interface RankedRule extends Rule {
  /** Of two rules that are otherwise equal, the later wins. */
  readonly order: number;
}

function strongestFirst(a: RankedRule, b: RankedRule): number {
  return b.precedence.rank - a.precedence.rank || b.priority - a.priority || b.order - a.order;
}

/** The template rules of one mode. */
export class Mode {
  /** Applies the rules to the nodes of the current loop, with no parameters. */
  readonly dispatch = this.dispatcher([]);
  private readonly named = new Map<string, RankedRule[]>();
  private readonly unnamed: RankedRule[] = [];
  /** For each name in `named` that has been met, the rules that can match it. */
  private readonly candidates = new Map<string, readonly Rule[]>();
  private count = 0;
  private isSorted = false;

  add(rule: Rule): void {
    const { localName } = rule;
    const rules = localName === undefined ? this.unnamed : (this.named.get(localName) ?? []);
    rules.push({ ...rule, order: this.count++ });
    if (localName !== undefined) this.named.set(localName, rules);
  }

  /** The best rule for the current node; with `importer`, the best of those that it imports. */
  find(run: Run, importer?: Precedence): Rule | undefined {
    const { node } = run;
    for (const rule of this.rulesFor(node)) {
      run.tick(1);
      const { rank } = rule.precedence;
      if (importer && (rank >= importer.rank || rank < importer.lowestImported)) continue;
      if (rule.matches(node, run)) return rule;
    }
    return undefined;
  }

  dispatcher(passed: readonly Argument[]): Operation {
    const dispatch: Operation = (run) => {
      const after = run.advance();
      if (after) return after;
      const rule = this.find(run);
      return rule
        ? run.enter(rule.template, passed, dispatch, rule)
        : applyBuiltInRule(run, dispatch, dispatch);
    };
    return dispatch;
  }

  private rulesFor({ localName }: XmlNode): readonly Rule[] {
    const known = this.candidates.get(localName);
    if (known) return known;
    if (!this.isSorted) this.unnamed.sort(strongestFirst);
    this.isSorted = true;
    const rules = this.named.get(localName)?.concat(this.unnamed).sort(strongestFirst);
    if (rules) this.candidates.set(localName, rules);
    return rules ?? this.unnamed;
  }
}

/** Copies text, and hands the children of an element to `dispatch`. */
export function applyBuiltInRule(run: Run, dispatch: Operation, next: Operation): Operation {
  const { kind, value, children } = run.node;
  if (kind === 'text' || kind === 'attribute') run.writeTextOf(run.node, run.charge(value));
  if (children.length === 0) return next;
  run.beginLoop(children, next);
  return dispatch;
}
