import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { decodeWindows1252, detectEncoding, doubtAboutWindows1252 } from '@rplkit/engine';
import type { Chunk } from './bytes';

/** Stands for bytes that could not be read, so that their row fails and the others go on. No text holds it. */
export const UNREADABLE = '\uFFFF';

export interface TextChunk {
  readonly text: string;
  readonly progress: number;
}

interface Decoder {
  push(bytes: Uint8Array): string;
  end(): string;
}

/** `É®`, `É’` or `ß“` at the end of a Latin word. These bytes are also UTF-8, for a lone letter of another script. */
const ACCIDENTAL_UTF8 = /(?<=[A-Za-z])[\xC7\xC9-\xCB\xCE-\xDF][\x80-\xBF]/g;

/** The text of a file in pieces, with no byte order mark, no NUL padding, and line feeds for all line ends. */
export async function* decodeChunks(
  chunks: AsyncIterable<Chunk>,
  encoding: string | undefined,
): AsyncGenerator<TextChunk> {
  let decoder: Decoder | undefined;
  let afterReturn = false;
  const tidy = (text: string): string => {
    if (text === '') return text;
    const rest = afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    afterReturn = text.endsWith('\r');
    const lines = rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest;
    return lines.includes('\0') ? lines.replace(/\0+/g, '') : lines;
  };
  for await (const { bytes, progress } of chunks) {
    const start = !decoder && hasUtf8Mark(bytes) ? 3 : 0;
    decoder ??= chooseDecoder(bytes, encoding);
    yield { text: tidy(decoder.push(bytes.subarray(start))), progress };
  }
  yield { text: tidy(decoder?.end() ?? ''), progress: 1 };
}

function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

function chooseDecoder(head: Uint8Array, encoding: string | undefined): Decoder {
  const detected = detectEncoding(head);
  if (detected.startsWith('utf-16')) return statedDecoder(detected);
  if (encoding === undefined || hasUtf8Mark(head)) return new GuessingDecoder();
  return statedDecoder(encoding);
}

function statedDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding);
  if (decoder.encoding === 'windows-1252') return { push: decodeWindows1252, end: () => '' };
  const marked = (text: string): string => text.replaceAll('\uFFFD', UNREADABLE);
  return {
    push: (bytes) => marked(decoder.decode(bytes, { stream: true })),
    end: () => marked(decoder.decode()),
  };
}

/** Judges line by line, since a list can be plain ASCII for a million rows before its first accent. */
class GuessingDecoder implements Decoder {
  private held: Buffer = Buffer.alloc(0);
  /** After one line that is neither UTF-8 nor Windows-1252, no other is taken for Windows-1252. */
  private inDoubt = false;
  private hasLegacyLines = false;

  push(bytes: Uint8Array): string {
    const all = Buffer.concat([this.held, bytes]);
    const cut = safeCut(all);
    this.held = all.subarray(cut);
    return this.decode(all.subarray(0, cut));
  }

  end(): string {
    return this.decode(this.held);
  }

  private decode(bytes: Buffer): string {
    this.hasLegacyLines ||= !isUtf8(bytes);
    if (!this.hasLegacyLines || isAscii(bytes)) return bytes.toString();
    const lines = bytes
      .toString('latin1')
      .split(/(?<=[\r\n])/)
      .map((line) => Buffer.from(line, 'latin1'));
    this.inDoubt ||= lines.some((line) => !isUtf8(line) && isDoubtful(line));
    return lines.map((line) => this.decodeLine(line)).join('');
  }

  private decodeLine(line: Buffer): string {
    if (isUtf8(line) && !isUtf8ByAccident(line)) return line.toString();
    return this.inDoubt
      ? line.toString('latin1').replace(/[\x80-\xFF]/g, UNREADABLE)
      : decodeWindows1252(line);
  }
}

function isUtf8ByAccident(line: Buffer): boolean {
  return !isAscii(line) && !/[\x80-\xFF]/.test(line.toString('latin1').replace(ACCIDENTAL_UTF8, ''));
}

function isDoubtful(line: Buffer): boolean {
  return doubtAboutWindows1252(line, true) !== undefined;
}

const LONGEST_HELD_LINE = 1 << 16;

/** After the last whole line; in a very long line, before the last character, which may be incomplete. */
function safeCut(bytes: Buffer): number {
  const afterLine = Math.max(bytes.lastIndexOf(10), bytes.lastIndexOf(13)) + 1;
  if (bytes.length - afterLine <= LONGEST_HELD_LINE) return afterLine;
  const tail = bytes.length - 4;
  return (
    tail +
    Math.max(
      0,
      bytes.subarray(tail).findLastIndex((byte) => (byte & 0xc0) !== 0x80),
    )
  );
}
