import { type Block, childrenOf, type Data, type Expression, type Statement } from '@rplkit/syntax';
import type { Compiler } from '../compile/compiler';
import type { TableQuery } from '../host';
import { Frame } from '../runtime/frame';
import { Render } from '../runtime/render';
import { Pending } from './pending';

// While a render waits for one lookup, it can ask for those that it will certainly make next, short of an error.
// The answers only wait in the host's memory until their turn comes, so the output cannot depend on any of this.

/** A compiled `<#data>`. */
export interface Lookup {
  readonly queryOf: (frame: Frame) => TableQuery;
  /** The next of its block, if that is certain to run and its query is known already. */
  next?: Lookup;
}

type Node = Statement | Expression;

/** They may leave the block, or run code that cannot be seen from here. */
// prettier-ignore
const UNFORESEEABLE = new Set([
  'Break', 'Continue', 'Return', 'Halt', 'Include', 'Import', 'MacroCall', 'Nested', 'Visit', 'Fallback', 'Setting',
  '?skip', '?exec', '?eval',
]);

/** Links the independent lookups of a compiled block. */
export function linkLookups(block: Block, compiler: Compiler): void {
  if (block.filter(({ type }) => type === 'Data').length < 2) return;
  let last: Lookup | undefined;
  let assigned = new Set<string>();
  for (const node of block) {
    const lookup = node.type === 'Data' ? compiler.lookups.get(node) : undefined;
    if (node.type === 'Data' && lookup) {
      if (last && isKnownEarly(node, assigned)) last.next = lookup;
      else assigned = new Set();
      last = lookup;
    }
    if (last && !noteEffects(node, assigned, compiler)) last = undefined;
  }
}

/** The lookups that each turn of a loop makes, whatever the earlier turns found. */
export function lookupsOfEachTurn(body: Block, compiler: Compiler): Lookup[] {
  const nodes = body.filter((node) => node.type === 'Data');
  const assigned = new Set<string>();
  if (nodes.length === 0 || !body.every((node) => noteEffects(node, assigned, compiler))) return [];
  return nodes.flatMap((node) => (isKnownEarly(node, assigned) && compiler.lookups.get(node)) || []);
}

export function* lookupsAfter({ next }: Lookup): Generator<Lookup> {
  for (let lookup = next; lookup; lookup = lookup.next) yield lookup;
}

/** `coming` may change the slots of the frame that it is given, which is a copy whose warnings go nowhere. */
export function askAhead(thrown: unknown, frame: Frame, coming: (copy: Frame) => Iterable<Lookup>): void {
  if (!(thrown instanceof Pending)) return;
  const { data, host, globals, settings, openVariables, inAddress } = frame.render;
  if (host.mostLookAhead === 0) return;
  const render = Object.assign(new Render(data, host), { globals, settings, openVariables, inAddress });
  const copy = new Frame(render, frame.namespace, 0, frame.caller, frame.site);
  Object.assign(copy, { slots: [...frame.slots], seesCaller: frame.seesCaller });
  try {
    for (const { queryOf } of coming(copy)) {
      if (++thrown.askedAhead > host.mostLookAhead) return;
      host.askAhead(queryOf(copy), thrown.askedAhead);
    }
  } catch {
    // Whatever stopped this, the render meets it when it gets there.
  }
}

function* descendantsOf(roots: readonly Node[]): Generator<Node> {
  const pending = [...roots];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of childrenOf(node)) pending.push(child);
  }
}

function isUnforeseeable(node: Node): boolean {
  return UNFORESEEABLE.has(node.type === 'Builtin' ? `?${node.name.name}` : node.type);
}

/** Adds the names that a statement sets. False when it may do more than print, look up and set those. */
function noteEffects(statement: Statement, assigned: Set<string>, { settings }: Compiler): boolean {
  for (const node of descendantsOf([statement])) {
    if (isUnforeseeable(node)) return false;
    if (
      node.type === 'Call' &&
      !(node.callee.type === 'Identifier' && settings.vocabulary.method(node.callee.name))
    )
      return false;
    if ((node.type === 'Assign' || node.type === 'Capture') && node.namespace) return false;
    if (node.type === 'Assign') for (const { target } of node.assignments) assigned.add(target.name);
    if (node.type === 'Capture') assigned.add(node.target.name);
  }
  return true;
}

function isKnownEarly({ filters, limit }: Data, assigned: ReadonlySet<string>): boolean {
  for (const node of descendantsOf([...filters.map(({ value }) => value), ...(limit ? [limit] : [])])) {
    if (isUnforeseeable(node) || node.type === 'Call' || node.type === 'SpecialVariable') return false;
    if (node.type === 'Identifier' && assigned.has(node.name)) return false;
  }
  return true;
}
