import { type Node, type Place, type Template, underlinedLength, type Usage } from '@rplkit/analysis';
import { withoutCredentials } from '@rplkit/engine';
import { diagnose, type Diagnostic, type Source, type Span } from '@rplkit/syntax';
import type { Finding, Fix, Severity } from '../finding';
import type { Context, Details, Rule, Subject } from '../rule';
import { isSilenced } from './silence';

type Visit = (node: Node, place: Place) => void;

/** `mayBeError` says where a finding can be more than a warning. */
export function runRules(
  rules: readonly Rule[],
  subject: Subject,
  usage: Usage,
  mayBeError: (place?: Place) => boolean,
): Finding[] {
  let current: Place | undefined;
  const { unit, outline } = subject;
  const findings: Finding[] = [];
  const { template } = usage;
  const { source, locate } = template.origin;
  const templateOf = ({ document }: Diagnostic): Template | undefined =>
    unit.usages.find((it) => it.template.origin.source.name === document)?.template;

  const visitors = rules.flatMap(({ code, severity: usual, visitor }) => {
    const add = (diagnostic: Diagnostic, { severity = usual, fix, cause }: Details, span?: Span): void => {
      const located = locate?.(diagnostic) ?? diagnostic;
      if ([diagnostic, located].some((it) => isSilenced(code, it.line, templateOf(it)))) return;
      const host = templateOf(located)?.origin.source ?? outline?.yaml.source;
      findings.push({
        ...toFinding(located, code, severity === 'error' && mayBeError(current) ? severity : 'warning'),
        ...(span && located.document === source.name && { end: source.positionAt(span.end) }),
        ...(fix && { fix: located.document === source.name ? fix : moved(fix, source, locate, host) }),
        ...(cause !== undefined && { cause }),
      });
    };
    const report: Context['report'] = (span, description, details = {}) =>
      add(
        diagnose(code, description, source, span),
        typeof details === 'string' ? { severity: details } : details,
        span,
      );
    const relay: Context['relay'] = (diagnostic, severity) => add(diagnostic, { severity });
    return visitor?.({ ...subject, usage, report, relay }) ?? [];
  });

  const visits = new Map<Node['type'], Visit[]>();
  for (const place of template.places) {
    current = place;
    const { type } = place.node;
    let forType = visits.get(type);
    if (!forType)
      visits.set(type, (forType = visitors.flatMap((it) => (it[type] as Visit | undefined) ?? [])));
    for (const visit of forType) visit(place.node, place);
  }
  current = undefined;
  for (const { end } of visitors) end?.();
  return findings;
}

/** A fix for RPL that is written inside YAML or a string. It holds only where no quoting is touched. */
function moved(
  fix: Fix,
  source: Source,
  locate: Template['origin']['locate'],
  host: Source | undefined,
): Fix | undefined {
  const [before, after] = [source.excerpt(fix.edit), fix.edit.text];
  const located = locate?.(diagnose('', '', source, fix.edit));
  if (!host || located?.document !== host.name || /["'\\#]/.test(before + after)) return undefined;
  const start = host.offsetAt(located);
  const edit = { ...fix.edit, start, end: start + before.length };
  return host.excerpt(edit) === before ? { ...fix, edit } : undefined;
}

export function toFinding(diagnostic: Diagnostic, code: string, severity: Severity): Finding {
  const { document, line, column, chain } = diagnostic;
  const [description = '', message = '', frame = ''] = [
    diagnostic.description,
    diagnostic.message,
    diagnostic.frame,
  ].map(withoutCredentials);
  const end = { line, column: column + underlinedLength(diagnostic) };
  return { code, severity, description, message, document, line, column, end, chain, frame };
}
