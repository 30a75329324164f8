import {
  childrenOf,
  type Data,
  type Expression,
  type Identifier,
  type Statement,
  type TemplateAst,
} from '@rplkit/syntax';

export type Node = Statement | Expression;

/** A name that a directive gives to the code inside it. */
export interface Binding {
  readonly name: string;
  readonly owner: Statement;
  readonly outer: Binding | undefined;
}

/** A node with what lies around it. */
export interface Place {
  readonly node: Node;
  readonly parent: Place | undefined;
  /** The loop variables, rows and parameters that are visible here, innermost first. */
  readonly bindings: Binding | undefined;
  /** The `<#macro>` or `<#function>` that holds it. */
  readonly macro: Place | undefined;
}

/** Every node of a template, in source order. Not by recursion, since `a + b + …` can be thousands deep. */
export function placesOf(ast: TemplateAst): Place[] {
  const places: Place[] = [];
  const pending: Place[] = ast.body
    .map((node) => ({ node, parent: undefined, bindings: undefined, macro: undefined }))
    .reverse();
  for (let place = pending.pop(); place; place = pending.pop()) {
    places.push(place);
    for (const child of placesInside(place).reverse()) pending.push(child);
  }
  return places;
}

/** A place and all that hold it, innermost first. */
export function* outwardsFrom(start: Place | undefined): Generator<Place> {
  for (let place = start; place; place = place.parent) yield place;
}

/** The place that holds an expression, looking past parentheses. */
export function holderOf(place: Place): Place | undefined {
  return place.parent?.node.type === 'Parentheses' ? holderOf(place.parent) : place.parent;
}

export function withoutParentheses(node: Expression): Expression {
  return node.type === 'Parentheses' ? withoutParentheses(node.inner) : node;
}

export function isRow(binding: Binding | undefined): binding is Binding & { readonly owner: Data } {
  return binding?.owner.type === 'Data' && binding.owner.row.name === binding.name;
}

function placesInside(parent: Place): Place[] {
  const { node } = parent;
  const isMacro = node.type === 'Macro';
  const { names, parts } = declarationsOf(node);
  const inner = names.reduce<Binding | undefined>(
    (outer, name) => ({ name, owner: node as Statement, outer }),
    isMacro ? undefined : parent.bindings,
  );
  const covered = new Set<Node>(parts);
  const macro = isMacro ? parent : parent.macro;
  return childrenOf(node).map((child) => ({
    node: child,
    parent,
    bindings: isMacro || covered.has(child) ? inner : parent.bindings,
    macro,
  }));
}

/** The names that a directive declares, and the parts of it that see them. */
function declarationsOf(node: Node): { names: string[]; parts?: readonly Node[] } {
  switch (node.type) {
    case 'List':
    case 'Items':
      return { names: loopNames(node.variables), parts: node.body };
    case 'Data':
      return { names: loopNames([node.row]), parts: node.body };
    case 'MacroCall':
      return { names: node.loopVariables.map(({ name }) => name), parts: node.body };
    case 'Escape':
      return { names: [node.placeholder.name], parts: [node.expression] };
    case 'Macro':
      return {
        names: [
          ...node.parameters.map(({ name }) => name.name),
          ...(node.catchAll ? [node.catchAll.name] : []),
        ],
      };
    default:
      return { names: [] };
  }
}

function loopNames(variables: readonly Identifier[]): string[] {
  const [first] = variables;
  return first ? [`${first.name}_index`, `${first.name}_has_next`, ...variables.map(({ name }) => name)] : [];
}
