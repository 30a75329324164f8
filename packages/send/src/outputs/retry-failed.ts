import { existsSync, renameSync, rmSync } from 'node:fs';
import type { Journal } from '../journal/journal';
import type { WrittenEntry } from '../journal/entries';
import { readEntries, readHeader } from '../journal/reader';
import { JournalWriter } from '../journal/writer';
import type { Outcome } from '../outcome';
import type { Encoded } from '../render/batch-builder';
import { batchOf, rowsOf } from '../render/batch-rows';
import type { RenderedBatch } from '../render/renderer';
import { writingTo } from '../send-error';
import type { FileOutput } from './file-output';
import { entryFor } from './write-all';

/** A draft of the output or the journal, and the journal's once both are whole. */
const DRAFT = '.rpl-draft';
const READY = '.rpl-ready';

export interface Paths {
  readonly outputPath: string;
  readonly journalPath: string;
}

/**
 * Puts `batches`, which are failed rows rendered again, in those rows' places. A JSON Lines file and the journal are
 * written anew beside the old ones, so a kill leaves either both old or both new. Gives the new outcomes.
 */
export async function replaceFailed(
  batches: AsyncIterable<RenderedBatch>,
  output: FileOutput,
  journal: Journal,
  paths: Paths,
): Promise<Outcome[]> {
  const results = oneByOne(batches);
  const outcomes: Outcome[] = [];
  const revision = await output.revise?.(paths.outputPath + DRAFT);
  const draft = await JournalWriter.open(paths.journalPath + DRAFT, 0);
  try {
    draft.append(journal.header);
    let next = await results.next();
    for await (const old of writtenEntries(paths.journalPath)) {
      const rows: Encoded[] = [];
      for (; !next.done && next.value.outcome.row <= old.last; next = await results.next())
        rows.push(next.value);
      const batch = batchOf(rows);
      const added = entryFor(
        batch.outcomes,
        await (revision ? revision.copy(old, batch) : output.write(batch)),
      );
      draft.append(merged(old, added, batch.outcomes));
      outcomes.push(...batch.outcomes);
    }
  } finally {
    await results.return(undefined);
    await Promise.all([revision?.close(), draft.close()]);
  }
  writingTo(paths.journalPath, () => renameSync(paths.journalPath + DRAFT, paths.journalPath + READY));
  settleDrafts(paths);
  return outcomes;
}

/** Puts whole drafts in place, and drops others. */
export function settleDrafts({ outputPath, journalPath }: Paths): void {
  writingTo(outputPath, () => {
    if (existsSync(journalPath + READY)) {
      if (existsSync(outputPath + DRAFT)) renameSync(outputPath + DRAFT, outputPath);
      renameSync(journalPath + READY, journalPath);
    }
    for (const path of [outputPath, journalPath]) rmSync(path + DRAFT, { force: true });
  });
}

function merged(old: WrittenEntry, added: WrittenEntry, retried: readonly Outcome[]): WrittenEntry {
  const rows = new Set(retried.map(({ row }) => row));
  return {
    ...old,
    rendered: old.rendered + added.rendered,
    others: [...old.others.filter(({ row }) => !rows.has(row)), ...added.others].sort(
      (a, b) => a.row - b.row,
    ),
    warnings: [...old.warnings, ...added.warnings],
    extent: added.extent,
  };
}

async function* oneByOne(batches: AsyncIterable<RenderedBatch>): AsyncGenerator<Encoded, undefined> {
  for await (const batch of batches) yield* rowsOf(batch);
}

async function* writtenEntries(path: string): AsyncGenerator<WrittenEntry> {
  const header = await readHeader(path);
  if (header === undefined) return;
  for await (const { value } of readEntries(path, header)) if (value.type === 'written') yield value;
}
