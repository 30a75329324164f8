const DAY_MS = 86_400_000;

type Spell = (variant: number, slug: string) => string;

const oneOf =
  (...values: string[]): Spell =>
  (variant) =>
    values[variant % values.length] ?? '';
const numbered = (variant: number): string => (variant > 0 ? `-${variant + 1}` : '');

export const pageAddress: Spell = (variant, slug) => `https://example.com/${slug}${numbered(variant)}`;
export const imageAddress: Spell = (variant, slug) =>
  `https://example.com/images/${slug}${numbered(variant)}.png`;

/** By the last words of a name, in small letters. The first that fits counts. */
const TEXTS: readonly (readonly [RegExp, Spell])[] = [
  [/\bemail permission status$/, oneOf('I')],
  [/\bemail deliverability status$/, oneOf('D')],
  [/\bemail format$/, oneOf('H')],
  [/\b(?:e ?mail(?: address)?|mailbox)$/, (variant) => `sample${variant + 1}@example.com`],
  [/\bdomain$/, oneOf('example.com')],
  [/\b(?:yn|flag)$|^(?:is|has|show)\b/, oneOf('Y')],
  [/\b(?:img|image|logo|icon|photo|picture|thumbnail|src)(?: url| path| link)?(?: \d+)?$/, imageAddress],
  [/(?:url|link|\bhref|\buri)(?: var| \d+)?$/, pageAddress],
  [/\bfirst ?name$/, oneOf('Alex', 'Sam', 'Robin')],
  [/\b(?:last ?name|surname)$/, oneOf('Sample', 'Example', 'Specimen')],
  [/\bcity$/, oneOf('Oslo', 'Lyon', 'Porto')],
  [/\bcountry(?: code| cd)?$/, oneOf('US', 'GB', 'DE')],
  [/\blocale$/, oneOf('en_US')],
  [/\blang(?:uage)? ?(?:id|code)?$/, oneOf('en')],
  [/\btime ?zone$/, oneOf('UTC')],
  [/\bcurrency$/, oneOf('USD')],
  [/\b(?:colou?r|clr|bg|background)$/, oneOf('#336699')],
  [/\b(?:styles?|css)$/, oneOf('color: inherit;')],
  [/\bclass(?: name)?$/, oneOf('sample')],
  [/\balign(?:ment)?$/, oneOf('left')],
  [/\b(?:phone|mobile)(?: number)?$/, oneOf('+1 555 0100')],
  [/\b(?:code|sku|iata)$/, (variant) => `ABC${variant + 1}`],
];

const NUMBERS: readonly (readonly [RegExp, number])[] = [
  [/\b(?:price|amount|total|cost|balance)$/, 19.99],
  [/\b(?:id|riid|number)$|(?:booking|order|customer|profile)id\d*$/, 1001],
  [/\bwidth$/, 600],
  [/\b(?:height|size|padding|margin)$/, 20],
  [/\b(?:points|miles)$/, 250],
  [/\b(?:count|quantity|qty|position|index)$/, 3],
];

/** `firstName` and `FIRST_NAME` are both `first name`. */
export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();
}

export function slugOf(name: string): string {
  return wordsOf(name).replaceAll(' ', '-') || 'sample';
}

/** Text that suits a name, if the name says what it holds. */
export function textForName(name: string, variant: number): string | undefined {
  const words = wordsOf(name);
  return (
    TEXTS.find(([pattern]) => pattern.test(words))?.[1](variant, slugOf(name)) ??
    numberForName(name, variant)?.toString()
  );
}

export function plainText(name: string, variant: number): string {
  return `Sample ${wordsOf(name) || 'text'}${variant > 0 ? ` ${variant + 1}` : ''}`;
}

export function numberForName(name: string, variant: number): number | undefined {
  const words = wordsOf(name);
  const base = NUMBERS.find(([pattern]) => pattern.test(words))?.[1];
  return base && Number((base + variant).toFixed(2));
}

/** The likeliest first: two weeks ahead, unless the name speaks of the past. */
export function datesForName(name: string, variant: number, now: Date): Date[] {
  const words = wordsOf(name);
  const isPast = /\b(?:created|modified|joined|last|since|start|signup|purchased?|order|booking date)\b/.test(
    words,
  );
  const first = /birth|\bdob\b/.test(words)
    ? -35 * 365
    : isPast
      ? -14
      : /\b(?:return|end)\b/.test(words)
        ? 21
        : 14;
  const morning = Math.floor(now.getTime() / DAY_MS) * DAY_MS + DAY_MS * 0.4375;
  return [first + variant, 14, -14, 0, 1, -1, 400, -400].map((days) => new Date(morning + days * DAY_MS));
}

export function isNamedLikeADate(name: string): boolean {
  return /(?:\bdate|^date of birth|\bdob|birthday)$/.test(wordsOf(name));
}

/** A switch, or a value, that shows debugging output or holds a mail back. */
export function isSwitchedOff(name: string): boolean {
  return /\b(?:debug|test|skip|hide|hidden|disabled?|exclude|suppress)\b/.test(wordsOf(name));
}

/** A name that is more likely a column of the list than a dynamic variable. */
export function isPersonal(name: string): boolean {
  return (
    /^[A-Z\d_]+_$/.test(name) ||
    /^(?:(?:first|last|full) ?name|surname|e ?mail|city|gender|(?:postal|zip) code)$/.test(wordsOf(name))
  );
}
