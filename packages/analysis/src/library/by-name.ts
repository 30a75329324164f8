import { basename, dirname, extname, resolve, sep } from 'node:path';
import { matchesPattern, type TextPattern } from './text-pattern';

/** A file with one of these stands only for a document of its own kind. */
const KINDS = [
  /^\.(xml|xslt?)$/,
  /^\.json$/,
  /^\.(csv|tsv)$/,
  /^\.(md|markdown)$/,
  /^\.ya?ml$/,
  /^\.css$/,
  /^\.jpe?g$/,
  /^\.png$/,
  /^\.gif$/,
  /^\.(svg|webp|pdf|zip)$/,
];
const SHORTEST_CLUE = 3;

/** The file that most likely holds a document, in a folder that is not laid out as Responsys's library is. */
export function nearestByName(
  path: string,
  files: readonly string[],
  asker: string | undefined,
): string | undefined {
  const stem = stemOf(path);
  return nearest(
    path,
    files.filter((file) => stemOf(file) === stem || basename(file).toLowerCase() === stem),
    asker,
  );
}

/** Likewise for a path that is partly computed: each path that a file's name completes, with that file. */
export function matchesByName(
  pattern: TextPattern,
  files: readonly string[],
  asker: string | undefined,
): [path: string, file: string][] {
  const whole = pattern.join('\0');
  const cut = whole.lastIndexOf('/') + 1;
  const [folder, extension] = [whole.slice(0, cut), /\.\w+$/.exec(whole)?.[0] ?? ''];
  const name = whole
    .slice(cut, whole.length - extension.length)
    .toLowerCase()
    .split('\0');
  // With no clue in the name, every file would fit, so the folder must.
  const needsFolder = name.join('').length < SHORTEST_CLUE;
  const byPath = new Map<string, string[]>();
  for (const file of files) {
    const parent = basename(dirname(resolve(file)));
    if (!matchesPattern(stemOf(file), name)) continue;
    if (needsFolder && !matchesPattern(parent.toLowerCase(), basename(folder).toLowerCase().split('\0')))
      continue;
    const path =
      folder.replaceAll('\0', parent) +
      (extension ? basename(file, extname(file)) + extension : basename(file));
    byPath.set(path, [...(byPath.get(path) ?? []), file]);
  }
  return [...byPath].flatMap(([path, candidates]) => {
    const file = nearest(path, candidates, asker);
    return file === undefined ? [] : [[path, file] as [string, string]];
  });
}

/** Of files with the right name: the one whose folders end as the path's do, or else the nearest to the asker. */
function nearest(path: string, candidates: readonly string[], asker: string | undefined): string | undefined {
  const wanted = path.toLowerCase().split('/').slice(1, -1);
  const home = asker === undefined ? [] : foldersOf(asker);
  const ranked = candidates
    .filter((file) => canHold(file, path) && (asker === undefined || resolve(file) !== resolve(asker)))
    .map((file) => {
      const folders = foldersOf(file);
      const shared = home.findIndex((folder, index) => folder !== folders[index]);
      const common = shared < 0 ? home.length : shared;
      const rank = [
        endsAlike(folders, wanted),
        common,
        folders.filter((folder) => wanted.includes(folder)).length,
        Number(extname(file).toLowerCase() === extname(path).toLowerCase()),
        -folders.length,
      ];
      return { file, rank };
    });
  const order = (a: readonly number[], b: readonly number[]): number =>
    b.map((value, index) => value - (a[index] ?? 0)).find(Boolean) ?? 0;
  return ranked.sort((a, b) => order(a.rank, b.rank))[0]?.file;
}

function endsAlike(folders: readonly string[], wanted: readonly string[]): number {
  const differing = wanted.toReversed().findIndex((folder, index) => folder !== folders.at(-1 - index));
  return differing < 0 ? wanted.length : differing;
}

function canHold(file: string, path: string): boolean {
  const [has, wants] = [extname(file).toLowerCase(), extname(path).toLowerCase()];
  const kind = KINDS.find((it) => it.test(has));
  // Responsys renames a page on upload, but not a feed or an image.
  return kind ? kind.test(wants) : !KINDS.some((it) => it.test(wants)) || has === '' || has === '.txt';
}

function stemOf(path: string): string {
  return basename(path, extname(path)).toLowerCase();
}

function foldersOf(file: string): string[] {
  return dirname(resolve(file)).toLowerCase().split(sep);
}
