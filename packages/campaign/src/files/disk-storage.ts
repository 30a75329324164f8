import { accessSync, constants, readdirSync, type Stats, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { describeFileFault, didYouMean } from '@rplkit/engine';
import { fileError } from '../file-error';
import { bytesInMemory, type Chunk, CHUNK_BYTES } from '../records/bytes';
import { DiskLibrary } from './disk-library';
import type { Storage } from './storage';

export const CONFIG_NAMES: readonly string[] = ['campaign.yaml', 'campaign.yml'];

/** Whether `path` is a folder with a campaign.yaml, or a YAML file. */
export function isCampaignPath(path: string): boolean {
  return stat(path)?.isDirectory() ? configNameIn(path) !== undefined : /\.ya?ml$/i.test(path);
}

/** `unsaved` stands in for files, by their absolute paths. */
export function diskStorage(path: string, unsaved?: ReadonlyMap<string, string>): Storage {
  const isFolder = stat(path)?.isDirectory() ?? false;
  const configName = isFolder ? configNameIn(path) : basename(path);
  if (configName === undefined) {
    throw fileError(
      'config',
      path,
      'This folder has no campaign.yaml. "rpl init" writes a campaign to start from.',
    );
  }
  const obstacle = isFolder ? obstacleAt(join(path, configName)) : obstacleAt(path);
  if (obstacle) throw fileError('config', path, `This campaign cannot be read: ${obstacle}`);
  const shownFolder = isFolder ? path : dirname(path);
  const folder = resolve(shownFolder);
  return {
    folder,
    shownFolder,
    configName,
    obstacle: (file) => obstacleAt(resolve(folder, file)),
    open: (file) => {
      const text = unsaved?.get(resolve(folder, file));
      // The byte order mark outranks a table's stated encoding.
      if (text !== undefined) return bytesInMemory(Buffer.from(text.replace(/^\uFEFF?/, '\uFEFF')));
      return {
        size: () => statSync(resolve(folder, file)).size,
        chunks: (start, end) => readChunks(resolve(folder, file), start, end),
      };
    },
    openLibrary: (library, listPath) =>
      stat(library)?.isDirectory() ? new DiskLibrary(library, folder, resolve(folder, listPath)) : undefined,
  };
}

function configNameIn(folder: string): string | undefined {
  return CONFIG_NAMES.find((name) => stat(join(folder, name)));
}

function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function obstacleAt(path: string): string | undefined {
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return `${describeFileFault(error)}.`;
    return `it does not exist.${didYouMean(basename(path), neighbours(path))}`;
  }
  return stat(path)?.isFile() ? undefined : 'it is not a file.';
}

function neighbours(path: string): string[] {
  try {
    return readdirSync(dirname(path));
  } catch {
    return [];
  }
}

async function* readChunks(path: string, start = 0, end = Infinity): AsyncGenerator<Chunk> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    for (let done = start; done < end;) {
      const length = Math.min(CHUNK_BYTES, end - done);
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, done);
      if (bytesRead === 0) return;
      done += bytesRead;
      yield { bytes: buffer.subarray(0, bytesRead), progress: Math.min(1, done / size) };
    }
  } finally {
    await file.close();
  }
}
