import {
  childrenOf,
  type Expression,
  parseTemplateTolerantly,
  type Source,
  type Statement,
} from '@rplkit/syntax';
import { type Fault, faultsOf } from '../run/faults';
import type { Subject } from '../run/subject';
import type { Trial } from '../run/trial';

type Node = Statement | Expression;

interface ParsedDocument {
  readonly nodes: readonly Node[];
  readonly assignments: readonly { readonly reads: string[]; readonly sets: string[] }[];
}

const parsed = new WeakMap<Source, ParsedDocument>();

/**
 * The faults of a render that went on past its errors, less those that dropping a statement may have caused:
 * whatever reads a variable that it would have set, and gaps in the output where it would have printed.
 */
export function faultsBehind(trial: Trial, subject: Subject): Fault[] {
  const unset = new Set<string>();
  const errors: Fault[] = [];
  for (const { error, statement: span, source } of trial.seen.passed) {
    const statement = documentOf(source).nodes.find(({ start }) => start === span.start);
    if (!statement) break;
    const ownNames = within(statement)
      .filter(({ start }) => start < span.end)
      .flatMap(nameOf);
    if (!ownNames.some((name) => unset.has(name)))
      errors.push({ ...subject.places.locate(error), code: 'error' });
    for (const name of within(statement).flatMap(namesSetBy)) unset.add(name);
    spread(unset, source);
  }
  const dropped = trial.seen.passed.map(({ error }) => subject.places.locate(error));
  const isGap = ({ code, document, line }: Fault): boolean =>
    code.startsWith('empty') && dropped.some((error) => error.document === document && error.line === line);
  const others = faultsOf(trial, subject).filter((fault) => !isGap(fault));
  return [
    ...errors,
    ...others.filter(({ code }) => unset.size === 0 || code === 'null-date' || code === 'clipped'),
  ];
}

/** Adds the variables that the document makes from those in `unset`. */
function spread(unset: Set<string>, source: Source): void {
  if (unset.size === 0) return;
  for (const { reads, sets } of documentOf(source).assignments) {
    if (reads.some((name) => unset.has(name))) for (const name of sets) unset.add(name);
  }
}

function documentOf(source: Source): ParsedDocument {
  let document = parsed.get(source);
  if (!document) {
    const nodes = parseTemplateTolerantly(source).ast.body.flatMap(within);
    const assignments = nodes
      .filter((node) => namesSetBy(node).length > 0)
      .map((node) => ({ reads: within(node).flatMap(nameOf), sets: namesSetBy(node) }));
    parsed.set(source, (document = { nodes, assignments }));
  }
  return document;
}

function within(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(within)];
}

function nameOf(node: Node): string[] {
  return node.type === 'Identifier' ? [node.name] : [];
}

function namesSetBy(node: Node): string[] {
  if (node.type === 'Capture') return [node.target.name];
  return node.type === 'Assign' ? node.assignments.map(({ target }) => target.name) : [];
}
