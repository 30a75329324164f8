import { readFileSync } from 'node:fs';
import { describeFileFault } from '@rplkit/campaign';
import { checkDkim, type DkimOptions, SendError } from '@rplkit/send';
import { usageError } from '../exit-code';
import type { DkimFlags } from './dkim-flags';

export function readDkim({ dkimKey, dkimSelector, dkimDomain }: DkimFlags): DkimOptions | undefined {
  if ((dkimKey ?? dkimSelector ?? dkimDomain) === undefined) return undefined;
  if (dkimKey === undefined || dkimSelector === undefined)
    throw usageError('Signing needs both --dkim-key and --dkim-selector.');
  if (dkimKey.includes('PRIVATE KEY'))
    throw usageError('--dkim-key takes the name of a file, and not the key itself.');
  try {
    const dkim = { privateKey: readFileSync(dkimKey, 'utf8'), selector: dkimSelector, domain: dkimDomain };
    checkDkim(dkim);
    return dkim;
  } catch (error) {
    if (error instanceof SendError)
      throw usageError(error.message.replace('DKIM key', () => `DKIM key in ${dkimKey}`));
    throw usageError(`Cannot read the DKIM key ${dkimKey}: ${describeFileFault(error)}.`);
  }
}
