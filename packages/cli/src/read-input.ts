import { createReadStream, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { workerData } from 'node:worker_threads';
import { type Limits, readFileUpTo, readNamedInput, type SizeLimit } from '@rplkit/engine';
import { CommandError } from './exit-code';

export const STANDARD_INPUT = '-';

/** What came from pipes, by path. A pipe can be read only once, so a thread that runs the command again gets these. */
export const streamedInputs: Map<string, Uint8Array | undefined> = workerData ?? new Map();

export interface Input {
  /** As errors show it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file that the user named, or standard input. No more is read than the limit allows. */
export async function readInput(path: string, limits: Limits, limit: SizeLimit): Promise<Input> {
  const name = path === STANDARD_INPUT ? '(standard input)' : path;
  const bytes = await readNamedInput(name, limits, limit, (maxBytes) => readUpTo(path, maxBytes)).catch(
    (error: Error) => Promise.reject(new CommandError(error.message)),
  );
  return { name, bytes };
}

async function readUpTo(path: string, maxBytes: number): Promise<Uint8Array | undefined> {
  if (streamedInputs.has(path)) return streamedInputs.get(path);
  const stats = path === STANDARD_INPUT ? undefined : statSync(path);
  if (stats?.isFile()) return readFileUpTo(path, maxBytes);
  const bytes = await readStream(stats ? createReadStream(path) : process.stdin, maxBytes);
  streamedInputs.set(path, bytes);
  return bytes;
}

async function readStream(stream: Readable, maxBytes: number): Promise<Uint8Array | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
