import { createHash } from 'node:crypto';

export const DERIVATION_GUESS =
  'EMAIL_DOMAIN_ and the hashes of the address come from the address trimmed and in small letters, and the hashes are in small hex.';

const DERIVATIONS = new Map<string, (address: string) => string>([
  ['EMAIL_DOMAIN_', (address) => address.slice(address.lastIndexOf('@') + 1)],
  ['EMAIL_MD5_HASH_', (address) => createHash('md5').update(address).digest('hex')],
  ['EMAIL_SHA256_HASH_', (address) => createHash('sha256').update(address).digest('hex')],
]);

export const DERIVED_COLUMNS: readonly string[] = [...DERIVATIONS.keys()];

export function derive(column: string, address: string): string | undefined {
  return DERIVATIONS.get(column)?.(address.toLowerCase());
}
