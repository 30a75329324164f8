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
  /** Where the name is written. For `x_index`, that is the `x`. */
  readonly declaration: Identifier;
  readonly owner: Statement;
  readonly outer: Binding | undefined;
}

/** A node with what lies around it. */
export interface Place {
  readonly node: Node;
  /** Its number among the places of its template. */
  index: number;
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
    .map((node) => ({ node, index: 0, parent: undefined, bindings: undefined, macro: undefined }))
    .reverse();
  for (let place = pending.pop(); place; place = pending.pop()) {
    place.index = places.push(place) - 1;
    for (const child of placesInside(place).reverse()) pending.push(child);
  }
  return places;
}

/** A place and all that hold it, innermost first. */
export function* outwardsFrom(start: Place | undefined): Generator<Place> {
  for (let place = start; place; place = place.parent) yield place;
}

/** Whether an `<#attempt>` of the same template catches what fails at a place. */
export function isAttempted(place: Place): boolean {
  return [...outwardsFrom(place)].some(
    ({ node, parent }) => parent?.node.type === 'Attempt' && parent.node.body.includes(node as Statement),
  );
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

/** The place that a node would have in the body of a block, or at the top of a template. */
export function placeInside(parent: Place | undefined, node: Node): Place {
  const macro = parent?.node.type === 'Macro' ? parent : parent?.macro;
  return { node, index: -1, parent, bindings: parent && bindingsInside(parent), macro };
}

function placesInside(parent: Place): Place[] {
  const { node } = parent;
  const isMacro = node.type === 'Macro';
  const { parts } = declarationsOf(node);
  const inner = bindingsInside(parent);
  const covered = parts && new Set<Node>(parts);
  const macro = isMacro ? parent : parent.macro;
  return childrenOf(node).map((child) => ({
    node: child,
    index: 0,
    parent,
    bindings: isMacro || covered?.has(child) ? inner : parent.bindings,
    macro,
  }));
}

function bindingsInside({ node, bindings }: Place): Binding | undefined {
  return declarationsOf(node).names.reduce<Binding | undefined>(
    (outer, name) => ({ ...name, owner: node as Statement, outer }),
    node.type === 'Macro' ? undefined : bindings,
  );
}

/** The names that a directive declares, and the parts of it that see them. */
function declarationsOf(node: Node): { names: Declared[]; parts?: readonly Node[] } {
  switch (node.type) {
    case 'List':
    case 'Items':
      return { names: loopNames(node.variables), parts: node.body };
    case 'Data':
      return { names: loopNames([node.row]), parts: node.body };
    case 'MacroCall':
      return { names: node.loopVariables.map(declared), parts: node.body };
    case 'Escape':
      return { names: [declared(node.placeholder)], parts: [node.expression] };
    case 'Macro':
      return {
        names: [
          ...node.parameters.map(({ name }) => declared(name)),
          ...(node.catchAll ? [declared(node.catchAll)] : []),
        ],
      };
    default:
      return { names: [] };
  }
}

type Declared = Pick<Binding, 'name' | 'declaration'>;

function declared(declaration: Identifier): Declared {
  return { name: declaration.name, declaration };
}

function loopNames(variables: readonly Identifier[]): Declared[] {
  const [first] = variables;
  if (!first) return [];
  const counters = ['_index', '_has_next'].map((end) => ({ name: first.name + end, declaration: first }));
  return [...counters, ...variables.map(declared)];
}
