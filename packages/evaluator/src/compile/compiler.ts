import type { Block, Builtin, Data, Escape, Expression, RplError, Span } from '@rplkit/syntax';
import { feedingExec, markExecOperand } from '../expressions/exec-operand';
import type { Instruments } from '../observe/instruments';
import { overLimit } from '../problem';
import type { Execute } from '../runtime/frame';
import type { MacroDefinition } from '../runtime/macro';
import { Site } from '../runtime/site';
import type { Callable } from '../values/value';
import type { Lookup } from '../waiting/look-ahead';
import { type Evaluate, Operand } from './operand';
import type { Origin, StaticWarning } from './program';
import { Scope } from './scope';

/** The built-ins and methods, which another package defines. */
export interface Vocabulary {
  builtin(node: Builtin, site: Operand, compiler: Compiler): Evaluate;
  method(name: string): Callable | undefined;
  methodNames(): Iterable<string>;
}

export interface CompilerSettings {
  readonly vocabulary: Vocabulary;
  readonly autoEscape: boolean;
  readonly maxDigits: number;
  /** Called now and then in a long compilation, and may throw. */
  readonly checkBudget?: () => void;
}

/** What the place of an expression allows it. */
export interface Leniency {
  /** An unknown top-level name is no mistake here, as under `?isnull`. */
  readonly expectsUnknown?: boolean;
  /** It stands under `!`, `??` or the like, so in parentheses any step may be missing. */
  readonly expectsMissing?: boolean;
  /** It is inside such parentheses. */
  readonly insideForgiving?: boolean;
  /** Its text is run as a template, as under `?exec`. */
  readonly isRun?: boolean;
}

/** `<#escape>` blocks, innermost first. `auto` is the `autoEscape` option, which lies outside them all. */
export type Escapes = readonly (Escape | 'auto')[];

type ExpressionCompiler = (
  node: Expression,
  site: Operand,
  compiler: Compiler,
  leniency: Leniency,
) => Evaluate;

const STRICT: Leniency = {};
const SITES_BETWEEN_CHECKS = 4096;

/** The state of one template's compilation. Each directive and expression compiles its parts through it. */
export class Compiler {
  readonly macros: MacroDefinition[] = [];
  readonly warnings: StaticWarning[] = [];
  readonly lookups = new Map<Data, Lookup>();
  scope = Scope.empty;
  /** The slots that the template or macro being compiled needs. */
  slotCount = 0;
  /** Statements and expressions so far. A loop or a call counts those of its body as its work. */
  weight = 0;
  escapes: Escapes;
  /** The slot in which a `<#list>` with no variable keeps its source for `<#items>`. */
  itemsSlot = 0;
  inMacro = false;
  private readonly execParts = new Set<Expression>();
  private sitesMade = 0;
  private readonly warned = new Set<string>();
  private readonly maxWeight: number;

  constructor(
    readonly origin: Origin,
    readonly settings: CompilerSettings,
    readonly instruments: Instruments | undefined,
    private readonly compileExpression: ExpressionCompiler,
    private readonly compileBlock: (block: Block, compiler: Compiler) => Execute,
  ) {
    this.escapes = settings.autoEscape ? ['auto'] : [];
    // Only <#escape>, which copies expressions, can make more nodes than there are characters.
    this.maxWeight = 100_000 + origin.source.text.length * 2;
  }

  expression(node: Expression, leniency = STRICT): Operand {
    const operand = this.operand(node);
    if (leniency.isRun) markExecOperand(node, this.execParts);
    this.instruments?.watchPartsOf(node);
    const evaluate = this.compileExpression(node, operand, this, leniency);
    operand.evaluate = this.execParts.has(node) ? feedingExec(node, evaluate, operand) : evaluate;
    this.instruments?.attachWatcher(node, operand);
    return operand;
  }

  /** An operand whose `evaluate` the caller fills in. */
  operand(span: Span): Operand {
    if (++this.weight > this.maxWeight) {
      const problem = overLimit(
        'The size of the template with its <#escape> blocks applied',
        this.maxWeight,
        'templateBytes',
      );
      throw this.error(span, problem.code, problem.message);
    }
    return this.counted(new Operand(this.origin, span, this.scope));
  }

  block(block: Block): Execute {
    return this.compileBlock(block, this);
  }

  /** Compiles something in another scope. */
  within<T>(scope: Scope, compile: () => T): T {
    const outer = this.scope;
    this.scope = scope;
    this.slotCount = Math.max(this.slotCount, scope.nextSlot);
    const result = compile();
    this.scope = outer;
    return result;
  }

  /** A block that can run many times, with the work that one run counts for. */
  repeatedBlock(block: Block, scope: Scope): { body: Execute; weight: number } {
    const before = this.weight;
    const body = this.within(scope, () => this.block(block));
    return { body, weight: this.weight - before + 1 };
  }

  site(span: Span, via?: string): Site {
    return this.counted(new Site(this.origin, { start: span.start, end: span.end }, this.scope, via));
  }

  error(span: Span, code: string, description: string): RplError {
    return this.site(span).error(code, description, undefined);
  }

  /** A warning for every render of the template, whether or not this place runs. */
  warn(span: Span, code: string, description: string): void {
    const key = code === 'assumed' ? description : `${code} ${span.start}`;
    if (!this.warned.has(key)) this.warnings.push({ site: this.site(span), code, description });
    this.warned.add(key);
  }

  private counted<T extends Site>(site: T): T {
    try {
      if (++this.sitesMade % SITES_BETWEEN_CHECKS === 0) this.settings.checkBudget?.();
      return site;
    } catch (error) {
      throw site.locate(error, undefined);
    }
  }
}
