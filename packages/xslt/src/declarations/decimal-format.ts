import { type DecimalSymbols, DEFAULT_SYMBOLS } from '@rplkit/format';
import type { Program } from '../compile/program';
import type { Site } from '../compile/site';
import type { Declaration } from '../reading/modules';

const CHARACTERS = {
  'decimal-separator': 'decimalSeparator',
  'grouping-separator': 'groupingSeparator',
  'minus-sign': 'minusSign',
  percent: 'percent',
  'per-mille': 'perMille',
  'zero-digit': 'zeroDigit',
  digit: 'digit',
  'pattern-separator': 'patternSeparator',
} as const;

/** Of two with one name, the JDK takes the later, and it reads the main stylesheet's before all others. */
export function declareDecimalFormats(
  declarations: readonly Declaration[],
  { decimalFormats }: Program,
): void {
  const sites = declarations
    .map(({ site }) => site)
    .filter((site) => site.is('decimal-format'))
    .sort((a, b) => Number(b.module.isPrincipal) - Number(a.module.isPrincipal));
  for (const site of sites) {
    const { name, symbols } = decimalFormatOf(site);
    if (JSON.stringify(decimalFormats.get(name) ?? symbols) !== JSON.stringify(symbols)) {
      site.warn(
        `As in the JDK, this ${site.name} replaces another that has the same name and other symbols.`,
      );
    }
    decimalFormats.set(name, symbols);
  }
}

export function decimalFormatOf(site: Site): { name: string; symbols: DecimalSymbols } {
  const written = site.optional('name');
  return { name: written === undefined ? '' : site.expand(written), symbols: symbolsOf(site) };
}

function symbolsOf(site: Site): DecimalSymbols {
  const symbols = {
    ...DEFAULT_SYMBOLS,
    infinity: site.attribute('infinity') ?? DEFAULT_SYMBOLS.infinity,
    nan: site.attribute('NaN') ?? DEFAULT_SYMBOLS.nan,
    localizedPattern: true,
  };
  for (const [attribute, symbol] of Object.entries(CHARACTERS)) {
    const value = site.attribute(attribute);
    if (value === undefined) continue;
    if (value.length !== 1) site.warn(`${attribute} must be one character, not "${value}".`);
    symbols[symbol] = value.charAt(0) || symbols[symbol];
  }
  return symbols;
}
