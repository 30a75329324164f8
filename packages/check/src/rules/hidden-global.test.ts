import { expect, test } from 'vitest';
import { alone } from '../testing/check-files';

test.each([['<#assign n = 0>\n<#macro m><#global n = n + 1></#macro>', ['Once n is assigned at line 1']]])(
  'reports %s',
  async (template, expected) => {
    expect(await alone(template)).toEqual(expected.map((text) => expect.stringContaining(text)));
  },
);

test.each(['<#global n = 0><#macro m><#local n = 1><#global n = 2></#macro>'])(
  'accepts %s',
  async (template) => {
    expect(await alone(template)).toEqual([]);
  },
);

test.each([
  ['<#global n = 0><#assign n = n + 1>', 0],
  ['<#if a><#assign n = 0><#else><#global n = 1></#if>', 0],
  ['<#include "exceptions.htm"><#global n = 1>', 0],
  ['<#include "always.htm"><#global n = 1>', 1],
  ['<#list a as i><#global n = i><#assign n = n + 1></#list>', 1],
])('the order of execution decides: %s has %i', async (template, count) => {
  const files = { 'exceptions.htm': '<#if a><#assign n = 0></#if>', 'always.htm': '<#assign n = 0>' };
  expect(await alone(template, files)).toHaveLength(count);
});
