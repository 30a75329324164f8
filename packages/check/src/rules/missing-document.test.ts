import { expect, test } from 'vitest';
import { alone } from '../testing/check-files';

const FILES = { 'lib.htm': '<#macro button></#macro>' };

test.each([
  ['<#include "cms://contentlibrary/lob.htm">', ['Did you mean lib.htm?']],
  ['<#assign base = "cms://parts/">${load(base + "a.xml")}', ['error missing-document']],
  ['<#attempt><#import "none.htm" as n><#recover></#attempt>', ['warning missing-document']],
  ['<#include "../../secret.htm">', ['leads out of the content library']],
])('reports %s', async (template, expected) => {
  expect(await alone(template, FILES)).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test.each([
  '<#include "/contentlibrary/lib.htm">',
  '<#include "cms://${name}.htm">${load("https://example.com/feed.xml")}',
  '<#if exists("none.htm")><#include "none.htm"></#if>',
])('accepts %s', async (template) => {
  expect(await alone(template, FILES)).toEqual([]);
});

test.each([
  ['<#include "parts/" + a + ".htm">', ['No document of the library fits parts/*.htm.']],
  ['<#list ["lib", "lob"] as n><#include n + ".htm"></#list>', ['warning missing-document']],
  ['<#assign n = ""><#if a><#assign n = "lib"></#if><#include n + ".htm">', []],
  ['<#include "cms://none.htm"><#include "cms://none.htm">', ['The same holds in 1 more place.']],
])('a computed or repeated path: %s', async (template, expected) => {
  expect(await alone(template, FILES)).toEqual(expected.map((text) => expect.stringContaining(text)));
});
