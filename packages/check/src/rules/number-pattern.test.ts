import { expect, test } from 'vitest';
import { alone } from '../testing/check-files';

test.each([
  '${n?string("0,00")}',
  '${n?string["#,## kr"]}',
  '<#assign price = "##0,0">${n?string(price)}',
  '<#setting number_format="0,00 €">',
])('reports %s', async (template) => {
  expect(await alone(template)).toEqual([expect.stringContaining('a comma groups digits')]);
});

test('accepts groups of three, quoted text and what is no number pattern', async () => {
  const patterns = ['#,##0.00', ',##0', '#,##,##0', "0.00 '0,0'", '0.00,-', 'dd MMM yyyy 00,00'];
  const uses = patterns.map((pattern) => `\${n?string("${pattern}")}`).join('');
  expect(await alone(`${uses}\${b?string("0,00", "1,00")}`)).toEqual([]);
});
