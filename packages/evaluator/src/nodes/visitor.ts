import type { XmlNode } from '@rplkit/xml';
import { Problem } from '../problem';
import { bindPositional } from '../runtime/arguments';
import { Directive } from '../runtime/directive';
import { type Frame, Signal } from '../runtime/frame';
import { Macro } from '../runtime/macro';
import type { Namespace } from '../runtime/namespace';
import type { Site } from '../runtime/site';
import { nodeName, nodeNamespace, nodeType, prefixOf } from './names';

/** The node being visited, and where the search for its handler stands. */
export interface VisitState {
  readonly node: XmlNode;
  readonly handlers: readonly Namespace[];
  /** The name that the handler was found under: the node's own, or `@element` and the like. */
  readonly name: string;
  readonly uri: string | undefined;
  /** The namespace from which `<#fallback>` searches on. */
  next: number;
}

export function visit(
  node: XmlNode,
  using: readonly Namespace[] | undefined,
  frame: Frame,
  site: Site,
): void {
  const { render } = frame;
  render.journal?.seal();
  const outer = render.visiting;
  const handlers = using ?? outer?.handlers ?? [frame.namespace];
  try {
    let handler = findHandler(
      (render.visiting = { node, handlers, name: nodeName(node), uri: nodeNamespace(node), next: 0 }),
    );
    handler ??= findHandler(
      (render.visiting = { node, handlers, name: `@${nodeType(node)}`, uri: undefined, next: 0 }),
    );
    if (handler) runHandler(handler, frame, site);
    else handleByDefault(node, frame, site);
  } finally {
    render.visiting = outer;
  }
}

export function recurse(
  node: XmlNode,
  using: readonly Namespace[] | undefined,
  frame: Frame,
  site: Site,
): void {
  frame.render.tick(node.children.length);
  for (let index = 0; index < node.children.length; index++)
    visit(node.children[index] as XmlNode, using, frame, site);
}

export function fallBack(frame: Frame, site: Site): Signal {
  const { visiting } = frame.render;
  if (!visiting) throw new Problem('directive', '<#fallback> works only in a macro that handles a node.');
  frame.render.journal?.seal();
  const handler = findHandler(visiting);
  if (handler) runHandler(handler, frame, site);
  return Signal.Next;
}

class Pass extends Directive {
  describe(): string {
    return 'a directive';
  }

  run(): Signal {
    return Signal.Next;
  }
}

/** `.pass`: a directive that does nothing. */
export const PASS: Directive = new Pass();

function runHandler(handler: Macro | Directive, frame: Frame, site: Site): void {
  if (handler instanceof Macro) handler.definition.body(bindPositional(handler, [], frame, site));
  else handler.run(frame, site);
}

function handleByDefault(node: XmlNode, frame: Frame, site: Site): void {
  if (node.kind === 'text') frame.render.output.writeText(node.value);
  else if (node.kind === 'document') recurse(node, undefined, frame, site);
  else if (node.kind === 'element' || node.kind === 'attribute') {
    const where = node.namespaceUri === '' ? '' : ` in the XML namespace ${node.namespaceUri}`;
    const hint = `Define <#macro ${node.localName}>, or <#macro @${node.kind}> for all.`;
    throw new Problem(
      'unknown-macro',
      `No macro handles the ${node.kind} ${node.localName}${where}. ${hint}`,
    );
  }
}

function findHandler(state: VisitState): Macro | Directive | undefined {
  for (let index = state.next; index < state.handlers.length; index++) {
    const namespace = state.handlers[index] as Namespace;
    for (const name of handlerNames(state, namespace.prefixes)) {
      const handler = namespace.get(name);
      if (!(handler instanceof Macro || handler instanceof Directive)) continue;
      state.next = index + 1;
      return handler;
    }
  }
  return undefined;
}

function handlerNames({ name, uri }: VisitState, prefixes: ReadonlyMap<string, string>): string[] {
  if (uri === undefined) return [name];
  const prefix = prefixOf(uri, prefixes);
  if (prefix === undefined) return [];
  return prefix === '' ? [`${uri === '' ? 'N' : 'D'}:${name}`, name] : [`${prefix}:${name}`];
}
