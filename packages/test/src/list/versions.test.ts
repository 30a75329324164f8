import { expect, test } from 'vitest';
import { describeList } from '../report/wording';
import { testCampaign } from '../test-campaign';
import { shop } from '../testing/shop';

test('recipients are grouped by their branches and endings, with the faults of real rows', async () => {
  const rows = Array.from({ length: 100 }, (_, index) => {
    const row = index + 1;
    const points = row % 50 === 0 ? `x${row}` : row;
    return `${row},r${row}@example.com,${row % 10 === 3 ? 'O' : 'I'},N,${row % 10 === 1 ? 'gold' : ''},${row === 77 ? 'Bern' : 'Oslo'},${points},2024-01-01\n`;
  });
  const { list, findings } = await testCampaign(
    shop({
      'list.csv': `RIID_,EMAIL_ADDRESS_,EMAIL_PERMISSION_STATUS_,NAME,TIER,CITY,POINTS,JOINED\n${rows.join('')}`,
      'body.html': `\${profile.POINTS}<#if profile.TIER == "gold">Gold<#else>Plain</#if>
<#data STORES as store><#filter CITY = profile.CITY><#fields URL><a href="\${store.URL}">Visit</a></#data>`,
    }),
    { list: {} },
  );
  expect(describeList(list!)).toBe('88 recipients get 2 versions, and 12 recipients get none.');
  expect(
    list!.versions.map((one) => [
      one.count,
      one.sampleRow,
      one.status,
      ...one.takes.map(({ label }) => label),
    ]),
  ).toEqual([
    [78, 2, 'rendered', '<#else> of <#if profile.TIER == "gold">'],
    [10, 1, 'rendered', '<#if profile.TIER == "gold">'],
    [10, 3, 'skipped'],
    [2, 50, 'failed'],
  ]);
  expect(findings.map(({ code, line, case: { row } }) => [code, row, line])).toEqual([
    ['empty-link', 77, 2],
    ['error', 50, 51],
  ]);
});
