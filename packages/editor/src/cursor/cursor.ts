import { NAME_PATTERN, type Source, type Span, stringEnd } from '@rplkit/syntax';
import { type Markup, markupOf, unfinished } from './markup';

const TOKEN = new RegExp(`r?["']|${NAME_PATTERN}|\\d+(?:\\.\\d+)?|\\?\\?|\\.\\.|[=!<>]=|\\S`, 'g');
export const NAME = new RegExp(`^${NAME_PATTERN}$`);
const KEYWORD = /^(?:as|in|using|[lg]te?)$/;
const REST_OF_WORD = /[\p{L}\p{N}_]*/uy;
const REST_OF_STRING = /[^"'\n<>]*(?=["'])/y;
const TAG_NAME = /(?:<\/[#@]?|<#)([A-Za-z_][\w.]*)?$/;

/** A bracket that is open at the cursor. */
export interface Bracket {
  readonly mark: string;
  /** The code before it, such as `dayadd` or `x?replace`. Empty when it only groups. */
  readonly callee: string;
  commas: number;
}

/** What is being typed, as far as the text before the cursor shows. Nothing in it need parse. */
export interface Cursor {
  readonly source: Source;
  readonly offset: number;
  /** Where its tag or interpolation starts. */
  readonly start: number;
  /** Such as `<#if`, `<@` or `${`. While a tag's name is typed, it is `<#`, `</`, `</#` or `</@`. */
  readonly opener: string;
  /** The name or the inside of the string that a completion replaces. */
  readonly word: Span;
  /** The part of it before the cursor. */
  readonly typed: string;
  readonly isInString: boolean;
  /** The tokens of the tag before the word. */
  readonly tokens: readonly string[];
  /** Whether a whole operand stands before the word. */
  readonly followsOperand: boolean;
  /** When the word follows a `.` or `?`, the code before that. */
  readonly operand: string | undefined;
  /** Outermost first. */
  readonly brackets: readonly Bracket[];
  /** The markup before its own. */
  readonly earlier: readonly Markup[];
}

/** Nothing in HTML and in comments. */
export function cursorAt(source: Source, offset: number, angleInterpolation: boolean): Cursor | undefined {
  const before = source.text.slice(0, offset);
  const markup = markupOf(before, angleInterpolation);
  const open = unfinished(markup, before);
  if (open?.isInert) return undefined;
  const { 0: tag, 1: name = '' } = TAG_NAME.exec(before.slice(-80)) ?? [];
  const start = tag === undefined ? open?.start : offset - tag.length;
  if (start === undefined) return undefined;
  const opener = tag?.slice(0, tag.length - name.length) ?? open?.opener ?? '';
  const code = readCode(tag === undefined ? before.slice(start + opener.length) : '');
  const typed = tag === undefined ? code.typed : name;
  const rest = code.isInString ? REST_OF_STRING : REST_OF_WORD;
  rest.lastIndex = offset;
  const word = { start: offset - typed.length, end: offset + (rest.exec(source.text)?.[0].length ?? 0) };
  return {
    ...code,
    source,
    offset,
    start,
    opener,
    word,
    typed,
    earlier: markup.filter((it) => it.start < start),
  };
}

type Code = Pick<Cursor, 'typed' | 'isInString' | 'tokens' | 'followsOperand' | 'operand' | 'brackets'>;

/** Follows brackets, and where the chain of `a.b[c]?d(e)` that ends at the cursor began. */
function readCode(code: string): Code {
  const tokens: string[] = [];
  const brackets: (Bracket & { chain: number })[] = [];
  let [chain, followsOperand, previousEnd] = [0, false, 0];
  let operand: string | undefined;
  const result = (typed: string, isInString = false): Code => ({
    typed,
    isInString,
    tokens,
    followsOperand,
    operand,
    brackets,
  });
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    const { 0: token, index } = match;
    const isString = /["']$/.test(token);
    const end = isString ? stringEnd(code, index) : index + token.length;
    if (end < 0) return result(code.slice(index + token.length), true);
    if (end === code.length && NAME.test(token)) return result(token);
    const isKey: boolean = operand !== undefined;
    const isValue: boolean =
      isString || /^\d/.test(token) || (NAME.test(token) && (isKey || !KEYWORD.test(token)));
    const target = followsOperand ? code.slice(chain, previousEnd) : '';
    operand = token === '.' || token === '?' ? target : undefined;
    if (isValue ? !isKey : target === '' && '.([{'.includes(token)) chain = index;
    const innermost = brackets.at(-1);
    if ('([{'.includes(token)) brackets.push({ mark: token, callee: target, commas: 0, chain });
    else if (')]}'.includes(token)) chain = brackets.pop()?.chain ?? index;
    else if (token === ',' && innermost) innermost.commas++;
    followsOperand = isValue || token === '??' || ')]}'.includes(token);
    tokens.push(code.slice(index, end));
    TOKEN.lastIndex = previousEnd = end;
  }
  return result('');
}

/** The `a` and `b` of `<@m a=1 b=`. */
export function namedArgumentsOf({ tokens }: Cursor): string[] {
  return tokens.filter((_, index) => tokens[index + 1] === '=');
}

/** The `a.b` of `<@a.b …`, once it is whole. */
export function macroNameOf({ opener, source, start, word }: Cursor): string | undefined {
  return opener === '<@'
    ? /^([^\s(]+)\s/.exec(source.text.slice(start + opener.length, word.start))?.[1]
    : undefined;
}
