import type { Constant, ImpliedType, Need, Test, Use } from './need';

const FIRM_WEIGHT = 1000;

/** The types that some uses ask for, the likeliest first. */
export function typesOfUses(uses: readonly Use[]): ImpliedType[] {
  const weights = new Map<ImpliedType, number>();
  for (const use of uses) {
    if (use.kind === 'type')
      weights.set(use.type, (weights.get(use.type) ?? 0) + (use.isFirm ? FIRM_WEIGHT : 1));
  }
  return [...weights].sort(([, first], [, second]) => second - first).map(([type]) => type);
}

/** The distinct constants that a need is tested against, also after `?number`, and those that select a document. */
export function comparedConstants(need: Need): { readonly test: Test; readonly value: Constant }[] {
  const numbers = need.parts.filter(({ step }) => step.kind === 'number').flatMap((part) => part.need.uses);
  const found = [...need.uses, ...numbers].flatMap((use): { test: Test; value: Constant }[] => {
    if (use.kind === 'selects') return [{ test: 'case', value: use.value }];
    return use.kind === 'compared' ? [{ test: use.test, value: use.value }] : [];
  });
  return [...new Map(found.map((constant) => [JSON.stringify(constant), constant])).values()];
}
