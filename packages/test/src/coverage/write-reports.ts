import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText } from '@rplkit/engine';
import type { FileCoverageData, Range } from 'istanbul-lib-coverage';
import type { Place } from '../run/places';
import type { Branch, Coverage, DocumentCoverage } from './coverage';

/** Writes lcov.info, and the HTML report that starts at index.html. */
export async function writeCoverageReports(coverage: Coverage, folder: string): Promise<void> {
  const { default: istanbul } = await import('istanbul-lib-coverage');
  const { default: reporting } = await import('istanbul-lib-report');
  const { default: reports } = await import('istanbul-reports');
  const coverageMap = istanbul.createCoverageMap();
  // A fetched document has no file to show.
  for (const document of coverage.documents())
    if (existsSync(document.document)) coverageMap.addFileCoverage(inIstanbulsForm(document));
  const sourceFinder = (path: string): string => decodeText(readFileSync(path), path);
  const context = reporting.createContext({
    dir: folder,
    coverageMap,
    sourceFinder,
    defaultSummarizer: 'nested',
  });
  reports.create('lcovonly').execute(context);
  reports.create('html').execute(context);
}

/** Each branch is also a statement, since that is what marks a line. */
function inIstanbulsForm({ document, branches }: DocumentCoverage): FileCoverageData {
  const blocks = new Map<string, [Branch, ...Branch[]]>();
  for (const branch of branches) {
    const key = `${branch.block.line}:${branch.block.column}`;
    blocks.set(key, [...(blocks.get(key) ?? []), branch] as [Branch, ...Branch[]]);
  }
  const routines = branches.filter(({ kind }) => ['macro', 'function', 'xsl:template'].includes(kind));
  const numbered = <Item, Entry>(
    items: Iterable<Item>,
    entryOf: (item: Item) => Entry,
  ): Record<string, Entry> => Object.fromEntries(Array.from(items, entryOf).entries());
  return {
    path: resolve(document),
    statementMap: numbered(branches, rangeOf),
    s: numbered(branches, ({ hits }) => hits),
    fnMap: numbered(routines, (one) => ({
      name: one.label,
      decl: rangeOf(one),
      loc: rangeOf(one),
      line: one.line,
    })),
    f: numbered(routines, ({ hits }) => hits),
    branchMap: numbered(blocks.values(), (arms) => ({
      type: arms[0].kind,
      line: arms[0].block.line,
      loc: rangeOf(arms[0].block),
      locations: arms.map(rangeOf),
    })),
    b: numbered(blocks.values(), (arms) => arms.map(({ hits }) => hits)),
  };
}

/** From the tag to the end of its line, which is what an end before the start means to the HTML report. */
function rangeOf({ line, column }: Place): Range {
  return { start: { line, column: column - 1 }, end: { line, column: -1 } };
}
