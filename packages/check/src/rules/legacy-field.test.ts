import { expect, test } from 'vitest';
import { alone } from '../testing/check-files';

test.each([
  ['Hi $NICK$,', 'Write ${NICK}.'],
  ['<#assign u = "/a?r=$RIID_$">', 'Write ${RIID_}.'],
  ['OPTOUT_|alias="Leave"|', 'legacy-field'],
  ['$add_days(today(), 2)$', '$add_days(…)$'],
  ['$base64encode(${a})$', '$base64encode(…)$'],
])('reports %s', async (template, expected) => {
  expect(await alone(template)).toEqual([expect.stringContaining(expected)]);
});

test.each(['$5 or US$7', 'US$/AU$ US$AU$ $HK$5 $USD${price}', '$$$ 5$ and 6$'])(
  'accepts %s',
  async (template) => {
    expect(await alone(template)).toEqual([]);
  },
);
