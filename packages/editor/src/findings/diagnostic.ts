import type { Finding } from '@rplkit/check';
import type { Source } from '@rplkit/syntax';
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { offsetOf, positionOf, rangeOf } from '../positions';

/** A finding about the end of a line underlines one character more than there is, which `source` corrects. */
export function diagnosticOf(finding: Finding, source?: Source): Diagnostic {
  const range = { start: positionOf(finding), end: positionOf(finding.end) };
  return {
    range: source
      ? rangeOf(source, { start: offsetOf(source, range.start), end: offsetOf(source, range.end) })
      : range,
    severity: finding.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: finding.code,
    source: 'rpl',
    message: finding.description,
  };
}
