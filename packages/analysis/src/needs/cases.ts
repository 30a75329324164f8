import type { Expression } from '@rplkit/syntax';
import { outwardsFrom, type Place, withoutParentheses } from '../template/place';
import type { Template } from '../template/template';
import type { Need, Step } from './need';
import { needsIn, type Origins } from './origin';

// The items of one list often differ by kind: a `<button>` has other children than a `<title>`. What is asked of an
// item while one of its parts is known to have some value is kept apart, as a case of that item.

/** That an expression has a value. */
export interface Equality {
  readonly subject: Expression;
  readonly value: string;
}

/** What the `<#if>`s and `<#case>`s around a place say, innermost first. */
export function equalitiesAround(start: Place): Equality[] {
  const equalities: Equality[] = [];
  for (const { node: inner, parent } of outwardsFrom(start)) {
    const outer = parent?.node;
    const holdsIt = ({ body }: { body: readonly unknown[] }): boolean => body.includes(inner);
    const condition = outer?.type === 'If' ? outer.branches.find(holdsIt)?.condition : undefined;
    const label = outer?.type === 'Switch' ? outer.cases.find(holdsIt)?.value : undefined;
    if (condition) equalities.push(...equalitiesIn(condition));
    if (outer?.type === 'Switch' && label?.type === 'StringLiteral')
      equalities.push({ subject: outer.subject, value: label.value });
  }
  return equalities;
}

/** Those that must hold for a condition to. */
export function equalitiesIn(condition: Expression): Equality[] {
  const equalities: Equality[] = [];
  const pending = [condition];
  for (const each of pending) {
    const node = withoutParentheses(each);
    if (node.type !== 'Binary') continue;
    if (node.operator === '&&') pending.push(node.left, node.right);
    if (node.operator === '==' && node.right.type === 'StringLiteral')
      equalities.push({ subject: node.left, value: node.right.value });
  }
  return equalities;
}

/** The nearest item of a list that holds a need, or is it; nothing when that is a case already. */
export function itemAround(need: Need | undefined): Need | undefined {
  if (!need?.step || need.step.kind === 'case') return undefined;
  return need.step.kind === 'item' ? need : itemAround(need.whole);
}

/** The need that stands for `need` in those items whose `key` has a value. Nothing when no one item holds both. */
export function inCase(need: Need, key: Need, value: string, template: Template): Need | undefined {
  const item = itemAround(key);
  const [toKey, toNeed] = [key, need].map((part) => stepsBetween(item, part));
  if (!item || !toKey?.length || !toNeed || toNeed.some(({ kind }) => kind === 'case')) return undefined;
  const own = item.part({ kind: 'case', value }, template);
  const follow = (steps: readonly Step[]): Need =>
    steps.reduce((whole, step) => whole.part(step, template), own);
  follow(toKey).add({ kind: 'is', value }, template);
  return follow(toNeed);
}

/** What a hash holds under a name, when a loop has filled it with `{key: value}`. */
export function entryFor(name: string, key: Origins, value: Origins, template: Template): Origins {
  if (needsIn(key).length === 0) return [];
  return value.flatMap((origin): Origins => {
    if (origin.kind !== 'need') return [origin];
    const needs = needsIn(key).flatMap((keyNeed) => {
      const copied = keyNeed.whole?.step?.kind === 'keys' ? keyNeed.whole.whole : undefined;
      if (copied && origin.need.whole === copied) return copied.part({ kind: 'key', name }, template);
      return inCase(origin.need, keyNeed, name, template) ?? [];
    });
    return needs.map((need) => ({ ...origin, need }));
  });
}

function stepsBetween(whole: Need | undefined, part: Need | undefined): Step[] | undefined {
  if (part === whole) return [];
  const before = part?.step && stepsBetween(whole, part.whole);
  return before && part.step && [...before, part.step];
}
