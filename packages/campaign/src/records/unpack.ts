import { fileError } from '../file-error';
import { checkStatedSize, gunzip } from './archives/gzip';
import type { Zip } from './archives/zip';
import { type Bytes, bytesInMemory, type Chunk, readAll } from './bytes';
import type { DataFile, SheetRows } from './data-file';

/** What a file holds, inside any archive. Its bytes tell which it is, whatever it is named. */
export type Content = Text | Sheet;

export interface Text {
  /** Of the file that holds the text itself. */
  readonly name: string;
  chunks(): AsyncIterable<Chunk>;
}

export interface Sheet {
  rows(): AsyncIterable<SheetRows>;
}

/* eslint-disable no-control-regex */
const GZIP = /^\x1F\x8B/;
const ZIP = /^PK(?:\x03\x04|\x05\x06)/;
const UNREADABLE_KINDS: readonly (readonly [start: RegExp, description: string])[] = [
  [
    /^\xD0\xCF\x11\xE0/,
    'This is an .xls workbook, or one with a password. Save it as CSV, or as .xlsx with no password.',
  ],
  [/^[^]{257}ustar[\0 ]/, 'This is a tar archive. Unpack it, or pack the one file as .gz or .zip.'],
  [
    /^(?:7z\xBC\xAF|Rar!\x1A|BZh\d1AY|\xFD7zXZ|\x28\xB5\x2F\xFD)/,
    'Only .gz and .zip archives are read. Unpack it first.',
  ],
  [GZIP, 'This is an archive inside an archive. Unpack it first.'],
];
/* eslint-enable no-control-regex */
const NAMES_LISTED = 5;

export async function unpack(file: DataFile): Promise<Content> {
  const content = await contentOf(file);
  if ('rows' in content || file.settings.sheet === undefined) return content;
  throw fileError('data', file.name, `It has no sheet ${file.settings.sheet}: it is not an .xlsx workbook.`);
}

export async function isPacked(bytes: Bytes): Promise<boolean> {
  const start = await startOf(bytes.chunks());
  return GZIP.test(start) || ZIP.test(start);
}

async function contentOf(file: DataFile): Promise<Content> {
  const name = file.settings.file.replace(/\.(?:gz|gzip|zip)$/i, '');
  const start = await startOf(file.chunks());
  if (GZIP.test(start)) {
    await checkStatedSize(file);
    return innermost(file, { name, chunks: () => gunzip(file) });
  }
  if (!ZIP.test(start)) return textOnly(file, start, { name, chunks: () => file.chunks() });
  const zip = await openZip(file, file);
  if (isWorkbook(file, zip)) return sheetOf(file, zip);
  const [only, ...others] = zip.names;
  if (only !== undefined && others.length === 0)
    return innermost(file, { name: only, chunks: () => zip.chunks(only) });
  const listed = zip.names.slice(0, NAMES_LISTED).join(', ') + (others.length < NAMES_LISTED ? '' : ', …');
  const found = only === undefined ? 'none' : `${zip.names.length}: ${listed}`;
  throw fileError('data', file.name, `An archive must hold exactly one file, and this has ${found}.`);
}

/** The one file of an archive, which may be a workbook. */
async function innermost(file: DataFile, inner: Text): Promise<Content> {
  const start = await startOf(inner.chunks());
  if (!ZIP.test(start)) return textOnly(file, start, inner);
  // A workbook is read from its end, which a stream cannot do.
  const zip = await openZip(file, bytesInMemory(await readAll(inner.chunks())));
  if (isWorkbook(file, zip)) return sheetOf(file, zip);
  throw fileError('data', file.name, 'This is an archive inside an archive. Unpack it first.');
}

function textOnly(file: DataFile, start: string, text: Text): Text {
  const [, description] = UNREADABLE_KINDS.find(([pattern]) => pattern.test(start)) ?? [];
  if (description) throw fileError('data', file.name, description);
  return text;
}

function isWorkbook(file: DataFile, { names }: Zip): boolean {
  if (names.includes('xl/workbook.xml')) return true;
  if (!names.some((name) => /^(?:mimetype|xl\/workbook\.bin|Index\/Document\.iwa)$/.test(name))) return false;
  throw fileError('data', file.name, 'This kind of workbook is not read. Save it as .xlsx or CSV.');
}

async function startOf(chunks: AsyncIterable<Chunk>): Promise<string> {
  for await (const { bytes } of chunks) return String.fromCharCode(...bytes.subarray(0, 300));
  return '';
}

async function openZip(file: DataFile, bytes: Bytes): Promise<Zip> {
  return (await import('./archives/zip')).Zip.open(file, bytes);
}

async function sheetOf(file: DataFile, zip: Zip): Promise<Sheet> {
  const { sheetRows } = await import('./workbook/sheet-rows');
  return { rows: () => sheetRows(file, zip) };
}
