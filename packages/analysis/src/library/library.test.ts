import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { libraryOf } from '../testing/in-library';
import { Library } from './library';
import { ParseCache } from './parse-cache';
import { surveyFolder } from './survey';

const namesOf = ({ folder }: Library, files: readonly string[]) =>
  files.map((file) => relative(folder, file)).sort();
const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

test('a template is any text that holds RPL, but no note, table or program', () => {
  const templates = {
    'plain.htm': 'Hi',
    bare: '${a}',
    'odd.c': 'x <#if a></#if>',
    'coloured.js': '<#assign a = 1>',
    'styles.css': 'a { color: <#if a>red</#if> }',
    'export.csv': '<#list rows as row></#list>',
    nested: '${f({"a": 1})}',
    wide: Buffer.from('\ufeff<#assign a = 1>', 'utf16le'),
  };
  const others = {
    'a.md': '<#if a>',
    'a.csv': '${a}',
    'b.js': 'const a = `${b}\n<#if a>`;',
    'a.json': '{"a": "<#if a>"}',
    'a.png': '\0${a}',
    notes: '$5',
  };
  const library = libraryOf({ ...templates, ...others, 'feed.xml': '<a>${b}</a>' });
  const survey = surveyFolder(library.folder);
  expect(namesOf(library, survey.templates)).toEqual(Object.keys(templates).sort());
  expect(namesOf(library, survey.others)).toEqual(Object.keys(others).sort());
});

test.each([
  ['cms://contentlibrary/x/foot.htm', 'old/mail', 'old/FOOT.c'],
  ['cms://contentlibrary/x/foot.htm', 'new/mail', 'new/deep/foot'],
  ['cms://contentlibrary/x/shared/foot.htm', 'old/mail', 'any/shared/foot'],
  ['cms://contentlibrary/x/feed.htm', 'old/mail', undefined],
  ['cms://contentlibrary/x/mail.htm', 'old/mail', 'new/mail'],
])('by name, %s from %s is %s', (path, asker, expected) => {
  const files = empty(
    'old/mail',
    'old/FOOT.c',
    'old/feed.xml',
    'new/mail',
    'new/deep/foot',
    'any/shared/foot',
  );
  const library = libraryOf(files, { byName: true });
  library.open(join(library.folder, asker));
  const lookup = library.find(path, library.pathOf(join(library.folder, asker)));
  expect(lookup.status === 'found' ? relative(library.folder, lookup.file) : undefined).toBe(expected);
});

test.each([
  ['cms://contentlibrary/rules/*.htm', false, ['rules/a.html', 'rules/b.htm']],
  ['/contentlibrary/*/foot.htm', false, ['de/foot.htm']],
  ['hero_*.htm', false, []],
  ['cms://contentlibrary/x/hero_*.htm', true, ['odd/hero_big']],
  ['cms://contentlibrary/x/odd/*.htm', true, ['odd/hero_big']],
  ['cms://contentlibrary/x/none/*.htm', true, []],
])('%s, by name %s, fits %j', (pattern, byName, expected) => {
  const library = libraryOf(
    empty('rules/a.html', 'rules/b.htm', 'rules/c.xml', 'de/foot.htm', 'odd/hero_big'),
    { byName },
  );
  expect(
    namesOf(
      library,
      library.match(pattern.split('*'), undefined).map(({ file }) => file),
    ),
  ).toEqual(expected);
});

test('unsaved text stands in for a file, and unchanged text is parsed once', () => {
  const [overlay, cache] = [new Map<string, string>(), new ParseCache()];
  const first = libraryOf({ a: 'saved', b: 'same' }, { cache });
  const [a, b] = [join(first.folder, 'a'), join(first.folder, 'b')];
  const before = [first.open(a), first.open(b)];
  const second = new Library(first.folder, first.limits, {}, { overlay: overlay.set(a, 'typed'), cache });
  expect(second.open(a)).toMatchObject({ origin: { source: { text: 'typed' } } });
  expect(second.open(b)).toBe(before[1]);
});
