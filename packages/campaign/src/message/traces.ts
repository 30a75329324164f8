import { type Diagnostic, noteParsed, type Trace } from '@rplkit/engine';

type Locate = (diagnostic: Diagnostic) => Diagnostic;

/** Adds a part's trace to its message's. What is not named here is a list of events, and is appended. */
export function mergeTrace(whole: Trace, part: Trace, isHtml: boolean, locate: Locate): void {
  const { variables, documents, warnings, parsed, ...events } = part;
  if (isHtml || whole.variables.length === 0) whole.variables = variables;
  whole.documents = [...new Set([...whole.documents, ...documents])];
  addWarnings(whole.warnings, warnings, locate);
  for (const { node } of parsed) noteParsed(whole, node);
  for (const [key, items] of Object.entries<readonly unknown[]>(events))
    Reflect.set(whole, key, [...(Reflect.get(whole, key) ?? []), ...items]);
}

/** A macro library that two parts import warns once. */
export function addWarnings(known: Diagnostic[], warnings: readonly Diagnostic[], locate: Locate): void {
  if (warnings.length === 0) return;
  const messages = new Set(known.map(({ message }) => message));
  for (const warning of warnings.map(locate)) if (!messages.has(warning.message)) known.push(warning);
}
