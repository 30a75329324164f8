import {
  decimalFormat,
  type DecimalSymbols,
  DEFAULT_SYMBOLS,
  FormatError,
  type NumberFormat,
} from '@rplkit/format';
import { defineFunction, XmlError, type XPathFunction } from '@rplkit/xml';
import { expandName, type Site } from '../compile/site';
import { type Run, runOf } from '../runtime/run';

const LONGEST_PATTERN = 10_000;

export function formatNumberAt(site: Site): XPathFunction {
  // The pattern of one call seldom changes, so it keeps its last format.
  let last: { pattern: string; symbols: DecimalSymbols; format: NumberFormat } | undefined;
  return defineFunction(['number', 'string', 'string?'], 'string', (context, number, pattern, name) => {
    const symbols = symbolsNamed(name, site, runOf(context));
    if (last?.pattern !== pattern || last.symbols !== symbols) {
      context.tick(pattern.length);
      last = { pattern, symbols, format: compileFormat(pattern || defaultPattern(symbols), symbols) };
    }
    if (pattern === '') {
      context.noteDeparture?.(
        `An empty pattern is read as "${defaultPattern(symbols)}". So it is in the JDK, until another pattern has been used.`,
      );
    }
    return last.format.format(number);
  });
}

function defaultPattern({ digit, groupingSeparator, zeroDigit, decimalSeparator }: DecimalSymbols): string {
  return digit + groupingSeparator + digit.repeat(2) + zeroDigit + decimalSeparator + digit.repeat(3);
}

function symbolsNamed(name: string | undefined, site: Site, run: Run): DecimalSymbols {
  const find = (key: string): DecimalSymbols | undefined =>
    run.decimalFormats?.get(key) ?? site.program.decimalFormats.get(key);
  if (name !== undefined) {
    const symbols = find(name) ?? find(expandName(name, site.namespaces));
    if (symbols) return symbols;
    run.host.warn(
      site.warning(`There is no xsl:decimal-format named "${name}", so the default one is used.`),
    );
  }
  return find('') ?? DEFAULT_SYMBOLS;
}

function compileFormat(pattern: string, symbols: DecimalSymbols): NumberFormat {
  if (pattern.length > LONGEST_PATTERN) {
    throw new XmlError(
      'xslt',
      `A pattern of format-number() can have at most ${LONGEST_PATTERN} characters.`,
    );
  }
  try {
    return decimalFormat(pattern, symbols);
  } catch (error) {
    throw error instanceof FormatError ? new XmlError('xslt', `format-number(): ${error.message}`) : error;
  }
}
