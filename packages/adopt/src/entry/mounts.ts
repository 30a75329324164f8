import { join, posix, relative, sep } from 'node:path';
import type { Library, LibraryOptions } from '@rplkit/analysis';
import type { Source } from '@rplkit/engine';
import { isWholeMail } from './marks';

const FULL_PATH = /(?<=["'])(?:cms:\/\/|\/contentlibrary\/)[^"'{\n]+\.\w+(?=["'])/g;
const MOST_PATHS = 300;
const PAGE = /\.(?:html?|ftl|rpl)$|\/[^/.]+$/;

/**
 * A repository is often one folder of the content library. The paths that are written in full show which, and so what
 * a computed path can name. Nothing when they show no such folder.
 */
export function mountedLayout(sources: readonly Source[], library: Library): LibraryOptions['layout'] {
  const mounts = new Map<string, string>();
  const named = new Set<string>();
  const written = new Set(sources.flatMap(({ text }) => text.match(FULL_PATH) ?? []));
  for (const path of [...written].slice(0, MOST_PATHS)) {
    const lookup = library.find(path, undefined);
    if (lookup.status !== 'found') continue;
    named.add(lookup.path);
    const mount = lookup.isByName && mountOf(lookup.path, relative(library.folder, lookup.file).split(sep));
    if (mount && !mounts.has(mount.prefix)) mounts.set(mount.prefix, join(library.folder, ...mount.folders));
  }
  if (mounts.size === 0) return undefined;
  const mounted = [...mounts].flatMap(([prefix, folder]) =>
    library.files
      .filter((file) => file.startsWith(folder + sep))
      .map((file) => {
        const rest = relative(folder, file).split(sep).join('/');
        return { path: prefix + (PAGE.test(`/${rest}`) ? `${rest.replace(/\.\w+$/, '')}.htm` : rest), file };
      }),
  );
  const files = new Map(mounted.map(({ path, file }) => [path, file]));
  const mails = new Set(sources.filter(isWholeMail).map(({ name }) => name));
  const all = [...mounted, ...library.files.map((file) => ({ path: file, file }))];
  // A whole mail is no part of another.
  return {
    fileOf: (path) => (named.has(path) ? undefined : files.get(path)),
    documents: () => all.filter(({ file }) => !mails.has(file)),
  };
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
