import { expect, test } from 'vitest';
import { alone } from '../testing/check-files';

test.each([
  ['&lt;#if a&gt;x&lt;#else&gt;y&lt;/#if&gt;', 'escaped the <'],
  ['&#60;@card /&#62;', 'escaped the <'],
  ['a<!--#if-->', 'HTML comment'],
  ['a<!--/#list-->', 'HTML comment'],
  ['<a href="$%7Blink%7D">', 'URL-encoded'],
  ['<a href="https://example.com/?a=%24%7ba%7d">', 'URL-encoded'],
  ['<b>$</b><i class="x">{name}</i>', 'between the $ and the {'],
  ['$</b>\n  <b>{name}', 'between the $ and the {'],
  ['&#36;{name}', 'escaped the start'],
  ['&lt;<b>#if</b> a&gt;', 'escaped the <'],
  ['< #if a>', 'put a space'],
  ['<!-- #if a -->', 'HTML comment'],
  ['<#assign url = "https://example.com/$%257Ba%257D">', 'URL-encoded'],
  ['[=name]', 'square brackets'],
  ['[#if a]x[/#if]', 'square brackets'],
])('reports %s once', async (template, expected) => {
  expect(await alone(template)).toEqual([expect.stringContaining(expected)]);
});

test.each([
  '<!--[if mso]><![endif]--> <!--#include virtual="a" --> <!--#header--> [#1] &lt;b&gt; Ann &lt;ann@example.com&gt;',
  '<b>$</b>${price} <#noparse>&lt;#if a&gt;</#noparse> <#-- [#if a] -->',
  '<!-- #list --> ${a?replace("&lt;#if", "")}',
])('accepts %s', async (template) => {
  expect(await alone(template)).toEqual([]);
});
