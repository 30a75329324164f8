import type { DataColumn, WantedType } from '../host';
import type { Frame } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { fieldNames, isRecord, readField } from './adopt';
import { NULL_TEXT } from './null';
import { Row } from './row';
import type { Value } from './value';

/**
 * The host's cure for text where another type is needed, with its leading space. Strings do not carry their origin,
 * so the column is found by its value, and among equals by its name in the code.
 */
export function typeAdvice(value: Value, wanted: WantedType, frame: Frame, site: Site): string | undefined {
  const advise = frame.render.host.options.typeAdvice;
  if (!advise || (typeof value !== 'string' && value !== NULL_TEXT)) return undefined;
  const { source } = site.origin;
  const code = source.excerpt(site.span);
  const columns = columnsHolding(value, frame);
  const words = new Set(code.split(/[^\p{L}\p{N}_$]+/u));
  let likely = columns.filter(({ name }) => words.has(name));
  if (likely.some(({ source }) => words.has(source)))
    likely = likely.filter(({ source }) => words.has(source));
  if (likely.length === 0 && !/["']/.test(code)) {
    likely = columns.length === 1 ? columns : columns.filter(({ name }) => source.text.includes(name));
    if (likely.length > 1) return undefined;
  }
  const advice = likely
    .map((column) => advise(column, wanted, typeof value === 'string' ? value : ''))
    .find(Boolean);
  return advice && ` ${advice.trim()}`;
}

function columnsHolding(text: Value, frame: Frame): DataColumn[] {
  const holders = new Map<string, object>();
  for (let open: Frame | undefined = frame; open; open = open.caller)
    for (const value of open.slots) if (value instanceof Row) holders.set(value.table, value.cells);
  const { data } = frame.render;
  const hashes = fieldNames(data).flatMap((source) => {
    const hash = readField(data, source);
    return hash instanceof Map || isRecord(hash) ? [[source, hash] as const] : [];
  });
  const search = (isTable: boolean, [source, fields]: readonly [string, object]): DataColumn[] =>
    fieldNames(fields).flatMap((name) =>
      readField(fields, name) === text ? [{ source, isTable, name }] : [],
    );
  return [
    ...[...holders].flatMap((row) => search(true, row)),
    ...hashes.flatMap((hash) => search(false, hash)),
  ];
}
