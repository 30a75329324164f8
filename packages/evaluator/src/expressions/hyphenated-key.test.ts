import { createEngine } from '@rplkit/engine';
import { expect, test } from 'vitest';

const engine = createEngine();
const data = { row: { 'sale-price': 5, price: 9, off: 2 } };
const render = (source) =>
  engine
    .compile(`<#assign item = parsexml('<i data-id="1"><sale-price>5</sale-price></i>').i>${source}`)
    .renderSync(data);

test.each([
  ['item.sale-price', 'item["sale-price"]'],
  ['item.sale-price?number', 'item["sale-price"]'],
  ['item.a.sale-price-2.amount', 'item.a["sale-price-2"]'],
  ['item.@data-id', 'item["@data-id"]'],
  ['row.sale-price', 'row["sale-price"]'],
])('%s suggests %s', (code, cure) => {
  expect(() => render(`\${${code}}`)).toThrow(`write ${cure}.`);
});

test('a default does not hide it', () => {
  expect(render('${(row.sale-price)!0}').warnings[0].description).toContain('row["sale-price"]');
});

test('a subtraction without spaces stays one', () => {
  expect(render('${row.price-row.off} ${row.price-1}')).toMatchObject({ text: '7 8', warnings: [] });
  expect(() => render('${row.cost-1}')).toThrow('row.cost is missing. If it can be absent');
});
