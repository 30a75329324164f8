import type { Data } from '@rplkit/syntax';
import { intern } from '@rplkit/xml';
import type { Compiler } from '../compile/compiler';
import type { Operand } from '../compile/operand';
import type { ColumnFilter, FilterKey } from '../host';
import type { Execute, Frame } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { asString, reject, toInteger, toValue } from '../values/convert';
import { NullValue } from '../values/null';
import { Row } from '../values/row';
import { asSequence, itemsOf } from '../values/sequence';
import { DateValue, isNumber, type Value } from '../values/value';
import { askAhead, type Lookup, lookupsAfter } from '../waiting/look-ahead';
import { compileLoop, type Listing } from './loop';

export function compileData(node: Data, compiler: Compiler): Execute {
  const site = compiler.site(node);
  const table = intern(node.table.name);
  const fieldSet = new Set(node.fields.map(({ name }) => intern(name)));
  const fields = [...fieldSet];
  const filters = node.filters.map(({ name, value }) => ({
    column: intern(name.name),
    operand: compiler.expression(value),
  }));
  const limit = node.limit && compiler.expression(node.limit);
  const lookup: Lookup = {
    queryOf: (frame) => ({
      table,
      filters: filters.map(({ column, operand }) => toFilter(column, operand, frame)),
      fields,
      limit: limit && toLimit(limit, frame),
    }),
  };
  compiler.lookups.set(node, lookup);
  const listingOf = (frame: Frame): Listing => {
    try {
      const rows = frame.render.host.query(lookup.queryOf(frame));
      frame.render.tick(rows.length);
      return { items: { length: rows.length, item: (index) => new Row(table, rows[index] ?? {}, fieldSet) } };
    } catch (thrown) {
      if (lookup.next) askAhead(thrown, frame, () => lookupsAfter(lookup));
      throw site.locate(thrown, frame);
    }
  };
  return compileLoop(node, [node.row], listingOf, compiler);
}

function toFilter(column: string, operand: Operand, frame: Frame): ColumnFilter {
  const value = toValue(operand.evaluate(frame), frame, operand);
  const sequence = asString(value) === undefined ? asSequence(value) : undefined;
  const values: FilterKey[] = [];
  for (const item of sequence ? itemsOf(sequence, frame) : [value]) {
    if (!(item instanceof NullValue)) values.push(toKey(item, operand, frame));
  }
  return { column, values, anyOf: sequence !== undefined };
}

function toKey(value: Value | undefined, site: Site, frame: Frame): FilterKey {
  if (typeof value === 'boolean' || isNumber(value) || value instanceof DateValue) return value;
  return asString(value) ?? reject('a string, a number, a date or a sequence of them', value, frame, site);
}

function toLimit(operand: Operand, frame: Frame): number {
  const value = operand.evaluate(frame);
  const text = asString(value) ?? '';
  const limit = /^\d+$/.test(text) ? Number(text) : toInteger(value, frame, operand);
  if (limit < 0)
    throw operand.error('argument', `The limit of <#data> cannot be negative, but is ${limit}.`, frame);
  return limit;
}
