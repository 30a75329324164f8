import { basename, dirname, extname, join, posix, relative, sep } from 'node:path';
import type { Library, LibraryOptions } from '@rplkit/analysis';
import type { Source } from '@rplkit/engine';
import { isWholeMail } from './marks';

const FULL_PATH = /(?<=["'])(?:cms:\/\/|\/contentlibrary\/)[^"'{\n]+\.\w+(?=["'])/g;
const COMPUTED_PATH = /(?<=["'])(?:cms:\/\/|\/contentlibrary\/)[^"'{\n]+\/(?=\$\{|["']\s*\+)/g;
const COMPONENTS = /^(?:component|block|module|partial|snippet|fragment)s?$/i;
const MOST_PATHS = 300;
const PAGE = /\.(?:html?|ftl|rpl)$|\/[^/.]+$/;

/**
 * A repository is often one folder of the content library. The paths that are written in full show which, and so what
 * a computed path can name. Nothing when they show no such folder.
 */
export function mountedLayout(sources: readonly Source[], library: Library): LibraryOptions['layout'] {
  const mounts = new Map<string, string>();
  const named = new Map<string, string>();
  const written = new Set(sources.flatMap(({ text }) => text.match(FULL_PATH) ?? []));
  for (const path of [...written].slice(0, MOST_PATHS)) {
    const lookup = library.find(path, undefined);
    if (lookup.status !== 'found') continue;
    named.set(lookup.path, lookup.file);
    const mount = lookup.isByName && mountOf(lookup.path, relative(library.folder, lookup.file).split(sep));
    if (mount && !mounts.has(mount.prefix)) mounts.set(mount.prefix, join(library.folder, ...mount.folders));
  }
  const namedFiles = new Set(named.values());
  const loose = sources
    .filter(
      (source) => !namedFiles.has(source.name) && !isWholeMail(source) && !source.text.match(COMPUTED_PATH),
    )
    .map(({ name }) => name)
    .filter((file) => named.size === 0 || hasOwnFolder(file) || COMPONENTS.test(basename(dirname(file))));
  for (const prefix of new Set(sources.flatMap(({ text }) => text.match(COMPUTED_PATH) ?? []))) {
    const full = prefix.replace(/^\//, 'cms://');
    const folder = mounts.has(full)
      ? undefined
      : folderForComputed(full, library, mounts.size === 0 ? loose : []);
    if (folder !== undefined) mounts.set(full, folder);
  }
  if (mounts.size === 0) return undefined;
  const mounted = [...mounts].flatMap(([prefix, folder]) =>
    library.files
      .filter((file) => file.startsWith(folder + sep))
      .flatMap((file) => {
        const rest = relative(folder, file).split(sep).join('/');
        if (!PAGE.test(`/${rest}`)) return [{ path: prefix + rest, file }];
        const stem = rest.replace(/\.\w+$/, '');
        const stems = hasOwnFolder(file) && stem.includes('/') ? [posix.dirname(stem), stem] : [stem];
        return stems.map((each) => ({ path: `${prefix}${each}.htm`, file }));
      }),
  );
  // A path that is written in full keeps the file that its name finds.
  const files = new Map(
    mounted
      .filter(({ path, file }) => (named.get(path) ?? file) === file)
      .map(({ path, file }) => [path, file]),
  );
  const mails = new Set(sources.filter(isWholeMail).map(({ name }) => name));
  const all = [...mounted, ...library.files.map((file) => ({ path: file, file }))];
  // A whole mail is no part of another.
  return {
    fileOf: (path) => files.get(path),
    documents: () => all.filter(({ file }) => !mails.has(file)),
  };
}

/** As `card/card.html` has, beside its sources. In Responsys it is `card.htm`. */
function hasOwnFolder(file: string): boolean {
  return basename(file, extname(file)) === basename(dirname(file));
}

/** For the start of a computed path that finds no file: a folder of nearly that name, or the one with most `loose` files. */
function folderForComputed(prefix: string, library: Library, loose: readonly string[]): string | undefined {
  if (library.match([prefix, '.htm'], undefined).length > 0) return undefined;
  const holderOf = (file: string): string =>
    dirname(hasOwnFolder(file) && dirname(file) !== library.folder ? dirname(file) : file);
  const singular = (folder: string): string => basename(folder).toLowerCase().replace(/s$/, '');
  const counts = new Map<string, number>();
  for (const folder of loose.map(holderOf)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  return (
    library.files
      .filter((file) => PAGE.test(file))
      .map(holderOf)
      .find((folder) => singular(folder) === singular(prefix)) ??
    [...counts].filter(([, count]) => count > 1).sort(([, a], [, b]) => b - a)[0]?.[0]
  );
}

/** What is left of a path and its file without the folders that both end in. Nothing when they share none. */
function mountOf(path: string, steps: readonly string[]): { prefix: string; folders: string[] } | undefined {
  const [wanted, folders] = [posix.dirname(path).split('/'), steps.slice(0, -1)];
  let shared = 0;
  while (shared < folders.length && wanted.at(-1 - shared) === folders.at(-1 - shared)) shared++;
  if (shared === 0 && folders.length > 0) return undefined;
  return {
    prefix: `${wanted.slice(0, wanted.length - shared).join('/')}/`,
    folders: folders.slice(0, folders.length - shared),
  };
}
