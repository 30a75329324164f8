import { expect, test } from 'vitest';
import { alone, campaignWith, inCampaign } from '../testing/check-files';

test.each([
  ['<img alt="${a}" SRC=img/a.png><img src="img/a.png">', 'img/a.png has a relative address'],
  ['<td <#if a>class="b"</#if> background="img/${a}.png">', 'relative address'],
  ["<a href='www.example.com/a'>", 'Write https://www.example.com/a'],
  ['<a href="/sale">', 'no scheme'],
  ['<a title="a>b" href="example.com:8080/a">', 'Write https://example.com:8080/a'],
  ['<a href="ann@example.com">', 'Write mailto:ann@example.com'],
  ['<#assign url = "www.example.com/a"><a href="${url}">', 'Write https://www.example.com/a'],
  ['<td style="background: #fff url(\'a.png\')">', 'a.png has a relative address'],
  ['<!--[if mso]><v:fill src="a.png"/><![endif]-->', 'a.png has a relative address'],
])('reports %s once', async (template, expected) => {
  expect(await alone(template)).toEqual([expect.stringContaining(expected)]);
});

test.each([
  '<a href="#top"><a href="mailto:a@example.com"><a href="${url}/a"><a href="http<#if s>s</#if>://a">',
  '<img src="data:image/png;base64,AA"><img src="<#if a>https://a/b</#if>"> and src="a.png" in prose',
  '<!-- <img src="old.png"> --><#assign url = "none"><#if a><#assign url = "https://a"></#if><a href="${url}">',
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

test('a dynamic variable is HTML only where it is printed', async () => {
  const files = {
    'campaign.yaml': `html: mail.htm\nprofile: list.csv\nvariables: { A: '<a href="key"/>', B: example.com }`,
  };
  expect(await inCampaign('${parsexml(A).a.@href}', files)).toEqual([]);
  expect(await inCampaign('${A} <a href="${DynamicVariable.B}">', files)).toEqual([
    expect.stringContaining('The link key'),
    expect.stringContaining('Write https://example.com'),
  ]);
});
