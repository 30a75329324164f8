import type { Span } from '@rplkit/syntax';
import { rewrite } from '../fix/rewrite';
import type { Context, Visitor } from '../rule';
import { type Hit, searchOf } from './raw-text';

/** A piece of the older language: how to name it, and the field that it reads, if that is all it does. */
export interface Relic {
  readonly span: Span;
  readonly shown: string;
  readonly field: string | undefined;
}

export function onOlderLanguage(
  { usage, report }: Context,
  pattern: RegExp,
  relicOf: (hit: Hit, text: string) => Relic | undefined,
): Visitor {
  const { source } = usage.template.ast;
  const search = searchOf(source, pattern);
  const check = (node: Span): void => {
    for (const { span, shown, field } of search(node).flatMap((hit) => relicOf(hit, source.text) ?? [])) {
      const title = `Write \${${field}}`;
      const fix = field ? rewrite(source, span, `\${${field}}`, { title, isCertain: false }) : undefined;
      const advice = field ? ` ${title}.` : '';
      report(span, `${shown} is Responsys's older language, and is sent as plain text.${advice}`, { fix });
    }
  };
  return { Text: check, StringLiteral: check, StringTemplate: check };
}
