import { RplError } from '@rplkit/engine';
import { fileError } from '../../file-error';
import type { DataFile } from '../data-file';

/** What to throw for what a library threw while it unpacked or parsed `file`. */
export function damaged(file: DataFile, error: unknown): RplError {
  if (error instanceof RplError) return error;
  const cause = error instanceof Error ? error.message.replace(/\.$/, '') : String(error);
  return fileError('data', file.name, `It is damaged or cut short (${cause}). Export or download it again.`);
}
