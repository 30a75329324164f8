import type { Finding, Fix } from '@rplkit/check';
import { nearestName, type Source, type Span } from '@rplkit/syntax';
import { type CodeAction, CodeActionKind, type Range } from 'vscode-languageserver';
import { NAME } from '../cursor/cursor';
import { type Markup, markupOf } from '../cursor/markup';
import { offsetOf, rangeOf } from '../positions';
import { diagnosticOf } from './diagnostic';

const SILENCER = /^(\s*<#--\s*rpl-ignore\s+[\w-]+(?:\s*,\s*[\w-]+)*).*-->\s*$/;
/** These stop the template from being read at all. */
const NEVER_IGNORED = ['syntax', 'limit', 'unreadable', 'encoding'];

interface Insertion extends Span {
  readonly text: string;
}

/** The fixes of the findings that touch a range; and, where `canIgnore`, a comment that silences each. */
export function quickFixes(
  findings: readonly Finding[],
  { uri, source, range, canIgnore }: { uri: string; source: Source; range: Range; canIgnore: boolean },
): CodeAction[] {
  const [from, to] = [offsetOf(source, range.start), offsetOf(source, range.end)];
  const touched = findings.filter((it) => source.offsetAt(it) <= to && from <= source.offsetAt(it.end));
  const action = (finding: Finding, title: string, edit: Insertion): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(finding, source)],
    edit: { changes: { [uri]: [{ range: rangeOf(source, edit), newText: edit.text }] } },
  });
  const fixes = touched.flatMap((finding) => {
    const fix = finding.fix ?? suggestedBy(finding, source);
    return fix ? { ...action(finding, fix.title, fix.edit), isPreferred: fix.isCertain } : [];
  });
  const ignorable = canIgnore ? touched.filter(({ code }) => !NEVER_IGNORED.includes(code)) : [];
  const markup = ignorable.length > 0 ? markupOf(source.text) : [];
  const silencers = [...new Map(ignorable.map((it) => [`${it.code} ${it.line}`, it])).values()].map((it) =>
    action(it, `Silence ${it.code} here with rpl-ignore`, silencerOf(it, source, markup)),
  );
  return [...fixes, ...silencers];
}

/** What "Did you mean …?" names, where the finding underlines just the name or the link that it would replace. */
function suggestedBy(finding: Finding, source: Source): Fix | undefined {
  const meant = /Did you mean \??(.+?)\?(?: |$)/.exec(finding.description)?.[1];
  const quote = finding.code === 'unknown-link' ? 1 : 0;
  const span = { start: source.offsetAt(finding) + quote, end: source.offsetAt(finding.end) - quote };
  const old = source.excerpt(span);
  if (meant === undefined) return undefined;
  const fits = quote
    ? /^["']$/.test(source.text.charAt(span.start - 1)) && !/["'\\{]/.test(old + meant)
    : NAME.test(old) && NAME.test(meant) && nearestName(old, [meant]) === meant;
  return fits
    ? { title: `Write ${meant}`, isCertain: false, edit: { ...span, old, text: meant } }
    : undefined;
}

/** On a line of its own above the tag, where it adds nothing to the mail. */
function silencerOf(finding: Finding, source: Source, markup: readonly Markup[]): Insertion {
  const insert = (offset: number, text: string): Insertion => ({ start: offset, end: offset, text });
  const around = (offset: number): Markup | undefined =>
    markup.find((it) => it.start < offset && offset < it.end);
  const comment = `<#-- rpl-ignore ${finding.code} -->`;
  const start = around(source.offsetAt(finding))?.start ?? source.offsetAt(finding);
  const { line } = source.positionAt(start);
  const lineStart = source.offsetAt({ line, column: 1 });
  const lineBreak = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
  // Nothing may stand before the header, and the line may begin inside another tag.
  if (around(lineStart) || /^\s*<#ftl\b/.test(source.line(line))) return insert(start, comment);
  const above = line > 1 ? SILENCER.exec(source.line(line - 1))?.[1] : undefined;
  if (above)
    return insert(source.offsetAt({ line: line - 1, column: above.length + 1 }), `, ${finding.code}`);
  const indent = line > 1 ? (/^[ \t]*/.exec(source.line(line))?.[0] ?? '') : '';
  return insert(lineStart, indent + comment + lineBreak);
}
