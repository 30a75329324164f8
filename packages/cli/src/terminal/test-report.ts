import {
  type Branch,
  caseAsYaml,
  type CaseResult,
  counted,
  type Coverage,
  describeExploration,
  describeList,
  type Failure,
  type Finding,
  type ListSurvey,
  percentOf,
  showPlace,
  type TestReport,
  type Version,
} from '@rplkit/test';
import { showDiagnostic } from './diagnostics';
import { paint, printable, type Style } from './output';
import { formatCount } from './send-progress';

const VERSIONS_SHOWN = 40;
const DIFFERENCES_SHOWN = 4;
const UNREACHED_SHOWN = 25;
const LINES_SHOWN = 15;

export function reportAsText(report: TestReport, showsCoverage: boolean): string {
  const { cases, findings, coverage, list, exploration } = report;
  const sections = [
    cases.map(showCase).join('\n'),
    list && showVersions(list),
    ...findings.map(showFinding),
    coverage && exploration && showUnreached(coverage),
    coverage && showsCoverage && showCoverage(coverage),
    summaryOf(report).join('\n'),
  ];
  return sections.flatMap((section) => (section ? `${section}\n` : [])).join('\n');
}

function coloured(style: Style, text: string): string {
  return paint(style, text, process.stdout);
}

function indented(text: string, by = '  '): string {
  return text.replace(/^(?=.)/gm, by);
}

function showCase({ name, failures, document, line }: CaseResult): string {
  if (failures.length === 0) return `${coloured('green', 'ok')}   ${printable(name)}`;
  const heading = `${coloured('red', 'FAIL')} ${printable(`${name} (${document}:${line})`)}`;
  return [heading, ...failures.map((failure) => indented(showFailure(failure), '     '))].join('\n');
}

function showFailure({ message, diff, origin }: Failure): string {
  const changes = printable(diff).replace(/^[-+].*/gm, (line) =>
    coloured(line[0] === '-' ? 'green' : 'red', line),
  );
  const place = origin && printable(`at ${showPlace(origin)}\n${origin.frame}`.trimEnd());
  return [printable(message), indented(changes), place].filter(Boolean).join('\n');
}

function showFinding(finding: Finding): string {
  const fault = showDiagnostic(
    'error',
    { ...finding, message: `${finding.message} [${finding.code}]` },
    process.stdout,
  );
  return `${fault}This case shows it:\n${printable(caseAsYaml(finding.case)).trimEnd()}`;
}

function showBranch({ document, line, label }: Branch): string {
  return printable(`${document}:${line}  ${label}`);
}

function firstOf(lines: readonly string[], most: number): string[] {
  return lines.length <= most + 1
    ? [...lines]
    : [...lines.slice(0, most), `… and ${formatCount(lines.length - most)} more`];
}

function showVersions(list: ListSurvey): string {
  const { recipients, versions } = list;
  const mails = versions.filter(({ status }) => status === 'rendered');
  const rest = versions.filter(({ status }) => status !== 'rendered');
  const width = formatCount(recipients).length;
  const show = ({ count, sampleRow, status, reason, takes, misses }: Version): string => {
    const differences = [...takes.map(showBranch), ...misses.map((branch) => `not ${showBranch(branch)}`)];
    const ending = status === 'rendered' ? '' : `, ${status}${reason ? `: ${printable(reason)}` : ''}`;
    const details = firstOf(differences, DIFFERENCES_SHOWN).map((line) =>
      indented(line, ' '.repeat(width + 6)),
    );
    return [`  ${formatCount(count).padStart(width)}  like row ${sampleRow}${ending}`, ...details].join('\n');
  };
  const heading =
    describeList(list) + (mails.length > 1 ? ' Each is told by how it differs from the first.' : '');
  return [
    heading,
    ...firstOf(mails.map(show), VERSIONS_SHOWN),
    ...firstOf(rest.map(show), VERSIONS_SHOWN),
  ].join('\n');
}

function showUnreached(coverage: Coverage): string {
  const missed = coverage.branches.filter(({ hits }) => hits === 0).map(showBranch);
  return missed.length === 0 ? '' : `Not reached:\n${indented(firstOf(missed, UNREACHED_SHOWN).join('\n'))}`;
}

function showCoverage(coverage: Coverage): string {
  const rowOf = (name: string, branches: readonly Branch[], lines: readonly string[]): string[] => {
    const covered = branches.filter(({ hits }) => hits > 0).length;
    return [
      printable(name),
      `${covered}/${branches.length}`,
      `${percentOf(covered, branches.length)}%`,
      lines.join(', '),
    ];
  };
  const rows = [
    ['document', 'branches', 'covered', 'lines missed'],
    ...coverage.documents().map(({ document, branches }) => {
      const lines = new Set(branches.flatMap(({ hits, line }) => (hits === 0 ? String(line) : [])));
      return rowOf(document, branches, firstOf([...lines], LINES_SHOWN));
    }),
    rowOf('all', coverage.branches, []),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map(([name = '', branches = '', covered = '', lines]) =>
      [name.padEnd(width(0)), branches.padStart(width(1)), covered.padStart(width(2)), lines]
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

function summaryOf(report: TestReport): string[] {
  const { cases, findings, snapshots, list, exploration } = report;
  const failed = cases.filter(({ failures }) => failures.length > 0).length;
  return [
    ...snapshots.changed.map((file) => `Updated ${printable(file)}`),
    ...snapshots.leftOver.map((file) => `${printable(file)} belongs to no case; --update removes it.`),
    ...describeExploration(report).map(printable),
    ...(list || exploration
      ? [findings.length === 0 ? 'No faults found.' : `${counted(findings.length, 'fault')} found.`]
      : []),
    ...(exploration && findings.length > 0
      ? ['If a column is never NULL, list it under required in campaign.yaml.']
      : []),
    ...(cases.length > 0 ? [`${cases.length - failed} passed, ${failed} failed`] : []),
  ];
}
