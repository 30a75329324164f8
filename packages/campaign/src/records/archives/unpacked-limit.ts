import { fileError } from '../../file-error';
import { advise, type DataFile } from '../data-file';

const MB = 2 ** 20;
/** Lists pack to between a third and a thirtieth. What packs far better is made to fill a disk or the memory. */
const MOST_TIMES = 100;
const ALWAYS_ALLOWED = 100 * MB;
const NEVER_ASSUMED = 2000 * MB;

/** Refuses `file` when `size` bytes are more than it may unpack to. */
export function checkUnpackedSize(file: DataFile, size: number): void {
  if (size <= ALWAYS_ALLOWED && file.settings.unpackedMegabytes === undefined) return;
  const assumed = Math.min(NEVER_ASSUMED, Math.max(ALWAYS_ALLOWED, file.size() * MOST_TIMES));
  const megabytes = Number(file.settings.unpackedMegabytes ?? Math.floor(assumed / MB));
  if (size <= megabytes * MB) return;
  const advice = `If it is meant to be that large, ${advise(file, 'unpackedMegabytes')}.`;
  throw fileError('limit', file.name, `It unpacks to more than the limit of ${megabytes} MB. ${advice}`);
}
