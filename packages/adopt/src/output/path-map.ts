import { posix } from 'node:path';
import type { Found } from '@rplkit/analysis';
import { fileCandidates, isUrl, withoutCredentials } from '@rplkit/engine';
import type { Outcome, Rehearsal } from '../rehearsal/rehearsal';
import type { Folder } from './folder';

const PLAIN_DOCUMENT = /\.(?:html?|xml|xslt?|css|txt|json)$/i;

/** The `paths` of campaign.yaml. */
export interface PathMap {
  /** To the library's files and folders. */
  readonly found: Map<string, string>;
  readonly placeholders: Map<string, string>;
  /** For the paths under a prefix that differ from one recipient or day to the next. */
  readonly fallbacks: Map<string, string>;
}

/**
 * Maps what is not where Responsys's layout has it, and adds a placeholder to the folder for what is absent. Only
 * plain documents are read from a library that holds the campaign, so then any other is mapped too.
 */
export function mapPaths(
  rehearsal: Rehearsal,
  outcome: Outcome,
  folder: Folder,
  place: { inLibrary: (file: string) => string; isInside: boolean },
): PathMap {
  const { documents, unit, needs } = rehearsal;
  const map: PathMap = { found: new Map(), placeholders: new Map(), fallbacks: new Map() };
  const references = unit.references.filter(({ place, usage }) => !unit.isUncalled(place, usage));
  const named = references.flatMap(({ documents: found, isComputed }) =>
    found.map(({ path }) => path).filter((path) => !isComputed || !needs.inputs.unlikely.has(path)),
  );
  const mapped: Found[] = [];
  for (const path of [...new Set([...named, ...documents.absent, ...outcome.paths])].sort()) {
    const found = documents.find(path);
    if (found) {
      if (
        !fileCandidates(path).includes(place.inLibrary(found.file)) ||
        (place.isInside && !PLAIN_DOCUMENT.test(found.file))
      )
        mapped.push(found);
      continue;
    }
    const { text, extension } = rehearsal.placeholder(path, outcome.data.sampler);
    map.placeholders.set(
      withoutCredentials(path),
      folder.add('placeholders/', stemOf(path), extension, text),
    );
  }
  const patterns = references.flatMap((reference) => reference.patterns.filter(({ length }) => length > 1));
  const prefixes = new Set(
    patterns.map(([start = '']) =>
      withoutCredentials(start.replace(/\?.*/s, '').replace(/[^/]*$/, '')).replace(/^\//, 'cms://'),
    ),
  );
  const targets = new Map(mapped.map(({ path, file }) => [path, place.inLibrary(file)]));
  for (const [path, target] of targets) {
    // With a prefix, a component that is added later is found too.
    const rule = [...prefixes]
      .map((prefix) => [prefix, folderFor(prefix, targets)] as const)
      .find(([prefix, to]) => to && path.startsWith(prefix));
    map.found.set(rule?.[0] ?? path, rule?.[1] ?? target);
  }
  for (const prefix of prefixes) {
    if (!/^https?:\/\/[^/]+\//.test(prefix)) continue;
    const pattern = patterns.find(([start = '']) => withoutCredentials(start).startsWith(prefix)) ?? [];
    const met = [...map.placeholders].find(
      ([path]) => path.startsWith(prefix) && !documents.absent.has(path),
    );
    const { text, extension } = rehearsal.placeholder(pattern.join('*'), outcome.data.sampler);
    map.fallbacks.set(
      prefix,
      met && extension !== '.txt' ? met[1] : folder.add('placeholders/', stemOf(prefix), extension, text),
    );
  }
  return map;
}

/** The one folder in which a prefix finds the file of each path under it, if there is one. */
function folderFor(prefix: string, targets: ReadonlyMap<string, string>): string | undefined {
  const folders = [...targets]
    .filter(([path]) => path.startsWith(prefix))
    .map(([path, target]) => {
      const rest = path.slice(prefix.length);
      const name = [rest, `${rest}l`, rest.replace(/\.html?$/, '')].find((spelling) =>
        `/${target}`.endsWith(`/${spelling}`),
      );
      return name && (target.slice(0, -name.length).replace(/\/$/, '') || '.');
    });
  return new Set(folders).size === 1 ? folders[0] : undefined;
}

function stemOf(path: string): string {
  const location = isUrl(path)
    ? withoutCredentials(path)
        .replace(/[?#].*/s, '')
        .replaceAll('%20', ' ')
    : path;
  return posix.basename(location).replace(/\.[a-z]\w{1,4}$/i, '');
}
