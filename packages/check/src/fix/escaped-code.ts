import type { Template } from '@rplkit/analysis';
import { parseTemplateTolerantly, Source, type Span } from '@rplkit/syntax';
import type { Fix } from '../finding';
import { editText } from './edit-bytes';
import { rewrite } from './rewrite';

const QUOTE = '&(?:quot|#0*34|#x22);';
const APOSTROPHE = '&(?:apos|#0*39|#x27);';
const SPACE = '&(?:nbsp|#160|#xa0);|\u00a0';
/** A string is matched whole, so that the text in it is not taken for code. */
const PIECE = new RegExp(
  `("(?:\\\\.|[^"\\\\])*"|'(?:\\\\.|[^'\\\\])*')|(${QUOTE})(.*?)${QUOTE}|(${APOSTROPHE})(.*?)${APOSTROPHE}|(${SPACE})|&amp;&amp;`,
  'gis',
);
const IN_STRING = new RegExp(`${QUOTE}|${APOSTROPHE}|&(?:amp|lt|gt);`, 'gi');
const CHARACTERS: Readonly<Record<string, string>> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };

/** For each broken tag that parses once an HTML editor's escaping is undone, that change. */
export function fixesOfEscapedCode({ ast: { source }, parse, options }: Template): [Span, Fix][] {
  const candidates = parse.brokenTags.flatMap((tag): [Span, Fix][] => {
    const title = 'Write the characters, not their entities';
    const fix = rewrite(source, tag, unescaped(source.excerpt(tag)), { title, isCertain: true });
    return fix ? [[tag, fix]] : [];
  });
  if (candidates.length === 0) return [];
  const mended = new Source(
    source.name,
    editText(
      source.text,
      candidates.map(([, { edit }]) => edit),
    ),
  );
  const stillBroken = new Set(parseTemplateTolerantly(mended, options).brokenTags.map(({ start }) => start));
  let shift = 0;
  return candidates.filter(([tag, { edit }]) => {
    const start = tag.start + shift;
    shift += edit.text.length - edit.old.length;
    return !stillBroken.has(start);
  });
}

function unescaped(code: string): string {
  const inString = (text: string): string =>
    text.replace(
      IN_STRING,
      (entity) => CHARACTERS[entity.toLowerCase()] ?? (/quot|34|22/i.test(entity) ? '"' : "'"),
    );
  return code.replace(
    PIECE,
    (_, ...[string, quote, quoted, apostrophe, single, space]: (string | undefined)[]) => {
      if (string) return string;
      if (quote) return `"${inString(quoted ?? '')}"`;
      return apostrophe ? `'${inString(single ?? '')}'` : space ? ' ' : '&&';
    },
  );
}
