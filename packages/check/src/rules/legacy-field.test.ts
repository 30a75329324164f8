import { expect, test } from 'vitest';
import { alone, checkFiles } from '../testing/check-files';

test.each([
  ['Hi $NICK$,', 'Write ${NICK}.'],
  ['<#assign u = "/a?r=$RIID_$">', 'Write ${RIID_}.'],
  ['OPTOUT_|alias="Leave"|', 'legacy-field'],
  ['ID$RIID_$', 'Write ${RIID_}.'],
  ['?r=%24RIID_%24', 'Write ${RIID_}.'],
  ['$PRÉNOM$', 'Write ${PRÉNOM}.'],
  ['TOKEN_|style="upper",alias="A.B"|', 'TOKEN_|style'],
  ['$add_days(today(), 2)$', '$add_days(…)$'],
  ['$base64encode(${a})$', '$base64encode(…)$'],
])('reports %s', async (template, expected) => {
  expect(await alone(template)).toEqual([expect.stringContaining(expected)]);
});

test.each(['$5 or US$7', 'US$/AU$ US$AU$ $HK$5 $USD${price}', '$$$ 5$ and 6$', 'Micro$oft$ 5$US$ $$name$$'])(
  'accepts %s',
  async (template) => {
    expect(await alone(template)).toEqual([]);
  },
);

test('a variable with no RPL is searched if it is read, and is not written as text', async () => {
  const findings = await checkFiles({
    'campaign.yaml':
      'html: a.htm\nprofile: l.csv\nvariables:\n  A: Hi $NICK$\n  B: { file: b.htm }\n  C: { text: $NICK$ }\n  D: $NICK$',
    'l.csv': 'EMAIL\na@example.com',
    'a.htm': '${A} ${B} ${C}',
    'b.htm': '\n$NICK$',
  });
  expect(findings).toMatchObject([
    { code: 'legacy-field', document: 'b.htm', line: 2, column: 1 },
    { code: 'legacy-field', document: 'campaign.yaml', line: 4, column: 9 },
  ]);
});
