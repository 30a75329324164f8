import { createHash, type KeyObject, sign } from 'node:crypto';
import { domainToASCII } from 'node:url';
import { foldLines } from 'nodemailer/lib/mime-funcs';
import { type DkimOptions, signingKeyOf } from './dkim-key';

/** Named once more than they occur, so that one which is added on the way breaks the signature. */
const SEALED = ['from', 'to', 'subject', 'reply-to', 'list-unsubscribe', 'list-unsubscribe-post'];

/**
 * RFC 6376 and, for Ed25519, RFC 8463. Headers are signed in their relaxed form, since relays refold them. The body
 * is signed as it is, which needs no second pass over it: it is 7-bit, and no line of it is long or ends in a space.
 */
export class DkimSigner {
  private readonly key: KeyObject;
  private readonly selector: string;
  private readonly domain: string | undefined;

  constructor({ privateKey, selector, domain }: DkimOptions) {
    this.key = signingKeyOf(privateKey);
    this.selector = selector;
    this.domain = domain && domainToASCII(domain);
  }

  /** The DKIM-Signature header for these headers, each folded and with no line end, and this body. */
  sign(headers: readonly string[], body: Uint8Array, fromDomain: string): string {
    const isRsa = this.key.asymmetricKeyType === 'rsa';
    // Of two headers with one name, a verifier takes the lower first.
    const signed = headers.map(relaxed).reverse();
    const names = [...signed.map((header) => header.slice(0, header.indexOf(':'))), ...SEALED];
    const tags = [
      'v=1',
      `a=${isRsa ? 'rsa' : 'ed25519'}-sha256`,
      'c=relaxed/simple',
      `d=${this.domain ?? fromDomain}`,
      `s=${this.selector}`,
      `h=${names.join(':').replace(/(?=.{70}).{1,68}:/g, '$& ')}`,
      `bh=${bodyHashOf(body)}`,
    ];
    const unsigned = `${foldLines(`DKIM-Signature: ${tags.join('; ')};`, 76)}\r\n b=`;
    const data = Buffer.from([...signed, relaxed(unsigned)].join('\r\n'));
    const signature = isRsa
      ? sign('sha256', data, this.key)
      : sign(null, createHash('sha256').update(data).digest(), this.key);
    return unsigned + signature.toString('base64').replace(/.{72}(?=.)/g, '$&\r\n ');
  }
}

function relaxed(header: string): string {
  const colon = header.indexOf(':');
  const value = header.slice(colon + 1).replace(/[ \t\r\n]+/g, ' ');
  return `${header.slice(0, colon).toLowerCase()}:${value.replace(/^ | $/g, '')}`;
}

/** Empty lines at the end do not count. */
function bodyHashOf(body: Uint8Array): string {
  const end = body.findLastIndex((byte) => byte !== 0x0d && byte !== 0x0a) + 1;
  return createHash('sha256').update(body.subarray(0, end)).update('\r\n').digest('base64');
}
