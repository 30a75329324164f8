import { createHash } from 'node:crypto';
import { closeSync, constants, openSync, readSync, statSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import type { Extent, WrittenEntry } from '../journal/entries';
import { writeFully } from '../journal/write-fully';
import { fileError, SendError } from '../send-error';
import { bytesAt, type EncodedRows, type FileOutput, type Revision } from './file-output';

const STREAM = /^-$|^\/dev\/(std|fd\/)/;
const DIGESTED_BYTES = 1024;
const LINE_START = '{"row":';

export class JsonLinesFile implements FileOutput {
  private size: number;
  private file: FileHandle | undefined;

  constructor(private readonly path: string) {
    this.size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  }

  static assertUsable(path: string): void {
    if (!STREAM.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile() !== false) return;
    throw new SendError('output', `${path} is not a regular file, which --out needs so that it can resume.`);
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  holds({ extent }: WrittenEntry): boolean {
    if (extent === undefined || extent.end > this.size) return false;
    const start = this.read(extent.start, Math.min(DIGESTED_BYTES, extent.end - extent.start));
    if (digestOf(start) === extent.digest && this.read(extent.end - 1, 1).toString() === '\n') return true;
    throw this.notOurs('has been changed since this send wrote it');
  }

  assertOurs(hasJournal: boolean, last: WrittenEntry | undefined): void {
    const kept = last?.extent?.end ?? 0;
    if (this.size === kept) return;
    if (!hasJournal) throw this.notOurs('already exists, and no journal says that a send wrote it');
    // After a power cut, the end of a file can read as zeros.
    const [tail = ''] = this.read(kept, LINE_START.length).toString().split('\0');
    if (!LINE_START.startsWith(tail)) throw this.notOurs('holds text that this send did not write');
  }

  async resumeAfter(last: WrittenEntry | undefined): Promise<void> {
    this.size = last?.extent?.end ?? 0;
    try {
      await this.file?.close();
      this.file = await open(this.path, constants.O_WRONLY | constants.O_CREAT);
      await this.file.truncate(this.size);
    } catch (error) {
      throw fileError(error, this.path);
    }
  }

  async write({ bytes }: Pick<EncodedRows, 'bytes'>): Promise<Extent> {
    if (this.file === undefined) throw new Error('The file is not open');
    const start = this.size;
    try {
      writeFully(this.file.fd, bytes, start);
      await this.file.datasync();
    } catch (error) {
      // Leave no torn line for whoever reads the file before the send carries on.
      await this.file.truncate(start).catch(() => undefined);
      throw fileError(error, this.path);
    }
    this.size += bytes.length;
    return { start, end: this.size, digest: digestOf(bytes.subarray(0, DIGESTED_BYTES)) };
  }

  async revise(draftPath: string): Promise<Revision> {
    const draft = new JsonLinesFile(draftPath);
    await draft.resumeAfter(undefined);
    // The draft takes this file's place, and holds the same addresses.
    await draft.file?.chmod(statSync(this.path).mode);
    return {
      copy: ({ first, extent: { start, end } = { start: 0, end: 0, digest: '' } }, rows) => {
        const lines = linesOf(this.read(start, end - start));
        rows.outcomes.forEach(({ row }, index) => (lines[row - first] = bytesAt(rows, index)));
        return draft.write({ bytes: Buffer.concat(lines) });
      },
      close: () => draft.close(),
    };
  }

  async close(): Promise<void> {
    await this.file?.close();
  }

  private read(position: number, length: number): Buffer {
    const fd = openSync(this.path, 'r');
    try {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, readSync(fd, bytes, 0, length, position));
    } finally {
      closeSync(fd);
    }
  }

  private notOurs(why: string): SendError {
    return new SendError('output', `${this.path} ${why}. It was left alone: delete it or name another file.`);
  }
}

function linesOf(bytes: Buffer): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = bytes.indexOf('\n', start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
  }
  return lines;
}

function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, 16);
}
