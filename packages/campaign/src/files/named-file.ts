import { isAbsolute, join } from 'node:path';
import { type Limits, overLimit } from '@rplkit/engine';
import { fileError } from '../file-error';
import { readWhole, type Storage } from './storage';

/** A file that campaign.yaml names, as messages show it. */
export function shownName({ shownFolder }: Storage, path: string): string {
  return isAbsolute(path) ? path : join(shownFolder, path);
}

export async function readWithin(
  storage: Storage,
  path: string,
  limits: Limits,
  limit: keyof Limits,
): Promise<Buffer> {
  const bytes = await readWhole(storage, path, limits[limit]);
  if (bytes) return bytes;
  const { message } = overLimit('Its size in bytes', limits[limit], limit);
  throw fileError('limit', shownName(storage, path), message);
}
