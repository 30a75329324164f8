import { findTimeZone } from '@rplkit/format';
import { expect, it } from 'vitest';
import { root, run } from '../stylesheet.fixture';

const ask = (call, setup = {}) =>
  run(root(`<xsl:value-of xmlns:d="http://exslt.org/dates-and-times" select="d:${call}"/>`), setup);

// The expected texts are those of JDK 17, in UTC.
it.each([
  ["date('2026-03-09T23:05:00-05:00')", '2026-03-09-05:00'],
  ["time('2026-03-09T23:05:00.123+01:00')", '23:05:00+01:00'],
  ["year('-0044-03-15')", '-44'],
  ["month-in-year('2026-03')", '3'],
  ["monthName('--03--')", 'March'],
  ["week-in-year('2026-12-31')", '1'],
  ["day-in-month('---09')", '9'],
  ["day-in-week('2026-03-09')", '2'],
  ["day-of-week-in-month('2026-03-09')", '2'],
  ["day-abbreviation('2026-03-09')", 'Mon'],
  ["hour-in-day('14:05:00Z')", '14'],
  ["format-date('2026-03-09T23:05:00-05:00', 'd MMM HH:mm z')", '9 Mar 23:05 GMT-05:00'],
  ["format-date('2026-03-09+02:00', 'd HH:mm')", '9 02:00'],
  ["format-date('10:11:12', 'd HH:mm')", ' 10:11'],
  ["format-date(absent, 'd')", ''],
])('%s is "%s"', (call, expected) => {
  const warnings = [];
  expect(ask(call, { warnings })).toBe(expected);
  expect(warnings).toEqual([]);
});

it.each([
  ["day-in-month('2026-02-30')", 'NaN'],
  ["day-name('20260309')", ''],
  ["year('09/03/2026')", '9'],
  ["format-date('2026-03-09 10:11:12', 'd HH:mm')", '9 00:00'],
  ["format-date('2026-03-09T23:05:00.5Z', 'd HH:mm')", '9 00:00'],
])('%s is "%s", with a warning', (call, expected) => {
  const warnings = [];
  expect(ask(call, { warnings })).toBe(expected);
  expect(warnings).toHaveLength(1);
});

it("reads the host's clock in its zone", () => {
  const clock = () => ({ time: Date.UTC(2025, 0, 1, 3), zone: findTimeZone('America/New_York') });
  const answers = ['date-time()', 'date()', 'year()', 'leap-year()'].map((call) => ask(call, { clock }));
  expect(answers).toEqual(['2024-12-31T22:00:00-05:00', '2024-12-31-05:00', '2024', 'true']);
});

it('explains a wrong pattern and a function that the JDK lacks', () => {
  expect(() => ask("format-date('2026-03-09', 'short')")).toThrow('format-date(): "o" means nothing');
  expect(() => ask("add('2026-03-09', 'P1D')")).toThrow('The JDK has only these');
});
