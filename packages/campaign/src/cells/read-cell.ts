import { Decimal, NULL_NUMBER, NULL_TIMESTAMP, NullValue } from '@rplkit/engine';
import type { ColumnType } from '../data/api';
import { CellFault } from './cell-fault';
import { type NumberStyle, readNumber, spreadsheetRounding } from './number';
import { spreadsheetError } from './spreadsheet';
import { readTimestamp, type TimestampStyle } from './timestamp';

export type CellStyle = NumberStyle & TimestampStyle;

const NULLS = { text: null, number: NULL_NUMBER, timestamp: NULL_TIMESTAMP, NullValue };
/** How databases write NULL. In a text column it could be a name. */
const NULL_WORD = /^(?:|null|\\N)$/i;
/** Accents, voicing marks and Hangul letters that macOS stores apart from what they belong to. */
const DECOMPOSED = /[\u0300-\u036F]|[\u1160-\u11FF]|[\u3099\u309A]/;

/** The value for a template, or a `CellFault`. A JSON cell with no type keeps its own. */
export function readCell(cell: unknown, type: ColumnType | undefined, style: CellStyle): unknown {
  if (cell === null) return NULLS[type ?? 'text'];
  if (typeof cell !== 'string') return type === undefined ? cell : readTypedCell(cell, type, style);
  const error = spreadsheetError(cell);
  if (error) return error;
  if (type === undefined || type === 'text') {
    return spreadsheetRounding(cell) ?? (DECOMPOSED.test(cell) ? cell.normalize() : cell);
  }
  const text = cell.trim();
  if (NULL_WORD.test(text)) return NULLS[type];
  return type === 'number' ? readNumber(text, style) : readTimestamp(text, style);
}

export function isNullValue(value: unknown): boolean {
  return value === null || value === '' || value instanceof NullValue;
}

function readTypedCell(cell: unknown, type: ColumnType, style: CellStyle): unknown {
  const isNumber = typeof cell === 'number' || cell instanceof Decimal;
  if (type === 'number' ? isNumber : type === 'timestamp' && cell instanceof Date) return cell;
  if (cell instanceof Map || Array.isArray(cell))
    return new CellFault(`is not ${type === 'text' ? type : `a ${type}`}`);
  return readCell(cellText(cell), type, style);
}

/** A cell that is not NULL, as a person would type it. */
export function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString();
  if (!(cell instanceof Map || Array.isArray(cell))) return String(cell);
  return JSON.stringify(cell, (_, value: unknown) =>
    value instanceof Map ? Object.fromEntries(value) : value,
  );
}
