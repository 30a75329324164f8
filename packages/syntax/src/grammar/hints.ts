import type { IToken } from 'chevrotain';
import type { Region } from '../lexer/region';

/** A syntax error inside a tag, as the hints see it. */
export interface Mistake {
  /** Empty when the end of the tag was expected. */
  readonly expected: string;
  readonly found: string;
  readonly before: readonly IToken[];
  /** A little of the text that follows `found`. */
  readonly after: string;
  readonly region: Region;
}

/** Gives advice when it recognises the mistake. */
type Hint = (mistake: Mistake, previous: string) => string | false;

const WORD_OPERATORS = new Map(
  Object.entries({ and: '&&', or: '||', eq: '==', ne: '!=', neq: '!=', mod: '%' }),
);
const RESERVED = /^(?:true|false|in|as|using|[lg]te?)$/;

const HINTS: Hint[] = [
  ({ found }) =>
    /^[‘’‚“”„«»`´]$/.test(found) && 'Strings need straight quotes, " or \'; editors often curl them.',
  ({ found }) =>
    /^&(?:nbsp|#160);$|^[\u00a0\u2007\u202f]$/.test(found) &&
    'This is a no-break space, often left by pasting from a web page. Use an ordinary space inside a tag.',
  ({ found }, previous) =>
    (/^&(?![lg]t;|amp;).+;$/.test(found) || (found === ';' && previous === 'amp')) &&
    'An HTML tool has probably escaped this expression. Write the character itself, not its entity.',
  ({ found }) =>
    /^[$#]\{$/.test(found) &&
    `Inside a tag or an interpolation, write the expression alone: x and not ${found}x}. Only text and strings take ${found}…}.`,
  ({ found }) => /^[=!]==$/.test(found) && `RPL has no ${found}. Write ${found.slice(0, 2)}.`,
  ({ found }, previous) =>
    previous === '=' && /^[<>]$/.test(found) && `To compare, write ${found === '<' ? 'lte' : 'gte'}.`,
  ({ found }, previous) => previous === '<' && found === '>' && 'For "not equal", write !=.',
  ({ found, expected, before }) =>
    found === '>' &&
    expected !== '' &&
    (isOpen(before, '[', ']') || isOpen(before, '{', '}')) &&
    'A ">" outside parentheses ends the tag. To compare, write gt or gte, or use parentheses: (a > b).',
  ({ found }) => {
    const operator = WORD_OPERATORS.get(found.toLowerCase());
    return operator !== undefined && `For "${found}", write ${operator}.`;
  },
  ({ found, region: { fragment, opening } }) =>
    found === 'in' && fragment.text.startsWith('<#list', opening) && 'Write <#list items as item>.',
  (_, previous) => previous === 'not' && 'For "not", write !.',
  ({ found, expected }) =>
    RESERVED.test(found) && /^a (?:name|value)$/.test(expected) && `"${found}" is a reserved word.`,
  ({ found, before, after }, previous) => {
    const local = /^[\p{L}_][\p{L}\p{N}_]*(?:-[\p{L}\p{N}_]+)*/u.exec(after)?.[0];
    if (found !== ':' || local === undefined || before.at(-2)?.image !== '.') return false;
    const target = before.at(-3)?.image ?? '';
    const key = `["${previous}:${local}"]`;
    return `A name with a prefix goes in brackets: write ${/^[\p{L}_]/u.test(target) ? target : '…'}${key}.`;
  },
  ({ found, before }, previous) =>
    (previous === '?' || (found === ':' && before.some(({ image }) => image === '?'))) &&
    'A "?" takes the name of a built-in. For a choice, write condition?string("yes", "no").',
  ({ found }, previous) =>
    previous === '.' && /^\d/.test(found) && 'Write a fraction as 0.5, and an index as x[0].',
  ({ found, expected }, previous) =>
    previous === ',' && expected === 'a value' && /^[\])}]$/.test(found) && 'Remove the last comma.',
  ({ found, expected, after }) =>
    found === ',' &&
    expected === '' &&
    /^\s*\w+\s*=/.test(after) &&
    'Named parameters are separated by spaces only.',
  ({ found, before }) =>
    /^(?:[=!<]=|<|[lg]te?)$/.test(found) &&
    before.some(({ image }) => /^(?:[=!<]=|<|[lg]te?)$/.test(image)) &&
    /\w|["')\]]/.test(before.at(-1)?.image ?? '') &&
    !before.some(({ image }) => image === '>') &&
    'Comparisons do not chain. Join them with &&.',
  ({ before, region }) =>
    region.closer === '>' &&
    !region.closed &&
    isOpen(before, '(', ')') &&
    before.some(({ image }) => image === '>') &&
    'A "(" is still open, so the ">" did not end the tag.',
];

export function hintFor(mistake: Mistake): string | undefined {
  const previous = mistake.before.at(-1)?.image ?? '';
  for (const hint of HINTS) {
    const advice = hint(mistake, previous);
    if (advice) return advice;
  }
  return undefined;
}

function isOpen(tokens: readonly IToken[], opening: string, closing: string): boolean {
  return (
    tokens.reduce((open, { image }) => open + Number(image === opening) - Number(image === closing), 0) > 0
  );
}
