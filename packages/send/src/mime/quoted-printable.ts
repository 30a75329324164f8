const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const EQUALS = 0x3d;
const TILDE = 0x7e;
const HEX = Buffer.from('0123456789ABCDEF');

/** A line has 76 characters at most, and the last may be the `=` that says it goes on. */
const LINE_LENGTH = 75;

/** The encoder reads and writes a little past the end of what it keeps. */
export const SLACK = 8;

export function maxEncodedLength(utf8Length: number): number {
  return Math.ceil(utf8Length * 3.2) + SLACK;
}

/**
 * Writes the first `length` bytes of `source` at `start` as RFC 2045's quoted-printable text in UTF-8, with any line
 * end as CRLF, and gives where it stopped.
 */
export function encodeQuotedPrintable(
  source: DataView,
  length: number,
  encoding: 'utf8' | 'latin1',
  target: DataView,
  start: number,
): number {
  let to = start;
  let lineEnd = start + LINE_LENGTH;
  for (let from = 0; from < length;) {
    const plain = copyPlain(source, from, Math.min(length - from, lineEnd - to), target, to);
    from += plain;
    to += plain;
    if (from === length) break;

    const byte = source.getUint8(from++);
    if (byte === LF || byte === CR) {
      if (byte === CR && from < length && source.getUint8(from) === LF) from++;
      to = writeLineEnd(target, protectLastBlank(target, to, lineEnd));
      lineEnd = to + LINE_LENGTH;
      continue;
    }
    const isPlain = byte >= SPACE ? byte <= TILDE && byte !== EQUALS : byte === TAB;
    const width = isPlain ? 1 : byte >= 0x80 && encoding === 'latin1' ? 6 : 3;
    if (to + width > lineEnd) {
      to = writeSoftBreak(target, to);
      lineEnd = to + LINE_LENGTH;
    }
    if (width === 1) target.setUint8(to++, byte);
    else if (width === 3) to = writeEscape(target, to, byte);
    else to = writeEscape(target, writeEscape(target, to, 0xc0 | (byte >> 6)), 0x80 | (byte & 0x3f));
  }
  return protectLastBlank(target, to, lineEnd);
}

/** Copies bytes that stand for themselves, at most `limit`, and counts them. Four at a time is much faster than one. */
function copyPlain(source: DataView, from: number, limit: number, target: DataView, to: number): number {
  for (let count = 0; count < limit; count += 4) {
    const four = source.getInt32(from + count, true);
    target.setInt32(to + count, four, true);
    // Each test sets the top bit of the first byte that fails it.
    const belowSpace = (four - 0x20202020) | 0;
    const aboveTilde = (four + 0x01010101) | four;
    const isEquals = ((four ^ 0x3d3d3d3d) - 0x01010101) | 0;
    const failures = (belowSpace | aboveTilde | isEquals) & 0x80808080;
    if (failures !== 0) {
      const lowestBit = 31 - Math.clz32(failures & (~failures + 1));
      return Math.min(count + (lowestBit >> 3), limit);
    }
  }
  return limit;
}

/** Mail servers may drop a space or a tab that ends a line. */
function protectLastBlank(target: DataView, to: number, lineEnd: number): number {
  if (to === lineEnd - LINE_LENGTH) return to;
  const last = target.getUint8(to - 1);
  if (last !== SPACE && last !== TAB) return to;
  return writeEscape(target, to + 1 > lineEnd ? writeSoftBreak(target, to - 1) : to - 1, last);
}

function writeEscape(target: DataView, to: number, byte: number): number {
  target.setUint8(to, EQUALS);
  target.setUint8(to + 1, HEX[byte >> 4] ?? 0);
  target.setUint8(to + 2, HEX[byte & 15] ?? 0);
  return to + 3;
}

function writeSoftBreak(target: DataView, to: number): number {
  target.setUint8(to, EQUALS);
  return writeLineEnd(target, to + 1);
}

function writeLineEnd(target: DataView, to: number): number {
  target.setUint16(to, (CR << 8) | LF);
  return to + 2;
}
