import { expect, test } from 'vitest';
import { alone } from '../testing/check-files';

test.each([
  ['${d?string("YYYY-MM-dd")} ${s?date("yyyy-MM-DD")}', ['Write yyyy.', 'Write dd.']],
  ['${d?string("YYYY-MM-dd 00:00")}', ['Write yyyy.']],
  ['<#setting date_format="dd/mm/yyyy">${d?string["HH:MM"]}', ['write MM.', 'write mm.']],
])('reports %s', async (template, expected) => {
  expect(await alone(template)).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test.each([
  '${d?string("YYYY-\'W\'ww")} ${d?string("\'DAY\' D")} ${n?string("0.00 MDL")} ${b?string("YES", "DD")} ${d?string("dd.MM.yyyy HH:mm")}',
])('accepts %s', async (template) => {
  expect(await alone(template)).toEqual([]);
});

test.each([
  ['${d?string("hh:mm")}', 1],
  ['${d?string("h:mm a")} ${d?string("short")} ${d?string("HH\'h\'mm")} ${d?string("yyyy-DDD")}', 0],
  ['${d?string("h:mm")} ${d?string("a")?lower_case}', 0],
])('a 12-hour clock needs its half of the day: %s has %i', async (template, count) => {
  expect(await alone(template)).toHaveLength(count);
});
