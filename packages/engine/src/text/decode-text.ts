import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { diagnose, RplError, Source } from '@rplkit/syntax';
import { declaredEncoding } from '@rplkit/xml';
import { markedEncoding } from './detect-encoding';
import { byteText, decodeWindows1252, doubtAboutWindows1252 } from './windows-1252';

export interface DecodeOptions {
  /** From an HTTP header or a setting. It outranks a declaration in the text, but not a byte order mark. */
  readonly charset?: string | undefined;
  /** Whether it holds values rather than prose. By default its name tells. */
  readonly isData?: boolean;
}

const FTL_ENCODING = /^\s*<#ftl\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/;
const DATA_FILE = /\.(?:jsonl?|ndjson|ya?ml|[ct]sv)$/i;
const BYTES_SEARCHED = 1024;
const ADVICE = 'Save it as UTF-8.';

/** Java's names for encodings that the web calls otherwise. */
const JAVA_NAMES: readonly (readonly [RegExp, string])[] = [
  // The web reads these as Windows-1252, but a byte above 127 only shows that the label is wrong.
  [/^(?:(?:us-?)?ascii|ansi_x3\.4-1968|iso646-us)$/i, 'utf-8'],
  [/^(?:iso)?8859_(\d+)$/i, 'iso-8859-$1'],
  [/^(?:cp|ms)932$/i, 'shift_jis'],
  [/^(?:cp|ms)936$/i, 'gbk'],
  [/^euc_(jp|kr)$/i, 'euc-$1'],
];

/** The one place where users' bytes become text. A byte order mark is dropped; line ends are kept. */
export function decodeText(
  bytes: Uint8Array,
  name: string,
  { charset, isData = DATA_FILE.test(name) }: DecodeOptions = {},
): string {
  const marked = markedEncoding(bytes);
  const stated = marked ?? charset ?? declaredEncoding(bytes) ?? headerEncoding(bytes);
  const encoding = stated === undefined ? 'utf-8' : standardName(stated, name);
  // Editors keep a declaration of UTF-8 when they save in the system's code page, so it proves nothing.
  const guessed = encoding === 'utf-8' && marked === undefined && !isUtf8(bytes);
  if (!encoding.startsWith('utf-16') && bytes.includes(0)) throw notText(name);
  const text = guessed ? guessWindows1252(bytes, name, isData) : decodeAs(encoding, bytes, name);
  if (text.includes('\0')) throw notText(name);
  return text;
}

export function withoutByteOrderMark(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

function headerEncoding(bytes: Uint8Array): string | undefined {
  const declared = FTL_ENCODING.exec(byteText(bytes.subarray(0, BYTES_SEARCHED)))?.[1];
  // A header that was legible byte by byte is not in UTF-16.
  return declared !== undefined && /^utf-?16/i.test(declared) ? undefined : declared;
}

function standardName(label: string, name: string): string {
  try {
    return new TextDecoder(JAVA_NAMES.reduce((text, [java, web]) => text.replace(java, web), label)).encoding;
  } catch {
    throw encodingError(`The encoding "${label}" is not known. ${ADVICE}`, name);
  }
}

function decodeAs(encoding: string, bytes: Uint8Array, name: string): string {
  if (encoding === 'windows-1252') return decodeWindows1252(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const description = `This file is marked as ${encoding.toUpperCase()}, but the character here is not. ${ADVICE}`;
    throw encodingError(description, name, text, text.indexOf('\uFFFD'));
  }
}

function guessWindows1252(bytes: Uint8Array, name: string, isData: boolean): string {
  const doubt = doubtAboutWindows1252(bytes, isData);
  if (!doubt) return decodeWindows1252(bytes);
  const decoder = new TextDecoder();
  const offset = decoder.decode(bytes.subarray(0, doubt.offset)).length;
  throw encodingError(`${doubt.description} ${ADVICE}`, name, decoder.decode(bytes), offset);
}

function notText(name: string): RplError {
  const description = `This is not a text file: it holds zero bytes, as images, spreadsheets and UTF-32 do. ${ADVICE}`;
  return encodingError(description, name);
}

function encodingError(description: string, name: string, text = '', offset = 0): RplError {
  const start = Math.max(offset, 0);
  const diagnostic = diagnose('encoding', description, new Source(name, text), { start, end: start + 1 });
  return new RplError(text === '' ? { ...diagnostic, frame: '' } : diagnostic);
}
