import { expect, test } from 'vitest';
import { alone, campaignWith, inCampaign } from '../testing/check-files';

test.each([
  ['<img alt="${a}" SRC=img/a.png><img src="img/a.png">', 'img/a.png has a relative address'],
  ['<td <#if a>class="b"</#if> background="img/${a}.png">', 'relative address'],
  ["<a href='www.example.com/a'>", 'Write https://www.example.com/a'],
  ['<a href="/sale">', 'no scheme'],
])('reports %s once', async (template, expected) => {
  expect(await alone(template)).toEqual([expect.stringContaining(expected)]);
});

test.each([
  '<a href="#top"><a href=""><a href="mailto:a@example.com"><a href="${url}/a"><a href="http<#if s>s</#if>://a">',
  '<img src="data:image/png;base64,AA"><img src="<#if a>https://a/b</#if>"> and src="a.png" in prose',
])('accepts %s', async (template) => {
  expect(await alone(template)).toEqual([]);
});

test('images that the campaign hosts are accepted', async () => {
  expect(
    await inCampaign('<img src="a.png">', {
      ...campaignWith('images: https://example.com/i/'),
      'a.png': 'x',
    }),
  ).toEqual([]);
});
