import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { faultOf } from '../testing/fixtures';
import { decodeText } from './decode-text';
import { detectEncoding } from './detect-encoding';

const TEXT = '<p>„Gruß“ – «\u00A0café\u00A0» 5 €</p>\r\nŒuvre ÄÖÜäöüß ©®½¼\n';

describe('decodeText', () => {
  it.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['utf-16be', false],
    ['windows-1252', false],
  ])('reads %s (byte order mark: %s)', (encoding, addBOM) => {
    const bytes = iconv.encode(TEXT, encoding, { addBOM });
    expect(decodeText(bytes, 'a')).toBe(TEXT);
    expect(detectEncoding(bytes)).toBe(encoding);
  });

  it('knows every character of Windows-1252', () => {
    const bytes = Buffer.from(Array.from({ length: 255 }, (_, index) => index + 1));
    const defined = bytes.filter((byte) => ![0x81, 0x8d, 0x8f, 0x90, 0x9d].includes(byte));
    expect(decodeText(defined, 'a', { charset: 'cp1252' })).toBe(
      iconv.decode(Buffer.from(defined), 'cp1252'),
    );
  });

  it.each([
    ['<?xml version="1.0" encoding="ISO-8859-2"?><a>Łódź</a>', 'iso-8859-2'],
    ['<#ftl encoding="Shift_JIS">日本語', 'shift_jis'],
    ['<#ftl encoding="ISO8859_15">€', 'iso-8859-15'],
    ['<?xml version="1.0" encoding="UTF-8"?><a>é €</a>', 'windows-1252'],
    ['<?xml version="1.0" encoding="us-ascii"?><a>é</a>', 'utf-8'],
    ['<?xml version="1.0" encoding="US-ASCII"?><a>é</a>', 'windows-1252'],
    ['£off today†<p>†Terms apply, ÄÖÜ ····</p>', 'windows-1252'],
    ['<?xml version="1.0" encoding="UTF-16"?><a>é</a>', 'utf-8'],
    ['<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'utf-16'],
  ])('reads %s saved as %s', (text, encoding) => {
    expect(decodeText(iconv.encode(text, encoding), 'a')).toBe(text);
  });

  it.each([
    ['mixes encodings', Buffer.concat([Buffer.from('é\nab'), Buffer.from([0xe9])]), 2, 3],
    ['does not look like Windows-1252', iconv.encode('x Привет', 'cp1251'), 1, 3],
    ['does not look like Windows-1252', iconv.encode('x Дана Барети', 'cp1251'), 1, 3],
    ['does not look like Windows-1252', iconv.encode('x 北京欢迎你', 'gbk'), 1, 3],
    ['marked as UTF-8', Buffer.from([0xef, 0xbb, 0xbf, 0x61, 0xe9, 0x61]), 1, 2],
    ['not a text file', Buffer.from('PK\x03\x04\x14\0\0\0\x08\0\0\0'), 1, 1],
    ['not a text file', iconv.encode('abc', 'utf-32le', { addBOM: true }), 1, 1],
    ['"klingon" is not known', Buffer.from('<#ftl encoding="klingon">'), 1, 1],
  ])('says: %s', async (words, bytes, line, column) => {
    const error = await faultOf(() => decodeText(bytes, 'a.htm'));
    expect(error).toMatchObject({ code: 'encoding', document: 'a.htm', line, column });
    expect(error.message).toContain(words);
  });
});

it.each([
  ['{"name": "Дана"}', 'cp1251', 'a.json'],
  ['name: Дана Барети', 'cp1251', 'a.yaml'],
  ['name: Michał', 'cp1250', 'a.yml'],
])('refuses the short value in %s saved as %s', async (text, encoding, name) => {
  const error = await faultOf(() => decodeText(iconv.encode(text, encoding), name));
  expect(error.message).toContain('does not look like Windows-1252');
});

it('detectEncoding accepts a piece that ends inside a character', () => {
  expect(detectEncoding(Buffer.from('ab€').subarray(0, 4))).toBe('utf-8');
});
