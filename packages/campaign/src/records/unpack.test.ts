import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { workbookOf, zipOf } from '../testing/archives';
import { outcomes } from '../testing/campaign-folder';

const CSV = 'A,B\nZoë,01\nAl,2\n';

function read(file, content, settings = '', template = '${A}|${B}') {
  const yaml = `text: body.txt\nprofile: { file: ${file}, ${settings} }`;
  return outcomes({ 'campaign.yaml': yaml, 'body.txt': template, [file]: content });
}

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...values) => `<row>${values.map(text).join('')}</row>`;
const ROWS = row('A', 'B') + row('Zoë', '01') + row('Al', '2');

describe('archives', () => {
  test.each([
    ['list.csv.gz', gzipSync(CSV)],
    ['list.csv', gzipSync(iconv.encode(CSV, 'utf16le', { addBOM: true }))],
    ['two-members.gz', Buffer.concat([gzipSync(CSV.slice(0, 7)), gzipSync(CSV.slice(7))])],
    ['list.jsonl.gz', gzipSync('{"A": "Zoë", "B": "01"}\n{"A": "Al", "B": 2}')],
    ['list.zip', zipOf({ 'a/': '', 'a/b.txt': CSV, '__MACOSX/a/._b.txt': 'x', 'a/.DS_Store': 'x' })],
    ['json.zip', zipOf({ 'b.json': '[{"A": "Zoë", "B": "01"}, {"A": "Al", "B": 2}]' })],
    ['book.zip', zipOf({ 'b.xlsx': workbookOf({ sheets: { One: ROWS } }) })],
    ['book.xlsx.gz', gzipSync(workbookOf({ sheets: { One: ROWS } }))],
  ])('%s reads as the plain file', async (file, content) => {
    expect(await read(file, content)).toEqual(['Zoë|01', 'Al|2']);
  });

  const large = CSV + `${'x'.repeat(1000)},1\n`.repeat(1100);

  test.each([
    [/exactly one file, and this has 2: a.csv, b.csv/, zipOf({ 'a.csv': CSV, 'b.csv': CSV })],
    [/exactly one file, and this has none/, zipOf({})],
    [/protected by a password/, zipOf({ 'a.csv': CSV }, { flags: 1 })],
    [/checksum of a.csv is wrong/, zipOf({ 'a.csv': CSV }, { checksumOffBy: 1 })],
    [/damaged or cut short/, zipOf({ 'a.csv': CSV }).subarray(0, 60)],
    [/damaged or cut short/, gzipSync(CSV).subarray(0, -10)],
    [/archive inside an archive/, gzipSync(gzipSync(CSV))],
    [/archive inside an archive/, zipOf({ 'a.zip': zipOf({ 'a.csv': CSV }) })],
    [/tar archive/, gzipSync(`${'a.csv'.padEnd(257, '\0')}ustar\0${CSV}`)],
    [/an .xls workbook/, Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 1])],
    [/Save it as .xlsx or CSV/, zipOf({ mimetype: 'x', 'content.xml': 'x' })],
    [/limit of 1 MB.*set unpackedMegabytes under profile/, gzipSync(large)],
    [/limit of 1 MB/, Buffer.concat([gzipSync(large), gzipSync('x,1\n')])],
    [/limit of 1 MB/, zipOf({ 'a.csv': large })],
    [/limit of 1 MB/, workbookOf({ sheets: { One: ROWS + row(large) } })],
  ])('is refused: %s', async (message, content) => {
    const [outcome, ...more] = await read('list.bin', content, 'unpackedMegabytes: 1');
    expect(outcome).toMatch(/^refused: list.bin: /);
    expect(outcome).toMatch(message);
    expect(more).toEqual([]);
  });

  test('with no setting, a small archive may not unpack to more than 100 MB', async () => {
    const zip = zipOf({ 'a.csv': CSV });
    zip.writeUInt32LE(101 * 2 ** 20, zip.indexOf('PK\x01\x02') + 24);
    expect(await read('list.zip', zip)).toEqual([expect.stringMatching(/more than the limit of 100 MB/)]);
  });
});

