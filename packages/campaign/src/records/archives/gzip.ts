import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Chunk, CHUNK_BYTES, readAll } from '../bytes';
import type { DataFile } from '../data-file';
import { damaged } from './damage';
import { checkUnpackedSize } from './unpacked-limit';

export async function* gunzip(file: DataFile): AsyncGenerator<Chunk> {
  let progress = 0;
  let size = 0;
  async function* packed(): AsyncGenerator<Uint8Array> {
    for await (const chunk of file.chunks()) {
      progress = chunk.progress;
      yield chunk.bytes;
    }
  }
  const unpacked = createGunzip({ chunkSize: CHUNK_BYTES });
  pipeline(Readable.from(packed(), { highWaterMark: 1 }), unpacked, () => undefined);
  try {
    for await (const bytes of unpacked as AsyncIterable<Buffer>) {
      checkUnpackedSize(file, (size += bytes.length));
      yield { bytes, progress };
    }
  } catch (error) {
    throw damaged(file, error);
  }
}

/**
 * Refuses a file that is too large before any of its rows is sent. Its last four bytes state its size, unless it
 * is cut short: so a size that is too large is only a reason to unpack it and see.
 */
export async function checkStatedSize(file: DataFile): Promise<void> {
  const trailer = await readAll(file.chunks(Math.max(0, file.size() - 4)));
  try {
    checkUnpackedSize(file, trailer.length < 4 ? 0 : trailer.readUInt32LE());
  } catch {
    for await (const _ of gunzip(file));
  }
}
