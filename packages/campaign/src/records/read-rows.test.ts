import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { outcomes } from '../testing/campaign-folder';

const TEMPLATE = '${profile.RIID_?c}|${profile.NAME}|${POINTS?c}|${profile.ZIP}';
const CLEAN = 'RIID_,NAME,POINTS,ZIP\n1,Zoë €,1234.5,01234\n2,"Al\nB",12,\n';
const EXPECTED = ['1|Zoë €|1234.5|01234', '2|Al\nB|12|'];

function read(content, { file = 'list.csv', settings = '', template = TEMPLATE } = {}) {
  const yaml = `text: body.txt\nprofile: { file: ${file}, columns: { POINTS: number }, ${settings} }`;
  return outcomes({ 'campaign.yaml': yaml, 'body.txt': template, [file]: content });
}

const semicolons = CLEAN.replaceAll(',', ';');
const withHeader = (header) => CLEAN.replace(/.*/, header);

describe('a file reads the same as the clean one', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'with a BOM': `\uFEFF${CLEAN}`,
      'in UTF-16 with tabs': iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf16le', { addBOM: true }),
      'in big-endian UTF-16 with no BOM': iconv.encode(CLEAN, 'utf16be'),
      'in Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
      'with decomposed accents': CLEAN.normalize('NFD'),
      'with CRLF': CLEAN.replaceAll('\n', '\r\n'),
      'with CR': CLEAN.replaceAll('\n', '\r'),
      'with no last line end': CLEAN.trimEnd(),
      'with semicolons and decimal commas': semicolons.replace('1234.5', '1.234,5'),
      'with bars': CLEAN.replaceAll(',', '|'),
      'with a space after each comma': CLEAN.replaceAll(',', ', '),
      "with Excel's sep line": `sep=;\r\n${semicolons}`,
      'with a title': `Customers, spring; "all"\n\n${CLEAN}`,
      'with padded export details': `Report,,,\nSorted by,RIID_,,\n,,,\n${CLEAN}`,
      'with empty rows': `${CLEAN.replace('\n2', '\n\n  \n2')},,,\n,,,\n`,
      'with empty last columns': 'RIID_,NAME,POINTS,ZIP,,\n1,Zoë €,1234.5,01234,,\n2,"Al\nB",12,,,\n',
      'with a separator after each row': 'RIID_,NAME,POINTS,ZIP\n1,Zoë €,1234.5,01234,\n2,"Al\nB",12,,\n',
      'with an unnamed first column': ',RIID_,NAME,POINTS,ZIP\n0,1,Zoë €,1234.5,01234\n1,2,"Al\nB",12,\n',
      'with headers in lower case and stray spaces': withHeader(' riid_ ," name ",points, zip'),
      'with headers as words': withHeader('Riid,Name,Points,Zip'),
    }),
  )('%s', async (_, content) => expect(await read(content)).toEqual(EXPECTED));

  const rows = [
    { RIID_: 1, NAME: 'Zoë €', POINTS: 1234.5, ZIP: '01234' },
    { riid_: '2', name: 'Al\nB', points: '12' },
  ];
  test.each([
    ['an array', 'list.json', JSON.stringify(rows)],
    ['an indented array in UTF-16', 'list.JSON', iconv.encode(JSON.stringify(rows, null, 2), 'utf16')],
    ['lines', 'list.jsonl', rows.map((row) => JSON.stringify(row)).join('\r\n\r\n')],
    ['lines in a .json file', 'list.json', rows.map((row) => JSON.stringify(row)).join('\n')],
    ['indented objects in a row', 'list.jsonl', rows.map((row) => JSON.stringify(row, null, 2)).join('\n')],
  ])('JSON as %s', async (_, file, content) => expect(await read(content, { file })).toEqual(EXPECTED));
});

test('a template written for lower-case headers reads upper-case ones', async () => {
  expect(await read(CLEAN, { template: '${profile.zip}${zip}' })).toEqual(['0123401234', '']);
});

test('columns that differ only in case stay apart', async () => {
  const template = '${profile.Name}${profile.name}${profile.NAME!"?"}';
  expect(await read('POINTS,Name,name\n1,a,b', { template })).toEqual(['ab?']);
  expect(await read('[{"Name":"a","name":"b"}]', { template, file: 'l.json' })).toEqual(['ab?']);
});

test('the header of a table of text is found under a title', async () => {
  const files = {
    'campaign.yaml': 'text: body.txt\nprofile: list.csv\ntables: { T: t.csv }',
    'body.txt': '<#data T as t><#fields SKU NAME>${t.SKU}=${t.NAME} </#data>',
    'list.csv': 'MAIL,CHANNEL\na@example.com,email\n',
    't.csv': 'Products, 2026;;\n;;\nsku;name;price\n01;Hat, red;1,5\n02;Cap, blue;2,5\n',
  };
  expect(await outcomes(files)).toEqual(['01=Hat, red 02=Cap, blue ']);
});

