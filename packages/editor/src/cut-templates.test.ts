import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { editorOn } from './testing/editor';

const EXAMPLES = fileURLToPath(new URL('../../../docs/examples', import.meta.url));
const FILES = Object.fromEntries(
  readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(EXAMPLES, name)).isFile())
    .map((name) => [name, readFileSync(join(EXAMPLES, name), 'utf8')]),
);
const NAMES = Object.keys(FILES).filter(
  (name) => /\.(html?|xsl)$|campaign\.yaml$/.test(name) && !name.includes('tests'),
);
const TYPED = [
  '',
  '',
  '<#',
  '</#',
  '<@',
  '${',
  '"',
  '(',
  '?',
  '.',
  '>',
  '<#--',
  '<#list a as b>${',
  '<#if a></#',
  '<#data PRODUCTS as p><#fields SKU>${p.',
  '</#if>${',
  '😀',
  '\r\n',
];
const QUESTIONS = ['hover', 'signatureHelp', 'definition', 'references', 'documentSymbol', 'foldingRange'];

const cuts = fc.record({
  name: fc.constantFrom(...NAMES.sort()),
  at: fc.noBias(fc.nat(1e6)),
  length: fc.constantFrom(0, 1, 5, 40, 500, Infinity),
  typed: fc.constantFrom(...TYPED),
});

function rangesIn(answer) {
  if (typeof answer !== 'object' || answer === null) return [];
  return 'start' in answer ? [answer] : Object.values(answer).flatMap(rangesIn);
}

it('answers every question about templates that are cut at random places', async () => {
  const editor = await editorOn(FILES);
  let offered = 0;
  for (const { name, at, length, typed } of fc.sample(cuts, { seed: 19, numRuns: 60 })) {
    const text = FILES[name];
    // Most places are in HTML, so two in three cuts move to the next RPL.
    const ahead = at % 3 === 0 ? 0 : text.slice(at % text.length).search(/<#|<@|\$\{/) + 2 + (at % 17);
    const start = Math.min((at % text.length) + ahead, text.length);
    const cursor = start + typed.length;
    const label = JSON.stringify({ name, start, length, typed });
    editor.write(name, text);
    await editor.ask('hover', name);
    editor.replace(name, start, start + length, typed);
    // This is answered from the analysis before the cut, where that holds.
    const early = await editor.completions(name, cursor);
    const diagnostics = await editor.findings(name);
    expect(await editor.completions(name, cursor), label).toEqual(early);
    offered += Math.sign(early.length);

    const document = editor.documentOf(name);
    const everything = { start: document.positionAt(0), end: document.positionAt(Infinity) };
    const actions = await editor.ask('codeAction', name, 0, { range: everything, context: { diagnostics } });
    const [hover, , , , symbols] = await Promise.all(QUESTIONS.map((it) => editor.ask(it, name, cursor)));
    for (const range of rangesIn([diagnostics, actions, hover, symbols, early.slice(0, 3)])) {
      const offsets = [range.start, range.end].map((position) => document.offsetAt(position));
      expect(
        offsets.map((offset) => document.positionAt(offset)),
        label,
      ).toEqual([range.start, range.end]);
      expect(offsets[0], label).toBeLessThanOrEqual(offsets[1]);
    }
    expect(editor.faults, label).toEqual([]);
    editor.close(name);
  }
  expect(offered).toBeGreaterThan(20);
});

it.each([
  ['deep brackets', `\${${'('.repeat(20_000)}a`],
  ['deep blocks', '<#if a>'.repeat(5000)],
  ['a long chain', `<#assign a = 1>\${a${'?trim'.repeat(5000)}?`],
  ['itself included', '<#include "a.htm"><#assign a = a><#macro m><@m/></#macro>${a.'],
  ['no text', '${\0\ud83d\uffff'],
])('survives %s', async (_, text) => {
  const editor = await editorOn({ 'a.htm': '' });
  editor.write('a.htm', text);
  for (const question of ['completion', ...QUESTIONS]) await editor.ask(question, 'a.htm', text.length);
  expect(await editor.findings('a.htm')).not.toEqual([]);
});
