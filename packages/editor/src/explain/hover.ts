import { kindOfValue } from '@rplkit/analysis';
import type { Span } from '@rplkit/syntax';
import { type Mention, mentionAt } from '../navigation/mentions';
import type { View } from '../workspace/view';
import {
  explainColumn,
  explainDefinition,
  explainVariable,
  type Explanation,
  shortened,
} from './explanation';

export async function hoverAt(
  view: View,
  offset: number,
): Promise<{ span: Span; explanation: Explanation } | undefined> {
  const mention = mentionAt(view, offset);
  const explanation = mention && (await explain(mention, view));
  return explanation && { span: mention.span, explanation };
}

async function explain(mention: Mention, { usage, outline }: View): Promise<Explanation | undefined> {
  switch (mention.kind) {
    case 'builtin':
      return explainDefinition(mention.definition);
    case 'column': {
      const { column } = mention;
      const sample = await outline?.sampleOf(column).catch(() => undefined);
      return explainColumn(column, sample ?? outline?.variables.get(column.name));
    }
    case 'table': {
      const columns = mention.fields.names.map((name) => `${name}: ${mention.fields.get(name)?.type}`);
      return {
        heading: usage.template.ast.source.excerpt(mention.span),
        parts: [{ code: columns.join('\n') }],
      };
    }
    case 'unknown':
      return undefined;
    case 'link':
      return { heading: shortened(mention.url), parts: [] };
    case 'document':
      return mention.files.length > 0
        ? { heading: shortened(mention.files.join('\n')), parts: [] }
        : undefined;
    case 'variable': {
      const target = mention.nearest.at(-1);
      if (!target) return undefined;
      const { definition, owner, template } = target;
      if (!definition) return { heading: shortened(template.ast.source.excerpt(owner)), parts: [] };
      const { heading, parts } = explainVariable(definition);
      const type =
        mention.nearest.length === 1 &&
        definition.value &&
        kindOfValue(definition.value, definition.usage)?.type;
      return { heading, parts: type ? [`A ${type}.`, ...parts] : parts };
    }
  }
}
