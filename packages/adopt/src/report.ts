import { join } from 'node:path';
import { type Diagnostic, formatDiagnostic, type Lookup } from '@rplkit/engine';
import type { PathMap } from './output/path-map';
import type { SampleData } from './rehearsal/sample-data';

const MOST_NAMED = 4;
const MOST_ENTRIES = 10;

/** How the written campaign renders. */
export interface Verdict {
  readonly blocker: Diagnostic | string | undefined;
  readonly lookups: readonly Lookup[];
  readonly swallowed: readonly Diagnostic[];
  readonly isBlank: boolean;
}

export interface Report {
  readonly directory: string;
  readonly entry: string;
  /** The other templates that may be mails, the likeliest first. */
  readonly others: readonly string[];
  readonly files: readonly string[];
  /** How many the entry may run, itself included. */
  readonly templates: number;
  readonly helpers: readonly string[];
  readonly avoided: readonly string[];
  readonly data: SampleData;
  readonly paths: PathMap;
  readonly links: readonly string[];
  readonly verdict: Verdict;
}

export function summaryOf(report: Report): string {
  const { directory, entry, others } = report;
  const more = others.length > MOST_ENTRIES ? [`and ${others.length - MOST_ENTRIES} more`] : [];
  return [
    `Wrote a campaign in ${directory === '.' ? 'this folder' : directory} for ${entry}. ${resultOf(report.verdict)}`,
    ...paragraph('Found:', table(found(report))),
    ...paragraph(`Guessed, so check in ${join(directory, 'campaign.yaml')}:`, guessed(report)),
    ...paragraph('Replace with real exports:', table(toReplace(report))),
    ...paragraph(
      'Errors that <#attempt> still swallows:',
      report.verdict.swallowed
        .slice(0, MOST_NAMED)
        .map(({ message }) => message.replace('<#attempt> swallowed this error: ', '')),
    ),
    ...paragraph('Other templates to choose with --html:', [...others.slice(0, MOST_ENTRIES), ...more]),
  ].join('\n');
}

/** Why no render succeeded, if none did. */
export function blockerOf({ verdict: { blocker } }: Report): string | undefined {
  return typeof blocker === 'object' ? formatDiagnostic(blocker) : blocker;
}

function resultOf({ blocker, lookups, isBlank }: Verdict): string {
  if (blocker) return 'It does not render yet.';
  const missed = new Set(lookups.filter(({ rows }) => rows === 0).map((lookup) => lookup.table));
  const blank = isBlank ? ', but prints nothing: it may be meant for other templates to include' : '';
  return `It renders${blank}.${missed.size > 0 ? `\nSome lookups find no row, in ${some([...missed])}.` : ''}`;
}

function found({ templates, data, links }: Report): string[][] {
  const { profile, extensions, tables, variables } = data;
  const names = (list: readonly { name: string }[]): string[] => list.map(({ name }) => name);
  const rows: [string, readonly string[]][] = [
    ['profile column', [...profile.columns.keys()]],
    ['extension table', names(extensions)],
    ['lookup table', names(tables)],
    ['dynamic variable', [...variables.keys()]],
    ['link', links],
  ];
  return [
    [counted(templates, 'template')],
    ...rows
      .filter(([, list]) => list.length > 0)
      .map(([noun, list]) => [counted(list.length, noun), some(list)]),
  ];
}

function guessed({ data, paths, helpers, avoided }: Report): string[] {
  const typed = data.allTables.flatMap(({ columns }) =>
    [...columns].filter(([column, type]) => type !== 'text' && !column.endsWith('_')),
  );
  const { given, routines } = data.roles;
  const lines: [unknown, string][] = [
    [paths.found.size, `the files of ${counted(paths.found.size, 'path')}, by their names`],
    [
      data.profile.name !== 'profile',
      `that ${data.profile.name} is the profile${data.extensions.length > 0 ? ', and the other aliases extension tables' : ''}`,
    ],
    [
      typed.length,
      `that ${counted(typed.length, 'column')} hold${typed.length === 1 ? 's' : ''} numbers or timestamps, by their uses`,
    ],
    [data.variables.size, 'which bare names are dynamic variables, and which are columns'],
    [helpers.length, `that body.htm should first load ${some(helpers)}, for the macros`],
    [given.size, `that an including template gives ${some([...given.keys()])}, as body.htm does`],
    [
      routines.size,
      `what ${some([...routines.keys()])} should do: no file defines ${routines.size === 1 ? 'it' : 'them'}, so body.htm has a placeholder`,
    ],
    [avoided.length, `that the samples should leave out ${some(avoided)}, which no values made render`],
  ];
  return [...lines.flatMap(([holds, line]) => (holds ? [line] : [])), 'the sender and the subject'];
}

function toReplace({ files, data, paths }: Report): string[][] {
  const absent = [...paths.placeholders.keys(), ...paths.fallbacks.keys()];
  const meanings: [string, string][] = [
    ['recipients.', `the list; ${counted(data.profile.rows.length, 'sample row')}`],
    ['extensions/', 'the extension tables'],
    ['tables/', 'the lookup tables; their rows are those that the samples look for'],
    ['variables/', 'the variables that hold XML or JSON'],
    ['links.', 'the link table; it leads to example.com'],
    [
      'placeholders/',
      `${counted(absent.length, 'document or URL', 'documents or URLs')} that the templates name and the library lacks`,
    ],
  ];
  return meanings.flatMap(([start, meaning]) => {
    const file = files.find((path) => path.startsWith(start));
    return file === undefined ? [] : [[start.endsWith('/') ? start : file, meaning]];
  });
}

function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

function some(names: readonly string[]): string {
  return names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ', …' : '');
}

function table(rows: readonly string[][]): string[] {
  const width = Math.max(...rows.map(([first = '']) => first.length));
  return rows.map(([first = '', second = '']) => `${first.padEnd(width)}  ${second}`.trimEnd());
}

function paragraph(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', heading, ...lines.map((line) => `  ${line}`)] : [];
}
