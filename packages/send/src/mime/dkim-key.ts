import { createPrivateKey, type KeyObject } from 'node:crypto';
import { domainToASCII } from 'node:url';
import { SendError } from '../send-error';

/** Plain data, so that it can cross to a thread. It must never reach a journal or the queue. */
export interface DkimOptions {
  /** RSA or Ed25519, as PEM text with no passphrase. */
  readonly privateKey: string;
  readonly selector: string;
  /** By default, that of each mail's From address. */
  readonly domain?: string;
}

/** RFC 8301: verifiers must refuse a shorter key. */
const MIN_RSA_BITS = 1024;
const DNS_NAME = /^(?=.{1,253}$)\w[\w-]{0,62}(?:\.\w[\w-]{0,62})*$/;

/** Throws for a key, selector or domain that could give no valid signature. No message quotes the key. */
export function checkDkim({ privateKey, selector, domain }: DkimOptions): void {
  if (typeof selector !== 'string' || !DNS_NAME.test(selector) || selector.includes('._domainkey')) {
    throw new SendError(
      'usage',
      `The DKIM selector ${JSON.stringify(selector)} is not the name that stands before ._domainkey in DNS, such as mail2030.`,
    );
  }
  if (domain !== undefined && (/[/@:?#\\]/.test(domain) || !DNS_NAME.test(domainToASCII(domain)))) {
    throw new SendError(
      'usage',
      `The DKIM domain ${JSON.stringify(domain)} is not a domain, such as example.com.`,
    );
  }
  signingKeyOf(privateKey);
}

export function signingKeyOf(pem: string): KeyObject {
  const key = parsed(pem);
  const { asymmetricKeyType: type, asymmetricKeyDetails: details } = key;
  if (type !== 'rsa' && type !== 'ed25519')
    throw unusable(`is of type ${type}, and DKIM takes RSA or Ed25519`);
  const bits = details?.modulusLength ?? Infinity;
  if (bits < MIN_RSA_BITS)
    throw unusable(`has ${bits} bits, and receivers accept no fewer than ${MIN_RSA_BITS}`);
  return key;
}

function parsed(pem: string): KeyObject {
  if (/ENCRYPTED/.test(pem))
    throw unusable('has a passphrase. Remove it with: openssl pkey -in KEY -out NEW');
  try {
    return createPrivateKey(pem.trim());
  } catch {
    const isPublic = /PUBLIC KEY|CERTIFICATE|v=DKIM1/.test(pem);
    throw unusable(
      isPublic ? 'is the public key, and signing takes the private one' : 'is not a private key in PEM form',
    );
  }
}

function unusable(cause: string): SendError {
  return new SendError('usage', `The DKIM key ${cause}.`);
}
