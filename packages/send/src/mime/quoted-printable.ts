const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const EQUALS = 0x3d;
const TILDE = 0x7e;
const HEX = Buffer.from('0123456789ABCDEF');

/** A line has 76 characters at most, and the last may be the `=` that says it goes on. */
const LINE_LENGTH = 75;

export function maxEncodedLength(length: number): number {
  return Math.ceil(length * 3.2) + 8;
}

/**
 * Writes the first `length` bytes of `source` at `start` as RFC 2045's quoted-printable text, with any line end as
 * CRLF, and gives where it stopped.
 */
export function encodeQuotedPrintable(
  source: DataView,
  length: number,
  target: DataView,
  start: number,
): number {
  let to = start;
  let lineEnd = start + LINE_LENGTH;
  for (let from = 0; from < length;) {
    // Most bytes stand for themselves, and copying those four at a time is twice as fast.
    const stop = Math.min(length, from + lineEnd - to) - 3;
    for (; from < stop; from += 4, to += 4) {
      const four = source.getInt32(from, true);
      if (!areAllPlain(four)) break;
      target.setInt32(to, four, true);
    }

    // Then one at a time, through the next that does not.
    for (let isPlain = true; isPlain && from < length;) {
      const byte = source.getUint8(from++);
      isPlain = byte >= SPACE ? byte <= TILDE && byte !== EQUALS : byte === TAB;
      if (byte === LF || byte === CR) {
        if (byte === CR && from < length && source.getUint8(from) === LF) from++;
        to = writeLineEnd(target, protectLastBlank(target, to, lineEnd));
        lineEnd = to + LINE_LENGTH;
        break;
      }
      const isFull = to + (isPlain ? 1 : 3) > lineEnd;
      if (isFull) {
        to = writeSoftBreak(target, to);
        lineEnd = to + LINE_LENGTH;
      }
      if (isPlain) target.setUint8(to++, byte);
      else to = writeEscape(target, to, byte);
      if (isFull) break;
    }
  }
  return protectLastBlank(target, to, lineEnd);
}

/** Whether each of four bytes is from space to `~`, and none is `=`. Each test sets the top bit of a byte that fails. */
function areAllPlain(four: number): boolean {
  const belowSpace = (four - 0x20202020) | 0;
  const aboveTilde = (four + 0x01010101) | four;
  const isEquals = ((four ^ 0x3d3d3d3d) - 0x01010101) | 0;
  return ((belowSpace | aboveTilde | isEquals) & 0x80808080) === 0;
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
