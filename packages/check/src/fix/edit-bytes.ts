import { decodeText, RplError } from '@rplkit/engine';
import type { Edit } from '../finding';

const FOREIGN_TEXT = /([\u0080-\u009f\u00a1-\uffff]+)/;

/** Where a text's offset lies in its bytes, and how new text is spelt there. */
interface Layout {
  offsetOf(offset: number, old: string): number;
  encode(text: string): Buffer;
  lengthOf(text: string): number;
}

export function editText(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

/**
 * A file's bytes with edits made, and no other byte changed. The edits are in order and apart. Each way of laying
 * out text is tried until the result reads back as it should; with none, there is no result.
 */
export function editBytes(bytes: Buffer, name: string, edits: readonly Edit[]): Buffer | undefined {
  const text = decodeText(bytes, name);
  const wanted = editText(text, edits);
  for (const layout of layoutsOf(bytes, text)) {
    const pieces: Buffer[] = [];
    let at = 0;
    for (const edit of edits.flatMap(aroundForeignText)) {
      const old = text.slice(edit.start, edit.end);
      const start = layout.offsetOf(edit.start, old);
      pieces.push(bytes.subarray(at, start), layout.encode(edit.text));
      at = start + layout.lengthOf(old);
    }
    const result = Buffer.concat([...pieces, bytes.subarray(at)]);
    if (readsAs(result, name, wanted)) return result;
  }
  return undefined;
}

/** An edit as several that leave alone the text beyond ASCII which it keeps, so that none need be encoded. */
function aroundForeignText(edit: Edit): Edit[] {
  const [olds, texts] = [edit.old.split(FOREIGN_TEXT), edit.text.split(FOREIGN_TEXT)];
  if (olds.length !== texts.length) return [edit];
  let end = edit.start;
  return olds.flatMap((old, index) => {
    const text = texts[index] ?? '';
    end += old.length;
    return old === text ? [] : { start: end - old.length, end, old, text };
  });
}

function layoutsOf(bytes: Buffer, text: string): Layout[] {
  const counted = (encode: (text: string) => Buffer): Layout => ({
    // Counting from the end passes over a byte order mark.
    offsetOf: (offset) => bytes.length - encode(text.slice(offset)).length,
    lengthOf: (old) => encode(old).length,
    encode,
  });
  const latin1 = (piece: string): Buffer => Buffer.from(piece, 'latin1');
  const raw = bytes.toString('latin1');
  return [
    counted((piece) => Buffer.from(piece)),
    counted(latin1),
    counted((piece) => Buffer.from(piece, 'utf16le')),
    counted((piece) => Buffer.from(piece, 'utf16le').swap16()),
    // Shift JIS and its kin have no fixed width, but spell ASCII as itself.
    {
      ...counted(latin1),
      offsetOf: (offset, old) => raw.split(old, text.slice(0, offset).split(old).length).join(old).length,
    },
  ];
}

function readsAs(bytes: Buffer, name: string, text: string): boolean {
  try {
    return decodeText(bytes, name) === text;
  } catch (error) {
    if (error instanceof RplError) return false;
    throw error;
  }
}
