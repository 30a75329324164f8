import { describeFileFault } from '@rplkit/engine';
import type { SnapshotOptions } from '../data/api';
import type { Definition } from '../definition';
import { fileError } from '../file-error';
import type { Bytes } from '../records/bytes';
import type { DocumentStore, Storage } from './storage';

const MOST_READ_AT_ONCE = 2 ** 20;

export type NamedBytes = readonly [path: string, content: Bytes];

export interface Contents {
  /** campaign.yaml and the files that it names, but for the list. */
  readonly files: readonly NamedBytes[];
  readonly documents: readonly NamedBytes[];
}

/** All that a campaign is made of. Nothing is read yet. */
export function contentsOf(
  { storage, paths, documents }: Definition,
  { exclude = [] }: SnapshotOptions,
): Contents {
  return {
    files: paths.map((path) => [path, storage.open(path)]),
    documents: documents?.list(exclude).map((path) => [path, documentBytes(documents, path, storage)]) ?? [],
  };
}

function documentBytes(store: DocumentStore, path: string, storage: Storage): Bytes {
  const document = store.find(path);
  return {
    size: () => document?.size ?? 0,
    async *chunks() {
      try {
        if (document?.file && document.size > MOST_READ_AT_ONCE) yield* storage.open(document.file).chunks();
        else if (document) yield { bytes: document.read(), progress: 1 };
      } catch (error) {
        const description = `${path} in its library cannot be read: ${describeFileFault(error)}.`;
        throw fileError('document', storage.shownFolder, description);
      }
    },
  };
}
