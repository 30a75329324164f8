import { existsSync } from 'node:fs';
import {
  asGithubAnnotations,
  asJson,
  check,
  checkAndFix,
  faultOfRuleName,
  type Finding,
  type Level,
  type Repair,
  summaryOf,
} from '@rplkit/check';
import { DEFAULT_LIMITS, parseData } from '@rplkit/engine';
import { CommandError, ExitCode, usageError } from '../exit-code';
import { readInput } from '../read-input';
import { showDiagnostic } from '../terminal/diagnostics';
import { printNote } from '../terminal/output';

export interface CheckFlags {
  readonly format: 'text' | 'json' | 'github';
  readonly library?: string;
  readonly data?: string;
  readonly angleInterpolation?: boolean;
  readonly rule?: readonly string[];
  readonly fix?: boolean;
}

const FORMATS = { text: asText, json: asJson, github: asGithubAnnotations };

export async function runCheck(paths: readonly string[], flags: CheckFlags): Promise<void> {
  const rules = Object.fromEntries((flags.rule ?? []).flatMap((list) => list.split(',')).map(readLevel));
  const absent = paths.find((path) => !existsSync(path));
  if (absent !== undefined)
    throw new CommandError(`${absent} cannot be read: there is no such file or folder.`);
  const { format, library, angleInterpolation } = flags;
  const sample =
    flags.data === undefined ? undefined : await readInput(flags.data, DEFAULT_LIMITS, 'documentBytes');
  const data = sample && (await parseData(sample.bytes, sample.name, DEFAULT_LIMITS));

  const options = { library, data, angleInterpolation, rules };
  const report = flags.fix
    ? await checkAndFix(paths, options)
    : { ...(await check(paths, options)), repairs: [] };
  process.stdout.write(FORMATS[format](report.findings));
  for (const repair of report.repairs) printNote(describeRepair(repair));
  for (const path of report.empty) printNote(`${path} holds no campaign, template or stylesheet.`);
  if (format !== 'json') for (const line of summaryOf(report)) printNote(line);
  const hasFailed =
    report.findings.some(({ severity }) => severity === 'error') || report.repairs.some(({ fault }) => fault);
  if (hasFailed || report.read.length === 0) process.exitCode = ExitCode.failed;
}

function readLevel(setting: string): [string, Level] {
  const [, name, level] = /^\s*([^=:\s]+)\s*[=:]\s*(off|warning|error)\s*$/.exec(setting) ?? [];
  if (name === undefined)
    throw usageError(`--rule takes NAME=off, NAME=warning or NAME=error, but is given "${setting}".`);
  const fault = faultOfRuleName(name);
  if (fault) throw usageError(fault);
  return [name, level as Level];
}

function describeRepair({ document, fixes, fault }: Repair): string {
  return fault ? `${document} could not be fixed: ${fault}.` : `Fixed ${fixes} in ${document}.`;
}

function asText(findings: readonly Finding[]): string {
  return findings
    .map(
      (finding) =>
        `${showDiagnostic(finding.severity, { ...finding, message: `${finding.message} [${finding.code}]` }, process.stdout)}\n`,
    )
    .join('');
}
