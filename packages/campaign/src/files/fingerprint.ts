import { createHash } from 'node:crypto';
import type { Fingerprint, SnapshotOptions } from '../data/api';
import type { Definition } from '../definition';
import type { Bytes } from '../records/bytes';
import { contentsOf, type NamedBytes } from './contents';

const LOOSE_NOTE = /^[^/]*\.(?:txt|json)$/i;

/** Journals hold it, so the same files must give the same digests in every release. */
export async function fingerprint(definition: Definition, options: SnapshotOptions): Promise<Fingerprint> {
  const { files, documents } = contentsOf(definition, options);
  const strays = definition.documents?.isShared ? await findStrays(files, documents) : new Set();
  const campaign = createHash('sha256');
  for (const [path, content] of [...files, ...documents.filter(([path]) => !strays.has(path))]) {
    campaign.update(JSON.stringify([path, content.size()]));
    for await (const { bytes } of content.chunks()) campaign.update(bytes);
  }
  const list = createHash('sha256');
  for await (const { bytes } of definition.profile.file.chunks()) list.update(bytes);
  return { campaign: campaign.digest('hex'), list: list.digest('hex') };
}

/** The notes that no other file names. `rpl send . > summary.txt` changes the folder, but not the campaign. */
async function findStrays(
  files: readonly NamedBytes[],
  documents: readonly NamedBytes[],
): Promise<Set<string>> {
  const strays = new Set(documents.map(([path]) => path).filter((path) => LOOSE_NOTE.test(path)));
  for (const [path, content] of [...files, ...documents]) {
    const others = [...strays].filter((stray) => stray !== path);
    for (const named of await mentionedIn(content, others)) strays.delete(named);
  }
  return strays;
}

async function mentionedIn(content: Bytes, names: readonly string[]): Promise<Set<string>> {
  const found = new Set<string>();
  if (names.length === 0) return found;
  const overlap = Math.max(...names.map((name) => Buffer.byteLength(name)));
  let window = Buffer.alloc(0);
  for await (const { bytes } of content.chunks()) {
    window = Buffer.concat([window.subarray(-overlap), bytes]);
    for (const name of names) if (window.includes(name)) found.add(name);
  }
  return found;
}
