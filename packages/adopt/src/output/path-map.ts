import { posix } from 'node:path';
import type { Found } from '@rplkit/analysis';
import { isUrl, withoutCredentials } from '@rplkit/engine';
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
  const { documents, unit } = rehearsal;
  const map: PathMap = { found: new Map(), placeholders: new Map(), fallbacks: new Map() };
  const references = unit.references.filter(({ place, usage }) => !unit.isUncalled(place, usage));
  const named = references.flatMap((reference) => reference.documents.map(({ path }) => path));
  const mapped: Found[] = [];
  for (const path of [...new Set([...named, ...documents.absent, ...outcome.paths])].sort()) {
    const found = documents.find(path);
    if (found) {
      if (found.isByName || (place.isInside && !PLAIN_DOCUMENT.test(found.file))) mapped.push(found);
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
  for (const { path, file } of mapped) {
    const [prefix, target] = [`${posix.dirname(path)}/`, place.inLibrary(file)];
    const siblings = mapped
      .filter((other) => other.path.startsWith(prefix))
      .map((other) => [other.path.slice(prefix.length), place.inLibrary(other.file)] as const);
    // With a prefix, a component that is added later is found too.
    const isFolder =
      prefixes.has(prefix) &&
      siblings.every(([rest, other]) => isPlainlyNamed(posix.join(posix.dirname(target), rest), other));
    map.found.set(isFolder ? prefix : path, isFolder ? posix.dirname(target) : target);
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

/** Whether a prefix finds the file under the name that is asked for. */
function isPlainlyNamed(asked: string, file: string): boolean {
  return [asked, `${asked}l`, asked.replace(/\.html?$/, '')].includes(file);
}

function stemOf(path: string): string {
  const location = isUrl(path)
    ? withoutCredentials(path)
        .replace(/[?#].*/s, '')
        .replaceAll('%20', ' ')
    : path;
  return posix.basename(location).replace(/\.[a-z]\w{1,4}$/i, '');
}
