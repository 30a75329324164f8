import type { DecimalSymbols } from '@rplkit/format';
import { Context, type NodeSet, placeOf, type Tree, type Value, XmlError, type XmlNode } from '@rplkit/xml';
import { placed, type TransformHost } from '../host';
import type { Rule } from '../patterns/mode';
import type { Output } from '../result/output';
import type { SourceTrees } from './source-trees';

/**
 * Does one small thing and returns what to do next. Templates call one another by returning operations and not
 * on the JavaScript stack, so no depth of recursion can overflow it.
 */
export type Operation = (run: Run) => Operation | undefined;

/** A compiled instruction, waiting to be told what follows it. */
export type Instruction = (next: Operation) => Operation;

export const STOP: Operation = () => undefined;

/** Code with variables of its own: a template, an attribute set or a global variable. */
export class Routine {
  start = STOP;
  slotCount = 0;
  /** The JDK calls a template that has only a name in a simpler way, and forgives other things there. */
  hasOnlyName = false;
  /** The slot of each parameter. */
  readonly parameters = new Map<string, number>();
}

/** A `with-param`, whose value waits in a slot of the caller. */
export interface Argument {
  readonly name: string;
  readonly slot: number;
}

type Locals = (Value | undefined)[];

interface Call {
  readonly outer: Call | undefined;
  readonly next: Operation;
  readonly locals: Locals;
  readonly rule: Rule | undefined;
}

interface Loop {
  readonly outer: Loop | undefined;
  readonly next: Operation;
  readonly nodes: NodeSet;
  done: number;
  readonly node: XmlNode;
  readonly position: number;
  readonly size: number;
}

/** All the state of one transform. */
export class Run extends Context<TransformHost> {
  /** What `current()` gives: the context node outside any predicate. */
  current: XmlNode;
  locals: Locals = [];
  /** The template rule that `xsl:apply-imports` looks behind. */
  rule: Rule | undefined = undefined;
  generatedPrefixes = 0;
  /** The `xsl:decimal-format` elements inside templates that have run so far. */
  decimalFormats: ReadonlyMap<string, DecimalSymbols> | undefined = undefined;
  /** The trees made of fragments that hold only text, some of it unescaped, and how to write each. */
  unescapedTrees: Map<Tree, () => void> | undefined = undefined;
  private operation: Operation | undefined = undefined;
  /** The rule that starts the transform is at depth 0. */
  private depth = -1;
  private call: Call | undefined = undefined;
  private loop: Loop | undefined = undefined;
  private readonly outerOutputs: Output[] = [];
  private memory: Map<object, Map<unknown, unknown>> | undefined = undefined;

  constructor(
    readonly root: XmlNode,
    host: TransformHost,
    public out: Output,
    readonly sources: SourceTrees,
    private readonly places: ReadonlyMap<Operation, XmlNode>,
  ) {
    super(root, host);
    this.current = root;
  }

  execute(start: Operation): void {
    const outer = this.operation;
    let operation: Operation | undefined = start;
    try {
      while (operation !== undefined) {
        this.tick(1);
        this.operation = operation;
        operation = operation(this);
      }
    } catch (error) {
      const element = this.elementOf(operation);
      throw element ? placed(error, placeOf(element)) : error;
    }
    this.operation = outer;
  }

  override noteDeparture(description: string): void {
    const element = this.elementOf(this.operation);
    this.host.warn({ code: 'xslt', description, ...(element && { place: placeOf(element) }) });
  }

  /** The element that an operation came from; failing that, the instruction that is waiting for it. */
  private elementOf(operation: Operation | undefined): XmlNode | undefined {
    let element = operation && this.places.get(operation);
    for (let call = this.call; call && !element; call = call.outer) element = this.places.get(call.next);
    return element;
  }

  /** Starts a routine, which goes on to `next` when it calls `leave`. */
  enter(routine: Routine, passed: readonly Argument[], next: Operation, rule = this.rule): Operation {
    if (++this.depth > this.host.maxDepth) this.checkDepth();
    const locals: Locals = routine.slotCount === 0 ? this.locals : new Array<undefined>(routine.slotCount);
    for (const { name, slot } of passed) {
      const parameter = routine.parameters.get(name);
      if (parameter !== undefined) locals[parameter] = this.locals[slot] ?? locals[parameter];
    }
    this.call = { outer: this.call, next, locals: this.locals, rule: this.rule };
    this.locals = locals;
    this.rule = rule;
    return routine.start;
  }

  private checkDepth(): void {
    const { maxDepth } = this.host;
    // The text and attributes of a document that is as deep as the limit lie one level further.
    const isLeaf = this.node.kind !== 'element' && this.node.kind !== 'document';
    if (isLeaf && this.depth === maxDepth + 1) return;
    throw new XmlError('limit', `XSLT templates are nested more than ${maxDepth} deep (limits.callDepth).`);
  }

  leave(): Operation {
    const { outer, next, locals, rule } = this.call as Call;
    this.call = outer;
    this.locals = locals;
    this.rule = rule;
    this.depth--;
    return next;
  }

  beginLoop(nodes: NodeSet, next: Operation): void {
    const { loop: outer, node, position, size } = this;
    this.loop = { outer, next, nodes, done: 0, node, position, size };
  }

  /** Moves the focus to the loop's next node. After the last, it ends the loop and returns what follows it. */
  advance(): Operation | undefined {
    const loop = this.loop as Loop;
    if (loop.done < loop.nodes.length) {
      this.focus(loop.nodes[loop.done] as XmlNode, ++loop.done, loop.nodes.length);
      return undefined;
    }
    this.focus(loop.node, loop.position, loop.size);
    this.loop = loop.outer;
    return loop.next;
  }

  focus(node: XmlNode, position: number, size: number): void {
    this.node = this.current = node;
    this.position = position;
    this.size = size;
  }

  /** Runs something that moves the focus, from anywhere in an expression. */
  keepingFocus<T>(work: () => T): T {
    const { node, current, position, size } = this;
    const result = work();
    this.focus(node, position, size);
    this.current = current;
    return result;
  }

  /** Writes `text`, which is the string value of `node`. */
  writeTextOf(node: XmlNode, text: string): void {
    const write = this.unescapedTrees?.get(node.tree);
    if (write) write();
    else this.out.text(text);
  }

  divertOutput(output: Output): void {
    this.outerOutputs.push(this.out);
    this.out = output;
  }

  /** Ends the last diversion and returns its output. */
  restoreOutput(): Output {
    const diverted = this.out;
    this.out = this.outerOutputs.pop() as Output;
    return diverted;
  }

  /** A table that belongs to `owner` and lasts for this transform. */
  tableOf<Key, Entry>(owner: object): Map<Key, Entry> {
    this.memory ??= new Map();
    let table = this.memory.get(owner);
    if (!table) this.memory.set(owner, (table = new Map()));
    return table as Map<Key, Entry>;
  }

  remember<T>(owner: object, key: unknown, compute: () => T): T {
    const table = this.tableOf<unknown, T>(owner);
    let entry = table.get(key);
    if (entry === undefined) table.set(key, (entry = compute()));
    return entry;
  }
}

export const LEAVE: Operation = (run) => run.leave();

/** XPath knows only its `Context`, and in a stylesheet that is always a `Run`. */
export function runOf(context: Context): Run {
  return context as Run;
}

/** An instruction that is done in one operation. */
export function action(perform: (run: Run) => void): Instruction {
  return (next) => (run) => {
    perform(run);
    return next;
  };
}

export function sequence(instructions: readonly Instruction[]): Instruction {
  return (next) => instructions.reduceRight((following, instruction) => instruction(following), next);
}
