import type { Failure } from '../cases/case';
import { caseAsYaml } from '../cases/write-case';
import { type Place, showPlace } from '../run/places';
import type { TestReport } from '../test-campaign';

interface Entry {
  readonly suite: string;
  readonly name: string;
  readonly place?: Place;
  readonly failure?: { readonly message: string; readonly details: string };
}

/** `--format junit`. `shortfall` is why the run fails although no case does, if it does. */
export function reportAsJunit(
  { cases, findings, list, exploration }: TestReport,
  shortfall?: string,
): string {
  const entries: Entry[] = [
    ...cases.map(({ name, failures, ...place }) => ({
      suite: place.document,
      name,
      place,
      failure: failures[0] && { message: failures[0].message, details: failures.map(detailsOf).join('\n\n') },
    })),
    ...findings.map((finding) => ({
      suite: 'findings',
      name: finding.case.name,
      place: finding,
      failure: {
        message: finding.description,
        details: `${finding.message}\n${finding.frame}\n\n${caseAsYaml(finding.case)}`,
      },
    })),
    ...((list || exploration) && findings.length === 0
      ? [{ suite: 'findings', name: 'no fault is found' }]
      : []),
    ...(shortfall
      ? [{ suite: 'rpl test', name: 'the run is complete', failure: { message: shortfall, details: '' } }]
      : []),
  ];
  const suites = [...new Set(entries.map(({ suite }) => suite))].map((name) => {
    const own = entries.filter(({ suite }) => suite === name);
    return `  <testsuite name="${escaped(name)}" ${countsOf(own)}>\n${own.map(testcaseOf).join('')}  </testsuite>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="rpl test" ${countsOf(entries)}>\n${suites.join('')}</testsuites>\n`;
}

function detailsOf({ message, diff, origin }: Failure): string {
  return [message, diff, origin && `at ${showPlace(origin)}`].filter(Boolean).join('\n');
}

function countsOf(entries: readonly Entry[]): string {
  return `tests="${entries.length}" failures="${entries.filter(({ failure }) => failure).length}"`;
}

function testcaseOf({ suite, name, place, failure }: Entry): string {
  const where = place ? ` file="${escaped(place.document)}" line="${place.line}"` : '';
  const tag = `    <testcase classname="${escaped(suite)}" name="${escaped(name)}"${where}`;
  if (!failure) return `${tag}/>\n`;
  return `${tag}>\n      <failure message="${escaped(failure.message)}">${escaped(failure.details)}</failure>\n    </testcase>\n`;
}

/** XML cannot hold most control characters at all. */
function escaped(text: string): string {
  return text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
