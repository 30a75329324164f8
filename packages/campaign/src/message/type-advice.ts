import type { DataColumn, WantedType } from '@rplkit/engine';
import type { DataSource } from '../data/data-source';
import type { Definition } from '../definition';

const DATE_LIKE = /\d[-/.]\d+[-/.]\d|\d:\d|\d.*\p{L}{3}|\p{L}{3}.*\d/u;

/** When a template needs a number or a date and a column is text only for want of a type, the template is right. */
export function typeAdvice(
  definition: Definition,
  column: DataColumn,
  wanted: WantedType,
  text: string,
): string | undefined {
  const source = sourceOf(definition, column);
  // No type would help a value such as "Ann", nor a dynamic variable, which is always text.
  const isVariable = definition.variables.some((variable) => variable.column === column.name);
  if (!source || wanted === 'boolean' || !/\d|^$/.test(text) || isVariable) return undefined;
  const { columns } = source.reader;
  const { settings, settingsKey } = source.file;
  const index = columns.indexOf(column.name);
  if (index >= 0 && Object.keys(settings.columns ?? {}).some((name) => columns.indexOf(name) === index))
    return undefined;
  const name = columns.all[index]?.name ?? column.name;
  const type = wanted === 'number or timestamp' ? (DATE_LIKE.test(text) ? 'timestamp' : 'number') : wanted;
  const declaration = `columns: { ${name}: ${type} }`;
  const isShort =
    source.path.reduce<unknown>((value, key) => Reflect.get(Object(value), key), definition.config) ===
    settings.file;
  const cure = isShort
    ? `write ${String(source.path.at(-1))}: { file: ${settings.file}, ${declaration} }`
    : `set ${declaration} under ${settingsKey}`;
  return `A column is text until its type is declared: in campaign.yaml, ${cure}.`;
}

function sourceOf(
  { alias, profile, extensions, tables }: Definition,
  column: DataColumn,
): DataSource | undefined {
  if (column.isTable && tables.has(column.source)) return tables.get(column.source);
  return column.source === alias ? profile : extensions.find(({ name }) => name === column.source)?.source;
}
