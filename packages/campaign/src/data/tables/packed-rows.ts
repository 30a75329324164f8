import { type KeyChains, sharedInts } from '@rplkit/engine';
import type { LazyRecord } from '../../records/data-file';
import { type PackedTexts, textAt, TextPacker } from '../../records/packed-texts';
import { splitPlain } from '../../records/split-delimited';
import type { Recipient } from '../api';

/** The rows of a file in little more than its own size. Threads that are handed this share its memory. */
export interface PackedRows {
  /** That of delimited text; undefined for JSON. */
  readonly separator: string | undefined;
  /** Of the file's columns; for JSON, the keys of all rows. */
  readonly names: readonly string[];
  readonly texts: PackedTexts;
  /** By position, its number and line in the file. */
  readonly rows: Int32Array;
  readonly lines: Int32Array;
  /** For an extension table. */
  readonly byKey?: KeyChains;
}

/** Decoding drops it from every file, so no cell holds it, and no plain line starts with it. */
const BEFORE_CELL = '\0';

export class RowPacker {
  private readonly texts = new TextPacker();
  private readonly rows: number[] = [];
  private readonly lines: number[] = [];

  add({ row, line = 0, cells, plain, json = '' }: LazyRecord): void {
    this.texts.add(cells ? BEFORE_CELL + cells.join(BEFORE_CELL) : (plain ?? json));
    this.rows.push(row);
    this.lines.push(line);
  }

  finish(names: readonly string[], separator: string | undefined): PackedRows {
    return {
      separator,
      names,
      texts: this.texts.finish(),
      rows: shared(this.rows),
      lines: shared(this.lines),
    };
  }
}

export function recordAt({ separator, texts, rows, lines }: PackedRows, position: number): Recipient {
  const [row, line, text] = [rows[position] ?? 0, lines[position] ?? 0, textAt(texts, position)];
  if (separator === undefined) return { row, line, json: text };
  const cells = text.startsWith(BEFORE_CELL) ? text.slice(1).split(BEFORE_CELL) : splitPlain(text, separator);
  return { row, line, cells };
}

function shared(numbers: readonly number[]): Int32Array {
  const copy = sharedInts(numbers.length);
  copy.set(numbers);
  return copy;
}
