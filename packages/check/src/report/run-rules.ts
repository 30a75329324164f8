import type { Node, Place, Unit, Usage } from '@rplkit/analysis';
import { withoutCredentials } from '@rplkit/engine';
import { diagnose, type Diagnostic } from '@rplkit/syntax';
import type { Finding, Severity } from '../finding';
import type { Context, Rule } from '../rule';
import { silencesOf } from './silence';

export function runRules(rules: readonly Rule[], unit: Unit, usage: Usage): Finding[] {
  const findings: Finding[] = [];
  const silences = silencesOf(usage.template);
  const { source, locate = (diagnostic) => diagnostic } = usage.template.origin;

  const visitors = rules.map(({ code, severity: usual, visitor }) => {
    const relay: Context['relay'] = (diagnostic, severity = usual) => {
      const { document, line } = diagnostic;
      const covering =
        document === source.name
          ? silences.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine)
          : [];
      if (!covering.some(({ codes }) => codes.includes(code)))
        findings.push(toFinding(locate(diagnostic), code, severity));
    };
    const report: Context['report'] = (span, description, severity) =>
      relay(diagnose(code, description, source, span), severity);
    return visitor({ unit, usage, report, relay });
  });

  for (const place of usage.template.places) {
    for (const visitor of visitors)
      (visitor[place.node.type] as ((node: Node, at: Place) => void) | undefined)?.(place.node, place);
  }
  for (const { end } of visitors) end?.();
  return findings;
}

export function toFinding(diagnostic: Diagnostic, code: string, severity: Severity): Finding {
  const { document, line, column, chain } = diagnostic;
  const [description = '', message = '', frame = ''] = [
    diagnostic.description,
    diagnostic.message,
    diagnostic.frame,
  ].map(withoutCredentials);
  return { code, severity, description, message, document, line, column, chain, frame };
}
