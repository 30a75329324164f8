import { crc32, deflateRawSync } from 'node:zlib';
import type { Files } from './campaign-folder';

function littleEndian(...fields: (readonly [bytes: number, value: number])[]): Buffer {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

// prettier-ignore
export function zipOf(files: Files, { flags = 0, checksumOffBy = 0 } = {}): Buffer {
  const entries: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(bytes);
    const header = littleEndian(
      [2, 20], [2, flags], [2, 8], [4, 0], [4, (crc32(bytes) ^ checksumOffBy) >>> 0],
      [4, packed.length], [4, bytes.length], [2, name.length], [2, 0],
    );
    directory.push(littleEndian([4, 0x02014b50], [2, 20]), header, littleEndian([6, 0], [4, 0], [4, offset]), name);
    entries.push(littleEndian([4, 0x04034b50]), header, name, packed);
    offset += 4 + header.length + name.length + packed.length;
  }
  const [count, listing] = [Object.keys(files).length, Buffer.concat(directory)];
  const end = littleEndian([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...entries, listing, end]);
}

export interface WorkbookParts {
  /** By name, the XML of its rows. One whose name starts with `_` is hidden. */
  readonly sheets: Readonly<Record<string, string>>;
  /** The XML of each. */
  readonly strings?: readonly string[];
  /** By style from 1 on: the number of a built-in format, or a code. */
  readonly formats?: readonly (number | string)[];
  readonly from1904?: boolean;
}

export function workbookOf({ sheets, strings = [], formats = [], from1904 = false }: WorkbookParts): Buffer {
  const each = <Item>(items: readonly Item[], write: (item: Item, index: number) => string): string =>
    items.map(write).join('');
  const link = (kind: string, id: string): string =>
    `<Relationship Id="${id}" Type="http://example.com/${kind}" Target="${id}.xml"/>`;
  const names = Object.keys(sheets);
  const sheet = (name: string, index: number): string =>
    `<sheet name="${name}" r:id="s${index}"${name.startsWith('_') ? ' state="hidden"' : ''}/>`;
  const code = (format: number | string, index: number): string =>
    typeof format === 'number' ? '' : `<numFmt numFmtId="${164 + index}" formatCode='${format}'/>`;
  const style = (format: number | string, index: number): string =>
    `<xf numFmtId="${typeof format === 'number' ? format : 164 + index}"/>`;
  return zipOf({
    ...Object.fromEntries(
      Object.values(sheets).map((rows, index) => [
        `xl/s${index}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook><workbookPr date1904="${from1904}"/><sheets>${each(names, sheet)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_, index) => link('worksheet', `s${index}`))}${link('styles', 'styles')}${link('sharedStrings', 'strings')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, code)}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/>${each(formats, style)}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${each(strings, (text) => `<si>${text}</si>`)}</sst>`,
  });
}
