import { domainToASCII } from 'node:url';
import type { Mailbox } from '../api';

const LONGEST_ADDRESS = 254;
const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const LABEL = '(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}(?<!-)';
const ADDRESS = new RegExp(`^${ATOM}(?:\\.${ATOM})*@(?:${LABEL}\\.)+(?!\\d+$)${LABEL}$`, 'u');

/** Exactly one address, with nothing around it. */
export function isAddress(text: string): boolean {
  return text.length <= LONGEST_ADDRESS && ADDRESS.test(text);
}

const INVISIBLE = /[\p{Cf}\u034F\uFE00-\uFE0F]/gu;
const NAMED = /^([^<>\p{Cc}]*)<([^<>]*)>$/u;

/** The address in what people paste into a list, such as `Ann <ann@example.com>;`. Undefined unless there is exactly one. */
export function plainAddress(text: string): string | undefined {
  if (text.length > 4 * LONGEST_ADDRESS) return undefined;
  const line = text
    .replace(INVISIBLE, '')
    .trim()
    .replace(/\s*[;,]+$/, '');
  if (isAddress(line)) return line;
  const [, name = '', inner = line] = NAMED.exec(line) ?? [];
  const address = inner.trim().replace(/^mailto:\s*/i, '');
  const namesAnother = name.toLowerCase().replace(address.toLowerCase(), '').includes('@');
  return isAddress(address) && !namesAnother ? address : undefined;
}

/** Completes "No valid address: …". It quotes nothing, so that a summary can count like causes. */
export function whyNoAddress(text: string): string {
  const [local = '', domain, ...more] = text.replace(INVISIBLE, '').trim().split('@');
  if (domain === undefined) return local === '' ? 'it is empty' : 'it has no @';
  if (more.length > 0) return 'it has more than one @, and a row takes one address';
  if (text.length > LONGEST_ADDRESS) return 'it is too long';
  if (/\s/.test(local + domain) && !domain.endsWith('>')) return 'it holds a space';
  if (local === '') return 'nothing stands before the @';
  if (!domain.includes('.')) return 'its domain has no ending such as .com';
  return isAddress(`a@${domain.replace(/>$/, '')}`)
    ? 'the part before the @ is malformed'
    : 'its domain is malformed';
}

/** The same for all spellings of one mailbox: any letter case, and a domain in Unicode or in Punycode. */
export function addressKey(address: string): string {
  const lower = address.toLowerCase();
  if (/^[!-~]*$/.test(lower)) return lower;
  const [local = '', domain = ''] = lower.normalize().split('@');
  return `${local}@${domainToASCII(domain) || domain}`;
}

const BREAKS = /[\p{Cc}\u2028\u2029]+/u;

/** For a header, which a line break would end. */
export function oneLine(text: string): string {
  if (!BREAKS.test(text)) return text.trim();
  return text
    .split(BREAKS)
    .map((piece) => piece.trim())
    .filter((piece) => piece !== '')
    .join(' ');
}

/** One quoted string, which `"Big" and "Small"` is not. */
const QUOTED = /^"(?:[^"\\]|\\.)*"$/;

/** Reads `Name <address>` or a bare address. All before the last `<` is the name, so a field cannot add a sender. */
export function readMailbox(text: string): Mailbox | undefined {
  const line = oneLine(text);
  const open = line.endsWith('>') ? line.lastIndexOf('<') : -1;
  const address = open < 0 ? line : line.slice(open + 1, -1).trim();
  if (!isAddress(address)) return undefined;
  const name = line.slice(0, Math.max(open, 0)).trim();
  return { name: QUOTED.test(name) ? name.slice(1, -1).replace(/\\(.)/g, '$1') : name, address };
}
