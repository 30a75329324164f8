import { isUtf8 } from 'node:buffer';
import type { Attachment } from '@rplkit/campaign';
import { detectMimeType } from 'nodemailer/lib/mime-funcs';
import MimeNode from 'nodemailer/lib/mime-node';
import type { BodyWriter } from './body-writer';
import { oneLine } from './headers';

export interface Part {
  /** Its Content- headers, each folded and with no line end. */
  readonly headers: readonly string[];
  write(body: BodyWriter): void;
}

const BASE64_LINE = 76;
const MAX_NAME_LENGTH = 150;

/** What keeps text from going as it is. `=_` is in every boundary, and no encoded part can hold it. */
const NEEDS_ENCODING = /[^\t\n\r -~]|^.{77}|[ \t]$|=_/m;

export function textPart(subtype: 'plain' | 'html', text: string): Part {
  const type = `Content-Type: text/${subtype}; charset=utf-8`;
  if (NEEDS_ENCODING.test(text)) {
    const headers = [type, 'Content-Transfer-Encoding: quoted-printable'];
    return { headers, write: (body) => body.quotedPrintable(text) };
  }
  const headers = [type, 'Content-Transfer-Encoding: 7bit'];
  return { headers, write: (body) => body.ascii(text.replace(/\r\n?|\n/g, '\r\n')) };
}

/** A lone part stands for itself. `id` tells this send's boundaries from those of others. */
export function multipart(
  subtype: 'mixed' | 'alternative' | 'related',
  id: string,
  first: Part,
  rest: readonly Part[],
): Part {
  if (rest.length === 0) return first;
  const boundary = `--=_${subtype}-${id}`;
  const rootType = subtype === 'related' ? ' type="text/html";' : '';
  return {
    headers: [`Content-Type: multipart/${subtype};${rootType}\r\n boundary="${boundary}"`],
    write(body) {
      for (const part of [first, ...rest]) {
        body.ascii(`${part === first ? '' : '\r\n'}--${boundary}\r\n${part.headers.join('\r\n')}\r\n\r\n`);
        part.write(body);
      }
      body.ascii(`\r\n--${boundary}--\r\n`);
    },
  };
}

/** A file that every recipient gets is the same object in each message, so it is encoded once. */
const fileParts = new WeakMap<Attachment, Part>();

export function filePart(file: Attachment): Part {
  let part = fileParts.get(file);
  if (part === undefined) {
    const lines = inLines(file.base64);
    part = { headers: [fileHeaders(file)], write: (body) => body.bytes(lines) };
    fileParts.set(file, part);
  }
  return part;
}

function fileHeaders({ name, base64, cid }: Attachment): string {
  // The end of a name holds its extension.
  const filename = [...oneLine(name).replace(/ +/g, ' ')].slice(-MAX_NAME_LENGTH).join('') || 'attachment';
  // With another node as its root, a node adds no Date or Message-ID.
  const node = new MimeNode(typeOf(filename, base64), { filename, rootNode: new MimeNode() });
  if (cid !== undefined) node.setHeader('Content-ID', cid);
  node.setHeader('Content-Transfer-Encoding', 'base64');
  node.setHeader('Content-Disposition', cid === undefined ? 'attachment' : 'inline');
  return node.buildHeaders();
}

function typeOf(filename: string, base64: string): string {
  const type = detectMimeType(filename);
  // MIME allows no base64 for these, and without it the file would not arrive byte for byte.
  if (/^(message|multipart)\//.test(type)) return 'application/octet-stream';
  return type.startsWith('text/') && isUtf8(Buffer.from(base64, 'base64')) ? `${type}; charset=utf-8` : type;
}

function inLines(base64: string): Buffer {
  const breaks = Math.max(Math.ceil(base64.length / BASE64_LINE) - 1, 0);
  const bytes = Buffer.allocUnsafe(base64.length + 2 * breaks);
  bytes.write(base64, 'latin1');
  // From the last line back, each moves to its place.
  for (let line = breaks; line > 0; line--) {
    const from = line * BASE64_LINE;
    const to = from + 2 * line;
    bytes.copyWithin(to, from, Math.min(from + BASE64_LINE, base64.length));
    bytes[to - 2] = 0x0d;
    bytes[to - 1] = 0x0a;
  }
  return bytes;
}
