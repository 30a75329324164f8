import { FormatError, parseJson } from '@rplkit/format';
import { Source } from '@rplkit/syntax';
import type { Limits } from '../api';
import { DEFAULT_LIMITS } from '../options/limits';
import { heapBudget } from '../render/budget';
import { decodeText } from '../text/decode-text';
import { toRplError } from '../to-rpl-error';

/** The variables in a JSON or YAML file, with exact numbers and keys in their order. Throws `RplError`. */
export async function parseData(
  bytes: Uint8Array,
  name: string,
  limits: Limits = DEFAULT_LIMITS,
): Promise<Map<string, unknown>> {
  const source = new Source(name, decodeText(bytes, name, { isData: true }));
  try {
    const data = isJson(source)
      ? readJson(source.text, limits)
      : (await import('./parse-yaml')).parseYaml(source, limits);
    if (data instanceof Map) return data;
    const found = Array.isArray(data) ? 'a list' : 'a single value';
    const description = `A data file must give names and values, such as {"city": "Oslo"}, but this holds ${found}.`;
    throw new FormatError('json', description, source.text.search(/\S/));
  } catch (error) {
    throw toRplError(error, source);
  }
}

function isJson({ name, text }: Source): boolean {
  return /\.json$/i.test(name) || (!/\.ya?ml$/i.test(name) && /^\s*[{[]/.test(text));
}

function readJson(text: string, { numberDigits, nesting }: Limits): unknown {
  const budget = heapBudget();
  return parseJson(text, { maxDigits: numberDigits, maxNesting: nesting, checkBudget: () => budget.check() });
}
