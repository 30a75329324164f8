import { type Block, type Expression, RplError, type Source, type Statement } from '@rplkit/syntax';
import type { Operand } from '../compile/operand';
import { runSteps, Step } from '../directives/steps';
import { UNCATCHABLE_CODES } from '../problem';
import { type Execute, Signal } from '../runtime/frame';
import { StaticText } from '../output/static-text';
import type { Host } from '../host';
import { withBranches } from './branches';
import { type Watcher, watchParts } from './comparisons';
import type { Observer } from './observer';
import { placedLines, placing } from './printed';

/** The error that is on its way out of a render, and that the observer has been asked about. */
const declined = new WeakMap<Host, RplError>();

/** Builds an observer's hooks into one template while it is compiled. The directives know nothing of them. */
export class Instruments {
  private readonly hits = new Map<Block, { readonly step: Step; readonly atEnd: boolean }>();
  private readonly watchers = new Map<Expression, Watcher>();

  constructor(
    private readonly observer: Observer,
    private readonly source: Source,
    private readonly announcesBranches: boolean,
  ) {}

  /** Call before a node is compiled. */
  watchPartsOf(node: Expression | Statement): void {
    watchParts(node, this.source, this.observer, this.watchers);
  }

  attachWatcher(node: Expression, operand: Operand): void {
    const watcher = this.watchers.get(node);
    if (!watcher) return;
    const { evaluate } = operand;
    operand.constant = undefined;
    operand.evaluate = (frame) => {
      const value = evaluate(frame);
      watcher(value, frame);
      return value;
    };
  }

  steps(block: Block, compile: (node: Exclude<Statement, { type: 'Text' }>) => Step): Step[] {
    const steps = block.flatMap((written) => {
      const node = this.announced(written);
      if (node.type === 'Text') {
        const texts = this.observer.printed ? placedLines(node, this.source) : [new StaticText(node.text)];
        return texts.map((text) => new Step(text, undefined, undefined));
      }
      this.watchPartsOf(node);
      return this.wrapped(compile(node), node);
    });
    const hit = this.hits.get(block);
    if (!hit) return steps;
    return hit.atEnd ? [...steps, hit.step] : [hit.step, ...steps];
  }

  private announced(node: Statement): Statement {
    if (!this.observer.branch || !this.announcesBranches) return node;
    return withBranches(node, this.source, (branch, body) => {
      const onHit = this.observer.branch?.(branch);
      const run: Execute = () => {
        onHit?.();
        return Signal.Next;
      };
      const copy = [...body];
      this.hits.set(copy, { step: new Step(undefined, run, undefined), atEnd: branch.kind === 'attempt' });
      return copy;
    });
  }

  private wrapped(step: Step, { start, end }: Statement): Step {
    const { observer, source } = this;
    if (!observer.failed && !(observer.printed && step.run)) return step;
    const span = { start, end };
    const plain = step.run ?? runSteps([step]);
    const run = observer.printed ? placing(plain, { source, span }) : plain;
    const carryingOn: Execute = (frame) => {
      try {
        return run(frame);
      } catch (error) {
        if (
          !(error instanceof RplError) ||
          UNCATCHABLE_CODES.has(error.code) ||
          declined.get(frame.render.host) === error
        )
          throw error;
        if (observer.failed?.(error.toJSON(), span, source)) return Signal.Next;
        declined.set(frame.render.host, error);
        throw error;
      }
    };
    return new Step(undefined, observer.failed ? carryingOn : run, undefined);
  }
}
