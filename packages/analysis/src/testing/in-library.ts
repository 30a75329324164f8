import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DEFAULT_LIMITS } from '@rplkit/engine';
import { onTestFinished } from 'vitest';
import { Library, type LibraryOptions } from '../library/library';

/** A library in a new folder, which lasts until the test ends. */
export function libraryOf(
  files: Readonly<Record<string, string | Uint8Array>>,
  options: LibraryOptions = {},
): Library {
  const folder = mkdtempSync(join(tmpdir(), 'rplkit-analysis-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return new Library(folder, DEFAULT_LIMITS, {}, options);
}
