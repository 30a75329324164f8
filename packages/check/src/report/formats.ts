import type { Finding } from '../finding';

/** `--format json` */
export function asJson(findings: readonly Finding[]): string {
  const records = findings.map(({ code, severity, description, document, line, column }) => ({
    code,
    severity,
    message: description,
    document,
    line,
    column,
  }));
  return `${JSON.stringify(records, undefined, 2)}\n`;
}

/** `--format github`: workflow commands, which annotate a pull request. */
export function asGithubAnnotations(
  findings: readonly Pick<Finding, 'code' | 'severity' | 'description' | 'document' | 'line' | 'column'>[],
): string {
  return findings
    .map(({ code, severity, description, document, line, column }) => {
      const place = `file=${escapeProperty(document)},line=${line},col=${column},title=${escapeProperty(code)}`;
      return `::${severity} ${place}::${escapeMessage(description)}\n`;
    })
    .join('');
}

// A line break from a template would otherwise start a command of its own.
function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return escapeMessage(text).replace(/[:,]/g, encodeURIComponent);
}
