import { expect, test } from 'vitest';
import { readConfig } from './read-config';

const BASE = 'html: body.html\nprofile: list.csv\n';
const read = (text) => readConfig(Buffer.from(text), 'campaign.yaml').config;

test('text is kept exactly as written', () => {
  const variables = 'A: 007, B: 1.50, C: true, D: null, E: 2026-03-04, F: 1e3, G: , 010: "x", __proto__: ~';
  const config = read(
    `${BASE}name: 2026\nsubject: 1.10 # a comment\nvariables: { ${variables} }\nstrict: true`,
  );
  expect(config).toMatchObject({ name: '2026', subject: '1.10', strict: true });
  expect(Object.entries(config.variables!).map((entry) => entry.join('='))).toEqual(
    'A=007 B=1.50 C=true D=null E=2026-03-04 F=1e3 G= 010=x __proto__=~'.split(' '),
  );
});

test('a key with nothing after it is absent', () => {
  expect(read(`${BASE}tables:\nsubject:\n`)).toEqual({ html: 'body.html', profile: 'list.csv' });
});

test('a BOM, UTF-16 and any line ends read the same', () => {
  expect(readConfig(Buffer.from(`\uFEFF${BASE}`, 'utf16le'), 'c').config).toEqual(read(BASE));
  expect(read(BASE.replaceAll('\n', '\r'))).toEqual(read(BASE));
  expect(read(BASE.replaceAll('\n', '\r\n'))).toEqual(read(BASE));
});

test('an error shows its line', () => {
  expect(() => read(`${BASE}subjet: Hi`)).toThrow(
    expect.objectContaining({
      message: 'campaign.yaml:3:1: A campaign has no key subjet. Did you mean subject?',
      frame: '2 | profile: list.csv\n3 | subjet: Hi\n  | ^^^^^^',
    }),
  );
});

test.each([
  ['timezone: UTC', '3:1: A campaign has no key timezone. Did you mean timeZone?'],
  ['sender: a@example.com', 'Did you mean from?'],
  ['tables:\n  T:\n    fiel: t.csv', '5:5: tables.T has no key fiel. Did you mean file?'],
  ['tables:\n  T: { file: t.csv, locale: de }', 'It belongs at the top level.'],
  ['tables:\n  T: { columns: {} }', '4:3: tables.T.file is missing.'],
  [
    'links: { file: l.csv, columns: { A: date } }',
    '3:37: links.columns.A must be one of text, number, timestamp. Did you mean timestamp?',
  ],
  ['limits: { renderMs: soon }', '3:21: limits.renderMs must be a whole number, without quotes.'],
  ['limits: { rendrMs: 1 }', 'Did you mean renderMs?'],
  ['strict: yes', '3:9: strict must be true or false.'],
  ['allowHosts: example.com', 'allowHosts must be a list'],
  ['allowHosts: ["a b"]', 'campaign.yaml:3:14: '],
  ['variables: { A: [1] }', '3:17: variables.A must be text.'],
  ['variables: { profile: x }', '3:14: profile is already the name of the profile.'],
  ['extensions: { campaign: c.csv }', 'campaign is already the name of a hash'],
  ['timeZone: Europe/Berln', '3:11: There is no time zone Europe/Berln. Did you mean Europe/Berlin?'],
  ['locale: German', 'campaign.yaml:3:9: The locale'],
  ['headers: { reply-to: a }', '3:12: headers cannot set reply-to'],
  ['headers: { "X A": a }', 'with no space or colon'],
  ['images: cdn.example.com', 'images must be embed, or a URL'],
  ['variables: { A: { file: a, text: b } }', 'takes either file or text'],
  ['variables: { A: { fiel: a } }', 'variables.A has no key fiel. Did you mean file?'],
  ['attachments: [{ file: a, nam: b }]', 'attachments.0 has no key nam. Did you mean name?'],
  ['rules: { a: warn }', 'must be one of off, warning, error'],
  ['version: 2\nnewKey: 1', '3:10: This campaign is in version 2 of the format'],
  ['html: other.html', '3:1: This key is given twice.'],
  ['subject: Sale: today', "goes in 'single quotes'"],
  ['subject: [Sale] today', "goes in 'single quotes'"],
  ['subject: *Sale*', "put it in 'single quotes'"],
  ['subject: !Sale today', "goes in 'single quotes'"],
  ['subject: Our #1 offer', '3:14: YAML reads # and all after it as a comment.'],
  ['variables:\n  COLOUR: #ff0000', '4:11: YAML reads # and all after it as a comment.'],
  ['subject:\u00A0Hi', 'Line 3 has a no-break space'],
  ['tables: &a { T: *a }', 'campaign.yaml:3:'],
])('%j is refused', (line, message) => expect(() => read(BASE + line)).toThrow(message));

test.each([
  ['', 'profile is missing'],
  ['- a', 'A campaign must be keys and values'],
  ['profile: list.csv', 'needs html or text'],
  ['html: a\nprofil: list.csv', 'Did you mean profile?'],
])('the whole file %j is refused', (text, message) => expect(() => read(text)).toThrow(message));