describe('workbooks', () => {
  const cell = (xml, parts = {}, settings = '', template = '${A}') =>
    read(
      'a.xlsx',
      workbookOf({ sheets: { One: `${row('A')}<row>${xml}</row>` }, ...parts }),
      settings,
      template,
    );

  test.each([
    ['19.899999999999999', 0, '19.9'],
    ['19.899999999999999', '#,##0.00 "days"', '19.90'],
    ['19.995', 2, '19.995'],
    ['5', '[$€-407] 0.00;[Red]-0.00', '5.00'],
    ['1E-7', 0, '0.0000001'],
    ['0.15', '0.0%', '0.15'],
    ['4.47912345678E+11', 0, '447912345678'],
    ['12345678901234567891', 0, '12345678901234567891'],
    ['1234567890123456.0', 0, '1234567890123456'],
    ['1234', '00000', '01234'],
    ['12345678', '00000\\-0000', '01234-5678'],
    ['46085', 14, '2026-03-04'],
    ['46085', '[$-F800]dddd\\, mmmm', '2026-03-04'],
    ['46085.645833333336', 'mm/dd/yy', '2026-03-04 15:30:00'],
    ['46085', 22, '2026-03-04 00:00:00'],
    ['59', 14, '1900-02-28'],
    ['0.645833333333333', 'h:mm AM/PM', '15:30:00'],
    ['1.5', '[h]:mm', '36:00:00'],
  ])('%s in the format %s is %s', async (value, format, expected) => {
    expect(await cell(`<c s="1"><v>${value}</v></c>`, { formats: [format] })).toEqual([expected]);
  });

  test.each([
    ['<c t="b"><v>1</v></c>', /^TRUE$/],
    ['<c t="str"><f>B1</f><v>a_x000D_\nb &amp; _x005F_x0041_</v></c>', /^a\nb & _x0041_$/],
    ['<c t="s"><v>1</v></c>', /^東京 tower$/],
    ['<x:c t="d"><x:v>2026-03-04T15:30:00</x:v></x:c>', /^2026-03-04T15:30:00$/],
    ['<c t="e"><v>#N/A</v></c>', /^failed: a.xlsx:2:1: Row 1, column A: "#N\/A" is a spreadsheet's error/],
    ['<c><f>1+1</f><v/></c>', /^failed: .*saved without its result/],
    ['<c><v>1.2345678901234568E+18</v></c>', /^failed: .*last digits are lost/],
    ['<c t="s"><v>2</v></c>', /^refused: a.xlsx: It is damaged/],
    ['<c><v>1</c>', /^refused: a.xlsx: It is damaged/],
  ])('%s reads as %s', async (xml, expected) => {
    const strings = ['<t>x</t>', '<r><t>東京</t></r><r><t> tower</t></r><rPh><t>とうきょう</t></rPh>'];
    expect(await cell(xml, { strings })).toEqual([expect.stringMatching(expected)]);
  });

  test('real dates and numbers do not depend on the settings for text', async () => {
    const settings = 'dateOrder: DMY, decimal: comma, timeZone: Asia/Tokyo, columns: { A: ';
    const date = [
      '<c s="1"><v>44623.5</v></c>',
      { formats: [14], from1904: true },
      `${settings}timestamp }`,
    ] as const;
    expect(await cell(...date, '${A?string("yyyy-MM-dd HH:mm z")}')).toEqual(['2026-03-04 03:00 UTC']);
    expect(await cell('<c><v>1.234</v></c>', {}, `${settings}number }`, '${A?c}')).toEqual(['1.234']);
  });

  test('cells keep their columns under a title, among gaps and beside notes', async () => {
    const at = (reference, value) => text(value).replace('<c', `<c r="${reference}"`);
    const rows = [
      row('Customers'),
      `<row r="3">${at('B3', 'A')}${at('C3', 'N')}${at('D3', 'B')}</row>`,
      `<row r="4">${at('B4', 'a')}${at('C4', 'n')}${at('D4', 'b')}</row>`,
      `<row r="5"><c r="B5" s="1"/></row>`,
      `<row r="6">${at('D6', 'only')}${at('AA6', 'a note')}</row>`,
      `<row r="9">${at('B9', '#REF!')}</row>`,
    ];
    expect(await read('a.xlsx', workbookOf({ sheets: { One: rows.join('') } }))).toEqual([
      'a|b',
      '|only',
      expect.stringMatching(/^failed: a.xlsx:9:1: Row 3, column A/),
    ]);
  });

  test('the sheet is the one named, or the first that is visible', async () => {
    const book = workbookOf({
      sheets: { _old: row('A', 'B') + row(1, 1), Spring: ROWS, 'Q 2': row('A', 'B') + row(2, 2) },
    });
    expect(await read('a.xlsx', book)).toEqual(['Zoë|01', 'Al|2']);
    expect(await read('a.xlsx', book, 'sheet: q 2')).toEqual(['2|2']);
    expect(await read('a.xlsx', book, 'sheet: Sprung')).toEqual([
      'refused: a.xlsx: It has no sheet Sprung. Did you mean Spring?',
    ]);
    expect((await read('a.xlsx', book, 'required: [SKU]'))[0]).toMatch(
      /no column SKU.* another sheet, set sheet/,
    );
    expect((await read('a.csv', CSV, 'sheet: Spring'))[0]).toMatch(/not an .xlsx workbook/);
  });

  test('shared strings are found across the pieces of a long sheet', async () => {
    const numbers = Array.from({ length: 2500 }, (_, index) => index);
    const strings = numbers.map((number) => `<t>${`é${number}`.padEnd(40, '.')}</t>`);
    const rows = numbers.map((number) => `<row><c t="s"><v>${(number * 7) % 2500}</v></c></row>`);
    const texts = await read(
      'a.xlsx',
      workbookOf({ sheets: { One: row('A') + rows.join('') }, strings }),
      '',
      '${A}',
    );
    expect(texts).toEqual(numbers.map((number) => `é${(number * 7) % 2500}`.padEnd(40, '.')));
  });
});
