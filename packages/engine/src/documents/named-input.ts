import { readFileSync, statSync } from 'node:fs';
import { Problem } from '@rplkit/evaluator';
import { tooLarge } from './content';
import { describeFileFault } from './file-fault';

export type SizeLimit = 'templateBytes' | 'documentBytes';

/** Gives nothing for more than `maxBytes`. */
export type BoundedReader = (maxBytes: number) => Uint8Array | undefined | Promise<Uint8Array | undefined>;

/** A file that the user named. What goes wrong is thrown as a sentence for that user. */
export async function readNamedInput(
  name: string,
  limits: Readonly<Record<SizeLimit, number>>,
  limit: SizeLimit,
  read: BoundedReader = (maxBytes) => readFileUpTo(name, maxBytes),
): Promise<Uint8Array> {
  let bytes: Uint8Array | undefined;
  try {
    bytes = await read(limits[limit]);
  } catch (error) {
    throw new Problem('document', `${name} cannot be read: ${describeFileFault(error)}.`);
  }
  if (bytes) return bytes;
  throw tooLarge(name, limits[limit], limit);
}

export function readFileUpTo(path: string, maxBytes: number): Uint8Array | undefined {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is no ordinary file');
  return stats.size > maxBytes ? undefined : readFileSync(path);
}
