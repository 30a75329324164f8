export const CHUNK_BYTES = 1 << 16;

export interface Chunk {
  readonly bytes: Uint8Array;
  /** From 0 to 1. */
  readonly progress: number;
}

/** A file's content, wherever it is. */
export interface Bytes {
  size(): number;
  chunks(start?: number, end?: number): AsyncIterable<Chunk>;
}

export function bytesInMemory(all: Uint8Array): Bytes {
  return {
    size: () => all.length,
    async *chunks(start = 0, end = all.length) {
      for (let at = start; at < end; at += CHUNK_BYTES) {
        const next = Math.min(end, at + CHUNK_BYTES);
        yield { bytes: all.subarray(at, next), progress: next / all.length };
      }
    },
  };
}

export async function readAll(chunks: AsyncIterable<Chunk>): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  for await (const { bytes } of chunks) pieces.push(bytes);
  return Buffer.concat(pieces);
}
