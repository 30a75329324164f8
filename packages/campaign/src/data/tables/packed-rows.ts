import { type KeyChains, sharedInts } from '@rplkit/engine';
import { type PackedTexts, textAt, TextPacker } from '../../records/packed-texts';
import type { Recipient } from '../api';

/** The rows of a file in little more than its own size. Threads that are handed this share its memory. */
export interface PackedRows {
  readonly isJson: boolean;
  /** Of the file's columns; for JSON, the keys of all rows. */
  readonly names: readonly string[];
  readonly texts: PackedTexts;
  /** By position, its number and line in the file. */
  readonly rows: Int32Array;
  readonly lines: Int32Array;
  /** For an extension table. */
  readonly byKey?: KeyChains;
}

/** Decoding drops it from every file, so no cell holds it. */
const BETWEEN_CELLS = '\0';

export class RowPacker {
  private readonly texts = new TextPacker();
  private readonly rows: number[] = [];
  private readonly lines: number[] = [];

  add({ row, line = 0, cells, json = '' }: Recipient): void {
    this.texts.add(cells ? cells.join(BETWEEN_CELLS) : json);
    this.rows.push(row);
    this.lines.push(line);
  }

  finish(names: readonly string[], isJson: boolean): PackedRows {
    return { isJson, names, texts: this.texts.finish(), rows: shared(this.rows), lines: shared(this.lines) };
  }
}

export function recordAt({ isJson, texts, rows, lines }: PackedRows, position: number): Recipient {
  const [row, line, text] = [rows[position] ?? 0, lines[position] ?? 0, textAt(texts, position)];
  return isJson ? { row, line, json: text } : { row, line, cells: text.split(BETWEEN_CELLS) };
}

function shared(numbers: readonly number[]): Int32Array {
  const copy = sharedInts(numbers.length);
  copy.set(numbers);
  return copy;
}
