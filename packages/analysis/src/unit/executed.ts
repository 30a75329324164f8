import { type Expression, Source, type Span } from '@rplkit/syntax';
import { keyAccessOf } from '../template/access';
import { locatorIn } from '../template/locator';
import type { TemplateOrigin } from '../template/template';
import { patternsOf } from './patterns';
import type { Located, Usage } from './usage';

/** The templates that `operand?exec` may run. `isComplete` is false when it may also run text that is not known. */
export function executedBy(
  operand: Expression,
  usage: Usage,
): { origins: TemplateOrigin[]; isComplete: boolean } {
  const variable = usage.data?.variables?.get(dynamicVariableOf(operand, usage) ?? '');
  if (variable) return { origins: [variable], isComplete: true };
  const constant = usage.constantText(operand, usage.template.placeOf(operand));
  const patterns = constant === undefined ? patternsOf(operand, usage) : [[constant]];
  // Of several texts that are made of pieces, some may be combinations that never occur.
  const texts = patterns.flatMap(([text = '', more]) =>
    more === undefined && (constant !== undefined || literalOf(text, usage.locate(operand))) ? [text] : [],
  );
  return {
    origins: texts.map((text) => embedded(text, operand, usage)),
    isComplete: texts.length === patterns.length,
  };
}

/** The name, if an expression reads as `NAME` or `DynamicVariable.NAME` from the data. */
export function dynamicVariableOf(expression: Expression, from: Usage): string | undefined {
  const { node, place, usage } = from.follow(expression, from.template.placeOf(expression));
  if (node.type === 'Identifier') return usage.isVariable(node.name, place) ? undefined : node.name;
  const access = keyAccessOf(node);
  return access?.target.type === 'Identifier' && access.target.name === 'DynamicVariable'
    ? access.key
    : undefined;
}

/** A fault in the text is shown where the text is written; or at the operand, when it is made of pieces. */
function embedded(text: string, operand: Expression, from: Usage): TemplateOrigin {
  const { node, usage } = literalOf(text, from.locate(operand)) ?? from.locate(operand);
  const host = usage.template.origin;
  const place = (): number | Span => {
    const offset = host.source.text.lastIndexOf(text, node.end);
    return offset < 0 ? node : offset;
  };
  const source = new Source(`${host.source.name} (?exec at ${node.start})`, text);
  return { source, path: from.template.origin.path, locate: locatorIn(host, source, place) };
}

function literalOf(text: string, start: Located): Located | undefined {
  const sources = new Map([[start.node, start]]);
  for (const source of sources.values()) {
    if (source.node.type === 'StringLiteral' && source.node.value === text) return source;
    for (const value of source.usage.sourcesOf(source.node).values) sources.set(value.node, value);
  }
  return undefined;
}
