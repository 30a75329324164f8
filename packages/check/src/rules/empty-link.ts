import { type Node, outwardsFrom, patternsOf, type Place, type Step } from '@rplkit/analysis';
import type { Expression } from '@rplkit/syntax';
import { onAddresses } from '../reading/addresses';
import { whereIs } from '../reading/where';
import type { Context, Rule } from '../rule';

const MOST_DEFINITIONS = 64;
const HARM = 'so this link leads nowhere.';
const EMPTY = `The address is empty, ${HARM}`;

export const emptyLink: Rule = {
  code: 'empty-link',
  severity: 'warning',
  description: 'A link whose address is empty, or is a variable that only some paths assign.',
  visitor(context) {
    const { unit, role, report } = context;
    const isBlank = role === 'unsubscribeLink' && unit.entry.ast.source.text.trim() === '';
    if (isBlank) return { end: () => report({ start: 0, end: 0 }, EMPTY) };
    return onAddresses(context, ({ isLink, start, isWhole, place }) => {
      if (!isLink || !isWhole) return undefined;
      if (typeof start !== 'string') return faultOf(bare(start), place, context);
      return start === '' ? EMPTY : undefined;
    });
  },
};

function faultOf(node: Expression, place: Place, { unit, usage }: Context): string | undefined {
  const code = usage.template.ast.source.excerpt(node);
  const tested = testedAround({ place, usage });
  if (code.split(/\W+/).some((word) => tested.has(word))) return undefined;
  if (node.type !== 'Identifier') {
    return patternsOf(node, usage).every(isEmpty) ? `${code} is empty, ${HARM}` : undefined;
  }
  const isHidden = unit.mayDefine(code) || unit.gapsBefore(place).some((cause) => cause !== 'unmatched');
  if (isHidden || usage.binding(code, place)) return undefined;
  const { definitions, isAssigned } = usage.reaching(usage.template.placeOf(node));
  if (definitions.length > MOST_DEFINITIONS) return undefined;
  const filled = definitions.filter((it) => !it.value || !patternsOf(it.value, it.usage).every(isEmpty));
  const first = filled.find((it) => it.usage === usage) ?? filled[0];
  if (!first) return patternsOf(node, usage).every(isEmpty) ? `${code} is empty, ${HARM}` : undefined;
  if (isAssigned || usage.dataField(code)) return undefined;
  // Where the link stands under a test like the assignment's, the author has thought of it.
  const conditions = filled.map((definition) => testedAround(definition, place));
  if (conditions.some((names) => names.size === 0 || [...names].some((name) => tested.has(name))))
    return undefined;
  return `${code} is assigned only under a condition, at ${whereIs(first, usage)}. Otherwise it is empty, ${HARM}`;
}

/** Without what leaves empty text empty. */
function bare(node: Expression): Expression {
  if (node.type === 'Parentheses') return bare(node.inner);
  const isNeutral =
    (node.type === 'Default' && !node.fallback) ||
    (node.type === 'Builtin' && /^(?:trim|x?html|xml)$/.test(node.name.name));
  return isNeutral ? bare(node.operand) : node;
}

function isEmpty(pattern: readonly string[]): boolean {
  return pattern.length === 1 && pattern[0]?.trim() === '';
}

/** The names in the conditions around a place, less those of the blocks that also hold `other`. */
function testedAround({ place, usage }: Step, other?: Place): Set<string> {
  const shared = new Set(outwardsFrom(other));
  const conditions = [...outwardsFrom(place)].flatMap((outer) =>
    shared.has(outer) ? [] : conditionsOf(outer.node),
  );
  const code = conditions.map((it) => usage.template.ast.source.excerpt(it)).join(' ');
  return new Set(code.replace(/"[^"]*"|'[^']*'|\?\w+/g, '').match(/[A-Za-z_]\w*(?![\w.])/g));
}

function conditionsOf(node: Node): Expression[] {
  if (node.type === 'If') return node.branches.map(({ condition }) => condition);
  return node.type === 'Switch' ? [node.subject] : [];
}
