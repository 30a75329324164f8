import { type Diagnostic, diagnose, type Source } from '@rplkit/syntax';
import { diagnoseAt } from '../to-rpl-error';
import { scrubbed } from './credentials';

const OLD_LOOKUP = /\$lookup\w*\([^\n]{0,200}?\)\$/i;

/** The first `$lookup(…)$` in a render's output, with a warning's words for it. */
export function findOldLookup(
  output: string,
): { call: string; code: string; description: string } | undefined {
  const call = output.includes(')$') ? OLD_LOOKUP.exec(output)?.[0] : undefined;
  if (call === undefined) return undefined;
  const name = /\(\s*(\w+)\s*\)\$$/.exec(call)?.[1] ?? 'NAME';
  return {
    call,
    code: 'legacy-lookup',
    description: `${call} goes out as it stands: it is Responsys's older language, which is not run. In RPL, write \${${name}}.`,
  };
}

/** A diagnostic about a render's output. It is placed at `words` when the template itself has them, and not an include. */
export function diagnoseText(code: string, description: string, source: Source, words: string): Diagnostic {
  const start = words === '' ? -1 : source.text.indexOf(words);
  if (start < 0) return diagnoseAt(code, description, source);
  return scrubbed(diagnose(code, description, source, { start, end: start + words.length }));
}
