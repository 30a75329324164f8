import { encodeQuotedPrintable, maxEncodedLength, SLACK } from './quoted-printable';

const FIRST_SIZE = 1 << 16;
const BEYOND_LATIN1 = /[\u0100-\uffff]/;

/** Bytes that grow at the end. It keeps its memory, so that a send allocates none for a body. */
class Growing {
  bytes = Buffer.allocUnsafeSlow(FIRST_SIZE);
  view = new DataView(this.bytes.buffer);

  makeRoom(used: number, more: number): void {
    if (used + more <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.ceil((used + more) * 1.25));
    this.bytes.copy(larger, 0, 0, used);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

/** Writes the body of one mail after another. */
export class BodyWriter {
  private readonly body = new Growing();
  private readonly source = new Growing();
  private length = 0;

  /** Valid until the next `clear`. */
  get written(): Buffer {
    return this.body.bytes.subarray(0, this.length);
  }

  clear(): void {
    this.length = 0;
  }

  ascii(text: string): void {
    this.body.makeRoom(this.length, text.length);
    this.length += this.body.bytes.write(text, this.length, 'latin1');
  }

  bytes(bytes: Uint8Array): void {
    this.body.makeRoom(this.length, bytes.length);
    this.body.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  quotedPrintable(text: string): void {
    const { body, source } = this;
    // Node holds such text as Latin-1, and copies it many times faster than it converts it.
    const encoding = BEYOND_LATIN1.test(text) ? 'utf8' : 'latin1';
    source.makeRoom(0, text.length * 3 + SLACK);
    const size = source.bytes.write(text, encoding);
    body.makeRoom(this.length, maxEncodedLength(encoding === 'utf8' ? size : size * 2));
    this.length = encodeQuotedPrintable(source.view, size, encoding, body.view, this.length);
  }
}
