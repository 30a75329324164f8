/** The characters of bytes 0x80 to 0x9F, where it differs from Latin-1. Five bytes have none. */
const HIGH_CHARACTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const UTF8_CHARACTER = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/;

// Windows-1252 spells valid UTF-8 by chance, as in „Gruß“, so only these count: accented letters, punctuation,
// emoji, and runs of other scripts.
const SURELY_UTF8 = new RegExp(
  `[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\x84][\\x80-\\xBF]|\\xF0\\x9F[\\x80-\\xBF]{2}|(?:${UTF8_CHARACTER.source}){3}`,
);
const UNASSIGNED_OR_RUN = /[\x81\x8D\x8F\x90\x9D]|[\xA1-\xFF]{4,40}/g;
const RARE_LETTER = /(?![äöüßéèêàçñåæøáíóú])[\xC0-\xFF]/gi;
const ANY_HIGH_CHARACTER = new RegExp(`${UTF8_CHARACTER.source}|[\\x80-\\xFF]`, 'g');

/**
 * Other code pages as Windows-1252 shows them: whole words of accents, or signs inside a word. Names and values
 * are too short to show more. Prose has such things by right, as in †Terms.
 */
const GARBLED_VALUE = new RegExp(
  [
    '(?<![a-z\\xC0-\\xFF])[\\xC0-\\xFF]{3,}(?![a-z\\xC0-\\xFF])',
    '[\\xA1-\\xFF]{4}(?![a-z])',
    '[\\x83\\x86-\\x89][a-z\\x80-\\xFF]',
    '(?:[\\x82\\x83\\x88-\\x90\\x98-\\x9F][\\x80-\\xFF]){2}',
    '[a-z][\\xA3\\xA5\\xB1\\xB3\\xB6\\xB9\\xBE\\xBF][a-z]|[a-z]{3}\\xB3|[\\xA3\\xAF][a-z]{3}',
  ].join('|'),
  'i',
);

/** Two words in a row with no plain letter. */
const GARBLED_PROSE = /(?<![a-z\xC0-\xFF])[\xC0-\xFF]{3,40},? [\xC0-\xFF]{3,40}(?![a-z\xC0-\xFF])/i;

/** One character for each byte. */
export function byteText(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

/** Not through `TextDecoder`, which in many releases of Node 20 and 22 reads it as Latin-1 and loses the €. */
export function decodeWindows1252(bytes: Uint8Array): string {
  return byteText(bytes).replace(/[\x80-\x9F]/g, (byte) => HIGH_CHARACTERS.charAt(byte.charCodeAt(0) - 0x80));
}

export interface Doubt {
  readonly offset: number;
  readonly description: string;
}

/** Why bytes that are not valid UTF-8 should not be taken for Windows-1252 either. */
export function doubtAboutWindows1252(bytes: Uint8Array, isData: boolean): Doubt | undefined {
  const text = byteText(bytes);
  if (SURELY_UTF8.test(text)) {
    const description = 'This file mixes encodings: it holds UTF-8, but the character here is not UTF-8.';
    return { offset: firstStrayByte(text), description };
  }
  const offset = firstForeignRun(text) ?? (isData ? GARBLED_VALUE : GARBLED_PROSE).exec(text)?.index;
  if (offset === undefined) return undefined;
  return { offset, description: 'This file is not in UTF-8 or UTF-16, and does not look like Windows-1252.' };
}

// Read as Windows-1252, Cyrillic and Greek words are runs of rare letters, and Asian text is letters among signs.
function firstForeignRun(text: string): number | undefined {
  for (const { 0: run, index } of text.matchAll(UNASSIGNED_OR_RUN)) {
    const rareLetters = new Set(run.match(RARE_LETTER)).size;
    const signs = new Set(run.match(/[\xA1-\xBF]/g)).size;
    if (run.length === 1 || rareLetters >= 3 || (signs >= 2 && /[\xC0-\xFF]/.test(run))) return index;
  }
  return undefined;
}

function firstStrayByte(text: string): number {
  for (const match of text.matchAll(ANY_HIGH_CHARACTER)) if (match[0].length === 1) return match.index;
  return 0;
}
