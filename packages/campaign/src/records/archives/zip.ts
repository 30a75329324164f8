import { Readable } from 'node:stream';
import zlib from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { fileError } from '../../file-error';
import { type Bytes, type Chunk, CHUNK_BYTES } from '../bytes';
import type { DataFile } from '../data-file';
import { damaged } from './damage';
import { checkUnpackedSize } from './unpacked-limit';

/** Folders, and what macOS and Windows add to an archive unasked. */
const CLUTTER = /\/$|(?:^|\/)(?:__MACOSX\/|\.DS_Store$|\._|Thumbs\.db$|desktop\.ini$)/i;
const MOST_ENTRIES = 10_000;

/** The files in a ZIP archive. Each is unpacked only as far as it is read. */
export class Zip {
  static async open(file: DataFile, bytes: Bytes): Promise<Zip> {
    try {
      const options = { autoClose: false };
      const zip = await yauzl.fromRandomAccessReaderPromise(new RangeReader(bytes), bytes.size(), options);
      if (zip.entryCount > MOST_ENTRIES)
        throw fileError('limit', file.name, `It holds more than the limit of ${MOST_ENTRIES} files.`);
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry())
        if (!CLUTTER.test(entry.fileName)) entries.set(entry.fileName, entry);
      return new Zip(file, zip, entries);
    } catch (error) {
      throw damaged(file, error);
    }
  }

  private constructor(
    private readonly file: DataFile,
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  get names(): string[] {
    return [...this.entries.keys()];
  }

  async *chunks(name: string): AsyncGenerator<Chunk> {
    const entry = this.entries.get(name);
    if (!entry) throw damaged(this.file, `${name} is missing`);
    if (entry.isEncrypted())
      throw fileError('data', this.file.name, 'It is protected by a password. Unpack it first.');
    if (![0, 8].includes(entry.compressionMethod))
      throw fileError(
        'data',
        this.file.name,
        'It is packed by another method than deflate. Unpack it first.',
      );
    // yauzl stops a file that outgrows the size that it states.
    checkUnpackedSize(this.file, entry.uncompressedSize);
    let size = 0;
    let checksum: number | undefined = 0;
    try {
      for await (const bytes of inWholeChunks(await this.zip.openReadStreamPromise(entry))) {
        size += bytes.length;
        // Node has it from 20.15 on.
        checksum = zlib.crc32?.(bytes, checksum);
        if (size === entry.uncompressedSize && (checksum ?? entry.crc32) !== entry.crc32)
          throw new Error(`the checksum of ${name} is wrong`);
        yield { bytes, progress: size / entry.uncompressedSize };
      }
    } catch (error) {
      throw damaged(this.file, error);
    }
  }
}

/** Encodings are judged by a file's first chunk, so that must not be a sliver. */
async function* inWholeChunks(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const bytes of stream) {
    held = Buffer.concat([held, bytes]);
    if (held.length < CHUNK_BYTES) continue;
    yield held;
    held = Buffer.alloc(0);
  }
  if (held.length > 0) yield held;
}

class RangeReader extends yauzl.RandomAccessReader {
  constructor(private readonly bytes: Bytes) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.range(start, end), { objectMode: false });
  }

  private async *range(start: number, end: number): AsyncGenerator<Uint8Array> {
    for await (const { bytes } of this.bytes.chunks(start, end)) yield bytes;
  }
}
