import type { Branch } from '../coverage/coverage';
import type { Place } from '../run/places';
import type { TestReport } from '../test-campaign';

/** `--format json` */
export function reportAsJson({ cases, findings, coverage, list, exploration }: TestReport): string {
  const failed = cases.filter(({ failures }) => failures.length > 0).length;
  const record = {
    passed: cases.length - failed,
    failed,
    cases: cases.map(({ name, failures, ...place }) => ({
      name,
      status: failures.length === 0 ? 'passed' : 'failed',
      ...place,
      failures: failures.map(({ message, diff, origin, place }) => ({
        message,
        diff,
        ...placeOf(origin ?? place),
      })),
    })),
    findings: findings.map((one) => ({
      code: one.code,
      message: one.description,
      ...placeOf(one),
      case: one.case,
    })),
    coverage: coverage
      ? {
          branches: coverage.size,
          covered: coverage.covered,
          coveredBeforeExploring: exploration?.coveredBefore,
          missed: coverage.branches.filter(({ hits }) => hits === 0).map(branchRecord),
        }
      : null,
    explored: exploration && { recipients: exploration.recipients, isComplete: exploration.isComplete },
    list: list && {
      recipients: list.recipients,
      others: list.others,
      versions: list.versions.map(({ takes, misses, ...version }) => ({
        ...version,
        takes: takes.map(branchRecord),
        misses: misses.map(branchRecord),
      })),
    },
  };
  return `${JSON.stringify(record, undefined, 2)}\n`;
}

function placeOf({ document, line, column }: Place): Place {
  return { document, line, column };
}

function branchRecord(branch: Branch): Place & { label: string } {
  return { ...placeOf(branch), label: branch.label };
}
