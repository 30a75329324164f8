import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathWithin, realPath } from './confined-folder';
import { documentAt } from './disk-library';
import type { DocumentStore, StoredDocument } from './storage';

const NAMES_THE_FOLDER = /(?<![\w-])tests\//;
const LARGEST_SEARCHED = 32 * 2 ** 20;

/**
 * A library that does not list what belongs to `rpl test`, so that testing changes no fingerprint. A `tests` folder
 * with no cases in it, or one that another file names, may hold documents: then only its snapshots are left out.
 */
export function withoutTestFiles(
  store: DocumentStore,
  campaignFolder: string,
  namedFiles: () => readonly string[],
): DocumentStore {
  const tests = realPath(join(campaignFolder, 'tests'));
  const pathInTests = (path: string): string | undefined => {
    const file = path.includes('tests/') ? store.find(path)?.file : undefined;
    return file && pathWithin(tests, file);
  };
  const list = (excluded: readonly string[]): string[] => {
    const all = store.list(excluded).filter((path) => !pathInTests(path)?.startsWith('__snapshots__/'));
    const outside = all.filter((path) => pathInTests(path) === undefined);
    if (outside.length === all.length || !holdsCases(tests)) return all;
    const others = [...namedFiles().map(documentAt), ...outside.map((path) => store.find(path))];
    return others.some(namesTheFolder) ? all : outside;
  };
  return { isShared: store.isShared, find: (path) => store.find(path), list };
}

function holdsCases(folder: string): boolean {
  return existsSync(folder) && readdirSync(folder).some((name) => /\.ya?ml$/i.test(name));
}

function namesTheFolder(document: StoredDocument | undefined): boolean {
  if (!document || document.size > LARGEST_SEARCHED) return false;
  // Without its zero bytes, UTF-16 reads like any other encoding here.
  return NAMES_THE_FOLDER.test(Buffer.from(document.read()).toString('latin1').replaceAll('\0', ''));
}
