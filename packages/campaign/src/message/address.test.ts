import { expect, test } from 'vitest';
import { isAddress, plainAddress, readMailbox, whyNoAddress } from './address';

test.each(['a@example.com', "o'neil+tag@mail.example.co.uk", 'jörg@bücher.example'])(
  '%s is an address',
  (text) => expect(isAddress(text)).toBe(true),
);

test.each([
  '',
  'a',
  'a@example',
  'a..b@example.com',
  'a@-example.com',
  'a@10.0.0.1',
  'a b@example.com',
  'a@example.com,b@example.com',
  'a@example.com;b@example.com',
  'Al <a@example.com>',
  'a@example.com\n',
  'a@example.com\r\nBcc: b@example.com',
  `${'a'.repeat(300)}@example.com`,
])('%j is not', (text) => expect(isAddress(text)).toBe(false));

test.each([
  ['a@example.com', ''],
  ['Shop, Inc. <a@example.com>', 'Shop, Inc.'],
  ['"Big" or "Bigger" <a@example.com>', '"Big" or "Bigger"'],
  ['"The \\"Shop\\"" <a@example.com>', 'The "Shop"'],
  ['X <b@example.com>,\r\nBcc: Y <a@example.com>', 'X <b@example.com>, Bcc: Y'],
])('%j is one mailbox', (text, name) =>
  expect(readMailbox(text)).toEqual({ name, address: 'a@example.com' }),
);

test.each([
  'Lee, Al <a@example.com>',
  '"a@example.com" < a@example.com >;',
  'MAILTO:a@example.com ,',
  'Al <mailto:a@example.com>',
  '\u202Aa@\u00ADexample.com\u202C\u00A0',
  '\uFEFF a@example.com',
])('%j gives the plain address', (text) => expect(plainAddress(text)).toBe('a@example.com'));

test.each([
  ['', 'empty'],
  ['Al', 'no @'],
  ['b@example.com, Al <a@example.com>', 'more than one @'],
  ['a@example.com;b@example.com;', 'more than one @'],
  ['Al a@example.com', 'a space'],
  ['@example.com', 'nothing stands before'],
  ['a@example,com', 'no ending'],
  ['a@example.com.', 'domain is malformed'],
  ['a..b@example.com', 'before the @ is malformed'],
  ['X\r\nBcc: <a@example.com>', 'malformed'],
])('%j gives none: %s', (text, cause) => {
  expect([plainAddress(text), whyNoAddress(text)]).toEqual([undefined, expect.stringContaining(cause)]);
});
