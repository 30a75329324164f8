import { posix } from 'node:path';
import { fileCandidates, isImagePath, isUrl, resolvePath, withoutCredentials } from '@rplkit/engine';
import type { PathRule } from '../api';
import type { ConfigFile } from '../config/read-config';
import { isDocumentType } from './document-policy';
import type { DocumentStore, StoredDocument } from './storage';

const MARKUP = /\.(?:html?|rpl|ftl|txt)$/i;

export function readPathRules({ config, yaml }: ConfigFile): PathRule[] {
  return Object.entries(config.paths ?? {}).map(([written, to]) => {
    try {
      const path = withoutCredentials(resolvePath(written));
      return { from: written.endsWith('/') ? asPrefix(path) : path, to: [to].flat() };
    } catch (error) {
      throw yaml.keyError(['paths', written], (error as Error).message);
    }
  });
}

/** What a store calls a target of `paths`. No path of the library starts with a slash. */
export function targetKey(target: string): string {
  return `/${posix.normalize(target).replace(/\/$/, '')}`;
}

/** Finds documents by `paths`. It goes by the store's names alone, so the disk and a snapshot agree. */
export class PathMap {
  private readonly rules: readonly PathRule[];
  private byStem: Map<string, string[]> | undefined;

  constructor(
    rules: readonly PathRule[],
    private readonly store: DocumentStore,
  ) {
    this.rules = rules
      .map(({ from, to }) => ({ from, to: to.map(targetKey) }))
      .sort((a, b) => b.from.length - a.from.length);
  }

  find(fullPath: string): StoredDocument | undefined {
    for (const rule of this.rules) {
      if (!fullPath.startsWith(rule.from)) continue;
      for (const key of this.keysFor(fullPath, rule)) {
        const document = this.store.find(key);
        if (document) return document;
      }
    }
    return undefined;
  }

  /** The full paths that the rules give to these names of the store. */
  fullPaths(keys: readonly string[]): string[] {
    return this.rules.flatMap(({ from, to }) =>
      to.flatMap((target) =>
        keys.flatMap((key) => {
          if (key === target) return from.endsWith('/') ? [] : [from];
          if (!key.startsWith(`${target}/`)) return [];
          const rest = key.slice(target.length + 1);
          const isPlain = isDocumentType(rest) || isImagePath(rest) || isUrl(from);
          return [asPrefix(from) + (isPlain ? rest : `${stemOf(rest)}.htm`)];
        }),
      ),
    );
  }

  private *keysFor(fullPath: string, { from, to }: PathRule): Generator<string> {
    const prefix = asPrefix(from);
    if (fullPath === from) yield* to;
    if (!fullPath.startsWith(prefix)) return;
    const rest = fileCandidates(fullPath)[0]?.slice(fileCandidates(prefix)[0]?.length);
    const keys = rest ? to.map((folder) => `${folder}/${rest}`) : [];
    yield* keys;
    if (!isImagePath(fullPath)) for (const key of keys) yield* this.renamed(key);
    // A file among a prefix's folders stands in for all that they lack.
    if (from === prefix) yield* to;
  }

  /** The file that is `key` with no extension or an odd one. A .xsl is never taken for a .xml, nor one of two. */
  private renamed(key: string): string[] {
    const stem = stemOf(key);
    this.byStem ??= groupByStem(this.store.list([]));
    const others = [...(this.byStem.get(stem) ?? []), ...(this.byStem.get(key) ?? [])].filter(
      (other) =>
        !isImagePath(other) && (!isDocumentType(other) || (MARKUP.test(other) && /\.html?$/i.test(key))),
    );
    const likeliest = [`${stem}.html`, `${stem}.htm`, stem].find((name) => others.includes(name));
    return likeliest ? [likeliest] : new Set(others).size === 1 ? others : [];
  }
}

function asPrefix(path: string): string {
  return path.endsWith('/') ? path : `${path}/`;
}

function stemOf(path: string): string {
  return path.replace(/\.[^./]*$/, '');
}

function groupByStem(keys: readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const key of keys) groups.set(stemOf(key), [...(groups.get(stemOf(key)) ?? []), key]);
  return groups;
}
