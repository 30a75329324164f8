import { join, relative } from 'node:path';
import { asGithubAnnotations } from '@rplkit/check';
import {
  describeExploreProgress,
  describeListProgress,
  percentOf,
  reportAsJson,
  reportAsJunit,
  testCampaign,
  type TestOptions,
  type TestReport,
  writeCoverageReports,
} from '@rplkit/test';
import { ExitCode } from '../exit-code';
import { engineOptionsOf } from '../flags/engine-flags';
import { printError, printNote, printResult } from '../terminal/output';
import { StatusLine } from '../terminal/status-line';
import { reportAsText } from '../terminal/test-report';
import type { TestFlags } from './test-flags';

export async function runTests(path: string, flags: TestFlags): Promise<void> {
  const status = new StatusLine();
  const report = await testCampaign(path, optionsOf(flags, status)).finally(() => status.clear());
  const shortfall = shortfallOf(report, flags);
  const formats = {
    text: () => reportAsText(report, flags.coverage ?? false),
    json: () => reportAsJson(report),
    junit: () => reportAsJunit(report, shortfall),
    github: () => asAnnotations(report),
  };
  printResult(formats[flags.format]());
  if (flags.coverage && report.coverage) {
    const folder = flags.coverageDir ?? relative('', join(report.folder, '.rpl', 'coverage'));
    await writeCoverageReports(report.coverage, folder);
    printNote(`Wrote ${join(folder, 'index.html')} and lcov.info.`);
  }
  if (shortfall) printError(shortfall);
  if (shortfall || report.findings.length > 0 || report.cases.some(({ failures }) => failures.length > 0))
    process.exitCode = ExitCode.failed;
}

function optionsOf(flags: TestFlags, status: StatusLine): TestOptions {
  const clock = { now: flags.now?.toISOString(), seed: flags.seed };
  const explore: TestOptions['explore'] = {
    ...clock,
    timeMs: flags.exploreTime,
    onProgress: (progress) => status.show(describeExploreProgress(progress)),
  };
  const list: TestOptions['list'] = {
    ...clock,
    onProgress: (progress) => status.show(describeListProgress(progress)),
  };
  return {
    engine: engineOptionsOf(flags),
    cases: flags.update ? 'update' : 'run',
    coverage: flags.coverage,
    ...(flags.explore && { explore }),
    ...(flags.list && { list }),
  };
}

/** Why a run fails although no case does. Testing nothing is no success. */
function shortfallOf(
  { cases, list, exploration, coverage, testsFolder }: TestReport,
  { minCoverage = 0 }: TestFlags,
): string | undefined {
  if (cases.length === 0 && !list && !exploration)
    return `There are no cases in ${join(testsFolder, '*.yaml')}. Write one, or add --explore, which needs none.`;
  if (exploration?.recipients === 0)
    return 'No row of the list would get mail, so there is none to explore from.';
  const percent = coverage ? percentOf(coverage.covered, coverage.size) : 100;
  return percent < minCoverage
    ? `${percent}% of the branches are covered, and ${minCoverage}% must be.`
    : undefined;
}

function asAnnotations({ cases, findings }: TestReport): string {
  const failures = cases.flatMap(({ name, failures }) =>
    failures.map(({ message, diff, origin, place }) => ({
      ...(origin ?? place),
      code: name,
      description: `${message}\n${diff}`.trimEnd(),
    })),
  );
  return asGithubAnnotations([...failures, ...findings].map((one) => ({ ...one, severity: 'error' })));
}
