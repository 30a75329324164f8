import {
  type Definition,
  type Located,
  type Node,
  outwardsFrom,
  type Place,
  type Reaching,
} from '@rplkit/analysis';
import { type Expression, type Macro, parseExpression, RplError, Source } from '@rplkit/syntax';
import type { Scope } from '../workspace/view';

/**
 * A piece of the tag that is being typed, as if it stood in the template. The analysis has never seen its nodes, so
 * it comes with a usage that puts them at the cursor and is otherwise the same.
 */
export function expressionIn(scope: Scope, code: string): Located | undefined {
  const { usage, place } = scope;
  const node = parsed(code);
  if (!node) return undefined;
  const { template } = usage;
  const placeOf = (inner: Node): Place =>
    template.holds(inner) ? template.placeOf(inner) : { ...place, node: inner };
  const reaching = (at: Place): Reaching =>
    at.node.type === 'Identifier' && !template.holds(at.node)
      ? reachingCursor(at.node.name, scope)
      : usage.reaching(at);
  const widened = overridden(usage, { template: overridden(template, { placeOf }), reaching });
  return { node, place: placeOf(node), usage: widened };
}

/** The macro or function that a callee names. */
export function routineNamed(
  scope: Scope,
  code: string,
): (Definition & { readonly macro: Macro }) | undefined {
  const callee = expressionIn(scope, code);
  const definition = callee?.usage.routines(callee.node).at(-1);
  return definition?.place.node.type === 'Macro'
    ? { ...definition, macro: definition.place.node }
    : undefined;
}

function parsed(code: string): Expression | undefined {
  try {
    return parseExpression(new Source('', code)).expression;
  } catch (error) {
    if (error instanceof RplError) return undefined;
    throw error;
  }
}

function overridden<Base extends object>(base: Base, members: Partial<Base>): Base {
  return Object.assign(Object.create(base) as Base, members);
}

/** The last assignment above that is not in a block of its own, and those after it; else all that may have run. */
function reachingCursor(name: string, scope: Scope): Reaching {
  const { usage, place: cursor } = scope;
  const all = usage.definitions(name, cursor);
  const above = all.filter((it) => it.usage === usage && it.place.node.start < cursor.node.start);
  const around = new Set<Place | undefined>([undefined, ...outwardsFrom(cursor)]);
  const last = above.findLastIndex(({ place }) => around.has(place.parent));
  if (last >= 0) return { definitions: above.slice(last), isAssigned: true };
  const definitions = all.filter((it) => mayHaveRun(it, scope));
  return { definitions, isAssigned: definitions.length > 0 && !usage.dataField(name) };
}

/** Outside macros and loops, what is only assigned further down is not there yet. Nor is what the tag itself assigns. */
export function mayHaveRun(definition: Definition, { usage, place, tagStart }: Scope): boolean {
  const { node, macro } = definition.place;
  if (definition.usage !== usage) return true;
  if (node.start === tagStart) return false;
  if (macro !== undefined || node.type === 'Macro' || node.start < place.node.start) return true;
  return [...outwardsFrom(place)].some((it) => ['Macro', 'List', 'Data'].includes(it.node.type));
}
