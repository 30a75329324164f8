import type { Definition } from '@rplkit/analysis';
import type { BuiltinDefinition, MethodDefinition } from '@rplkit/builtins';
import type { Column } from '@rplkit/campaign';
import type { Macro, Source } from '@rplkit/syntax';
import { type MarkupContent, MarkupKind } from 'vscode-languageserver';

const LONGEST_EXCERPT = 300;

/** What hover, signature help and completion say of one thing. */
export interface Explanation {
  /** One line of code. */
  readonly heading: string;
  /** A string is our own Markdown. Users' text is always `code`. */
  readonly parts: readonly (string | { readonly code: string })[];
}

export function render({ heading, parts }: Explanation, isMarkdown: boolean): MarkupContent {
  const texts = [...(heading ? [{ code: heading }] : []), ...parts].map((part) => {
    if (typeof part === 'string') return isMarkdown ? part : part.replace(/\\([<[_])/g, '$1');
    const fence = '`'.repeat(Math.max(2, ...(part.code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return isMarkdown ? `${fence}rpl\n${part.code}\n${fence}` : part.code;
  });
  return { kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value: texts.join('\n\n') };
}

export function explainDefinition(definition: BuiltinDefinition | MethodDefinition): Explanation {
  const { name, signature, description, grade, example } = definition;
  const list = `(${signature.parameters.join(', ')})`;
  return {
    heading:
      'operand' in definition
        ? `${definition.operand}?${name}${signature.most > 0 ? list : ''}`
        : name + list,
    parts: [
      description,
      `Grade: ${grade}.`,
      ...caveatsOf(definition),
      { code: example[0] },
      'prints',
      { code: example[1] },
    ],
  };
}

function caveatsOf(definition: BuiltinDefinition | MethodDefinition): string[] {
  if (!('operand' in definition)) return definition.guess ? [escaped(definition.guess)] : [];
  const { later, isLater } = definition;
  if (!later) return [];
  const origin = `${isLater ? 'Without arguments, it' : 'It'} came with FreeMarker ${later.version}`;
  return [`${origin}, so Responsys probably rejects it. In RPL, ${escaped(later.instead)}.`];
}

function escaped(text: string): string {
  return text.replace(/[<[_]/g, '\\$&');
}

export function explainColumn(column: Column, sample: string | undefined): Explanation {
  const labelled = (label: string, value: string | undefined): Explanation['parts'] =>
    value === undefined ? [] : [label, { code: shortened(value) }];
  return {
    heading: `${column.name}: ${column.type}`,
    parts: [...labelled('Sample value:', sample), ...labelled('In place of NULL:', column.default)],
  };
}

/** The tag that makes it, and the comment directly above that. */
export function explainVariable({ place: { node }, name, value, usage }: Definition): Explanation {
  const { source, comments } = usage.template.ast;
  const comment = comments.findLast(({ end }) => end <= node.start);
  const isAbove = comment && /^[ \t]*\r?\n?[ \t]*$/.test(source.text.slice(comment.end, node.start));
  const isOneOfMany = node.type === 'Assign' && node.assignments.length > 1 && value;
  return {
    heading: shortened(source.excerpt(isOneOfMany ? { start: name.start, end: value.end } : node)),
    parts: isAbove && !comment.text.includes('rpl-ignore') ? [{ code: shortened(comment.text.trim()) }] : [],
  };
}

export function parametersOf({ parameters, catchAll }: Macro, source: Source): string[] {
  return [
    ...parameters.map((parameter) => source.excerpt(parameter)),
    ...(catchAll ? [`${catchAll.name}...`] : []),
  ];
}

export function shortened(text: string): string {
  return text.length > LONGEST_EXCERPT
    ? `${text.slice(0, LONGEST_EXCERPT).replace(/[\ud800-\udbff]$/, '')}…`
    : text;
}
