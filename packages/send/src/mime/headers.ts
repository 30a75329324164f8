import { isAddress, type Mailbox } from '@rplkit/campaign';
import { encodeWord, encodeWords, foldLines } from 'nodemailer/lib/mime-funcs';
import MimeNode from 'nodemailer/lib/mime-node';

/** RFC 5322 allows 998 characters to a line, and the header's name takes some. */
export const MAX_UNBROKEN = 970;
const LINE_LENGTH = 76;
const ENCODED_WORD_LENGTH = 52;
const CONTROLS = /[\p{Cc}\u2028\u2029]+/gu;
/** Folding so many would leave a line of spaces alone, which some readers take for the end of the headers. */
const MANY_SPACES = / {30,}/g;
const PRINTABLE = /^[ -~]*$/;
/** One that needs no punycode and has no capital in its domain. */
const FINISHED_ADDRESS = /^[!-?A-~]+@[a-z\d.-]+$/;

const nodemailer = new MimeNode();

export function oneLine(text: string): string {
  return text.replace(CONTROLS, ' ').trim();
}

export function header(name: string, value: string): string {
  return foldLines(`${name}: ${value}`, LINE_LENGTH);
}

export function subjectText(text: string): string {
  const line = oneLine(text);
  const isPlain = PRINTABLE.test(line) && !line.includes('"');
  return forciblyEncoded(line) ?? (isPlain ? line : nodemailer.encodeHeaderValue('Subject', line));
}

/** Programs read such a header, so quotes and `<id>` stay as they are wherever they can. */
export function customText(text: string): string {
  const line = oneLine(text);
  return forciblyEncoded(line) ?? (PRINTABLE.test(line) ? line : encodeWords(line, 'Q', ENCODED_WORD_LENGTH));
}

/** Encodes what nodemailer would pass as it is: text that looks encoded already, or cannot be folded. */
function forciblyEncoded(line: string): string | undefined {
  const needsEncoding =
    line.includes('=?') ||
    line.search(MANY_SPACES) >= 0 ||
    (line.length > MAX_UNBROKEN && line.split(' ').some((word) => word.length > MAX_UNBROKEN));
  return needsEncoding ? encodeWord(line, 'B', ENCODED_WORD_LENGTH) : undefined;
}

/** As headers and the envelope spell it. */
export function addressText(address: string | null): string {
  if (address === null || !isAddress(address)) {
    throw new Error(`${JSON.stringify(address)} is not one e-mail address`);
  }
  return FINISHED_ADDRESS.test(address) ? address : nodemailer.encodeHeaderValue('To', { name: '', address });
}

export function mailboxText({ name, address }: Mailbox): string {
  const plain = addressText(address);
  // Readers decode an encoded word even inside quotes, so a name that looks like one is broken up.
  const shown = oneLine(name)
    .replace(MANY_SPACES, ' ')
    .replaceAll('=?', '= ?')
    .slice(0, MAX_UNBROKEN / 2);
  if (/^[\w ]*$/.test(shown)) return shown === '' ? plain : `${shown} <${plain}>`;
  return nodemailer.encodeHeaderValue('To', { name: shown, address });
}
