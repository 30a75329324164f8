import {
  accessSync,
  constants,
  copyFileSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText, describeFileFault } from '@rplkit/engine';
import type { Edit, Finding } from '../finding';
import { check, type Report } from '../targets/check-paths';
import type { CheckOptions } from '../targets/sites';
import { editBytes } from './edit-bytes';

/** A tag that is mended can show a further fault. */
const MOST_ROUNDS = 4;

export interface Repair {
  readonly document: string;
  readonly fixes: number;
  /** Why the file was left as it was. */
  readonly fault?: string;
}

/** Applies the fixes that are certain, and reports on what is left. */
export async function checkAndFix(
  paths: readonly string[],
  options: CheckOptions,
): Promise<Report & { readonly repairs: Repair[] }> {
  const repairs = new Map<string, Repair>();
  for (let round = 0; ; round++) {
    const report = await check(paths, options);
    const pending = [...editsByDocument(report.findings)].filter(
      ([document]) => !repairs.get(document)?.fault,
    );
    if (pending.length === 0 || round === MOST_ROUNDS) return { ...report, repairs: [...repairs.values()] };
    for (const [document, edits] of pending) {
      const fault = mend(document, edits);
      const fixes = (repairs.get(document)?.fixes ?? 0) + (fault ? 0 : edits.length);
      repairs.set(document, { document, fixes, fault });
    }
  }
}

function editsByDocument(findings: readonly Finding[]): Map<string, Edit[]> {
  const all = new Map<string, Edit[]>();
  for (const { document, fix } of findings) {
    if (!fix?.isCertain) continue;
    const edits = all.get(document) ?? [];
    // One that overlaps the last waits for the next round.
    if (fix.edit.start >= (edits.at(-1)?.end ?? 0)) edits.push(fix.edit);
    all.set(document, edits);
  }
  return all;
}

function mend(document: string, edits: readonly Edit[]): string | undefined {
  try {
    const file = realpathSync(document);
    accessSync(file, constants.W_OK);
    const bytes = readFileSync(file);
    const text = decodeText(bytes, file);
    if (edits.some((edit) => text.slice(edit.start, edit.end) !== edit.old))
      return 'it has changed meanwhile';
    const mended = editBytes(bytes, file, edits);
    if (!mended) return 'its encoding cannot be kept';
    replaceWhole(file, mended);
    return undefined;
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) return describeFileFault(error);
    throw error;
  }
}

/** A full disk must not leave half a template. The copy takes the file's permissions. */
function replaceWhole(file: string, bytes: Buffer): void {
  const draft = join(dirname(file), `.${basename(file)}.${process.pid}.fix`);
  try {
    copyFileSync(file, draft);
    writeFileSync(draft, bytes);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
