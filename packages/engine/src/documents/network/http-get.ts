// Node's own `fetch` is not used: it knows no proxy, and takes a compressed reply that is cut short for a whole one.
import { isUtf8 } from 'node:buffer';
import { get as getPlain, type IncomingMessage } from 'node:http';
import { get as getSecure } from 'node:https';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import { bareAddress } from '../credentials';
import { agentThrough, proxyFor } from './proxy';

type Unpack = (packed: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const HEADERS = { accept: '*/*', 'accept-encoding': 'gzip, deflate', 'user-agent': 'node' };
const ZLIB_METHOD = 8;

const UNPACKERS: ReadonlyMap<string, Unpack> = new Map<string, Unpack>([
  ['gzip', promisify(gunzip)],
  ['x-gzip', promisify(gunzip)],
  ['br', promisify(brotliDecompress)],
  // Some servers leave out zlib's header.
  [
    'deflate',
    (packed, options) =>
      promisify(((packed[0] ?? 0) & 15) === ZLIB_METHOD ? inflate : inflateRaw)(packed, options),
  ],
]);

/** One request, with no redirect followed. Aborting lets go of a body that was not read to its end. */
export async function httpGet(
  url: URL,
  headers: Readonly<Record<string, string>>,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const proxy = proxyFor(url, process.env);
  const agent = proxy && (await agentThrough(proxy, url, signal));
  const get = url.protocol === 'https:' ? getSecure : getPlain;
  return new Promise((resolve, reject) => {
    let answered = false;
    const options = { agent, headers: { ...HEADERS, ...headers }, signal };
    const request = get(bareAddress(url.href), options, (response) => {
      answered = true;
      resolve(response);
    });
    request.on('error', (error: NodeJS.ErrnoException) => {
      // The server closed a connection that was kept open just as it was used again.
      const wasStale = !answered && request.reusedSocket && error.code === 'ECONNRESET';
      if (wasStale) resolve(httpGet(url, headers, signal));
      else reject(error);
    });
  });
}

/** Node reads a header as Latin-1, but servers write an address in UTF-8. */
export function locationOf({ headers: { location } }: IncomingMessage): string | undefined {
  if (location === undefined) return undefined;
  const bytes = Buffer.from(location, 'latin1');
  if (isUtf8(bytes)) return bytes.toString();
  return location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** The unpacked body, or nothing when it is too large. */
export async function bodyOf(response: IncomingMessage, maxBytes: number): Promise<Buffer | undefined> {
  if (Number(response.headers['content-length']) > maxBytes) return undefined;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > maxBytes) return undefined;
    chunks.push(chunk);
  }
  const codings = (response.headers['content-encoding'] ?? '').toLowerCase().split(',');
  let body: Buffer = Buffer.concat(chunks);
  try {
    for (const coding of codings.reverse()) {
      const unpack = body.length > 0 ? UNPACKERS.get(coding.trim()) : undefined;
      if (unpack) body = await unpack(body, { maxOutputLength: Math.min(maxBytes, 2 ** 31) });
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
  return body;
}