describe('encodings', () => {
  const list = (name, before = 0) =>
    `RIID_,NAME,POINTS,ZIP\n${`1,${'a'.repeat(999)},1,\n`.repeat(before)}2,${name},1,\n`;

  test('Windows-1252 is recognised far into a file', async () => {
    expect((await read(iconv.encode(list('Søren’s'), 'windows-1252'))).at(-1)).toBe('2|Søren’s|1|');
    expect((await read(iconv.encode(list('Søren’s', 300), 'windows-1252'))).at(-1)).toBe('2|Søren’s|1|');
  });

  test.each([
    'Þórður',
    'Conceição',
    'Hämäläinen',
    '„Gruß“',
    '«\u00A0Été\u00A0»',
    '5 m³ £20',
    '¿Qué?',
    '“É”…',
  ])('%s is taken for Windows-1252', async (name) =>
    expect(await read(iconv.encode(list(name), 'windows-1252'))).toEqual([`2|${name}|1|`]),
  );

  test('characters that straddle the pieces of a long line survive', async () => {
    const name = 'é😀'.repeat(60_000);
    expect(await read(list(name))).toEqual([`2|${name}|1|`]);
    expect(await read(iconv.encode(list(name), 'utf16'))).toEqual([`2|${name}|1|`]);
  });

  test.each([
    ['windows-1251', 'Оля'],
    ['windows-1250', 'Michał'],
    ['gbk', '王伟'],
    ['shift_jis', 'さくら'],
    ['euc-kr', '김민준'],
  ])('%s is not guessed, and a setting settles it', async (encoding, name) => {
    const bytes = iconv.encode(list(name), encoding);
    expect((await read(bytes))[0]).toMatch(
      /^failed: list.csv:2:1: Row 1, column NAME.*encoding.* under profile/,
    );
    expect(await read(bytes, { settings: `encoding: ${encoding}` })).toEqual([`2|${name}|1|`]);
  });
});

describe('a bad row fails alone', () => {
  test('in CSV', async () => {
    const rows = ['1,a,1', '2,a,b,1,', '3,"a,1,', '4,a,x,', '5,a,"1,234",', '6,a,1,1.23E+18', '7,"a",1,'];
    expect(await read(`RIID_,NAME,POINTS,ZIP\n\n${rows.join('\n')}`)).toEqual([
      'failed: list.csv:3:1: Row 1: It has 3 cells and the header has 4, so it ends before column ZIP.',
      'failed: list.csv:4:1: Row 2: It has 5 cells and the header has 4, so it goes on after column ZIP. A cell that holds "," must be in double quotes.',
      'failed: list.csv:5:1: Row 3: The quote that opens column NAME is not closed where the cell ends. Inside quotes, write a quote as "".',
      'failed: list.csv:6:1: Row 4, column POINTS: "x" is not a number.',
      'failed: list.csv:7:1: Row 5, column POINTS: "1,234" is ambiguous: it could be 1234 or 1.234. To settle it, set decimal: point or decimal: comma under profile in campaign.yaml.',
      expect.stringMatching(/^failed: list.csv:8:1: Row 6, column ZIP: "1.23E\+18" is a long number/),
      '7|a|1|',
    ]);
  });

  test.each([
    ['list.jsonl', '[1]\n{"POINTS":1,}\n{"POINTS":[1]}\n{"POINTS":"\n{"POINTS":2}'],
    ['list.json', '[[1],\n{"POINTS":1,},\n{"POINTS":[1]},\n"a,]",\n{"POINTS":2}]'],
  ])('in %s', async (file, content) => {
    expect(await read(content, { file, template: '${POINTS}' })).toEqual([
      expect.stringMatching(/:1:1: Row 1: Each row must be a JSON object/),
      expect.stringMatching(/:2:1: Row 2: Invalid JSON/),
      expect.stringMatching(/:3:1: Row 3, column POINTS: "\[1]" is not a number/),
      expect.stringMatching(/:4:1: Row 4: /),
      '2',
    ]);
  });
});

test('1.234 is doubted only where the file suggests decimal commas', async () => {
  const first = async (content, settings?) => (await read(content, { template: '${POINTS?c}', settings }))[0];
  expect(await first('A,POINTS\na,1.234')).toBe('1.234');
  expect(await first('A;POINTS\na;1.234\nb;2.5')).toBe('1.234');
  expect(await first('A;POINTS\na;1.234')).toMatch(/ambiguous/);
  expect(await first('A\tPOINTS\na\t1.234\nb\t2,5')).toMatch(/ambiguous/);
  expect(await first('A;POINTS\na;1.234', 'decimal: comma')).toBe('1234');
});

test('separator and headerLine settle what cannot be recognised', async () => {
  const settings = "separator: ';', headerLine: 3";
  expect(await read('POINTS;A\n1;old\nPOINTS;A\n2;x,y', { settings, template: '${A}' })).toEqual(['x,y']);
});

test.each([
  ['list.csv', '', /list.csv: This file has no header/],
  ['list.csv', 'PK\x03\x04…', /damaged or cut short/],
  ['list.csv', 'POINTS,A,A\n1,2,3', /list.csv:1:1: Two columns are named "A"/],
  ['list.json', '{"rows": [{"POINTS": 1}]}', /rows are inside "rows"/],
  ['list.json', '[{"POINTS": 1},\n', /cut short/],
  ['list.json', '[{"POINTS": 1,\n{"POINTS": 2}]', /list.json:1:1: The row that begins here never ends/],
])('%s holding %j is refused whole', async (file, content, message) => {
  expect(await read(content, { file })).toEqual([expect.stringMatching(message)]);
});

test('in a Windows-1252 file, a line that happens to be valid UTF-8 reads as the others do', async () => {
  const names = ['NESCAFÉ®', 'Zoë', 'RENÉ’S', 'Spaß“'];
  const legacy = iconv.encode(`NAME,POINTS\n${names.map((name) => `${name},1\n`).join('')}`, 'windows-1252');
  const pasted = ['Müller', 'Ștefan', 'Иван'];
  const content = Buffer.concat([legacy, Buffer.from(pasted.map((name) => `${name},1\n`).join(''))]);
  expect(await read(content, { template: '${NAME}' })).toEqual([...names, ...pasted]);
});
