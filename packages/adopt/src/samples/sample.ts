import { dateFormat, parseLocale, UTC } from '@rplkit/engine';

/** `null` is NULL. */
export type Scalar = string | number | boolean | Date | null;
export type Sample = Scalar | Sample[] | Map<string, Sample>;

/** Nothing when RPL does not take the pattern. */
export function formatDate(
  date: Date,
  pattern: string,
  part: 'date' | 'time' | 'datetime',
): string | undefined {
  try {
    return dateFormat(pattern, part, parseLocale('en_US'), UTC).format(date.getTime());
  } catch {
    return undefined;
  }
}

/** A date is spelt so that `?date` and `?datetime` read it with no pattern. */
export function toText(sample: Sample): string {
  if (sample instanceof Date) return formatDate(sample, 'medium', 'datetime') ?? '';
  if (sample === null) return '';
  return typeof sample === 'object' ? toJson(sample) : String(sample);
}

export function toJson(sample: Sample): string {
  return JSON.stringify(plain(sample), undefined, 2);
}

function plain(sample: Sample): unknown {
  if (sample instanceof Map)
    return Object.fromEntries([...sample].map(([key, value]) => [key, plain(value)]));
  if (Array.isArray(sample)) return sample.map(plain);
  return sample instanceof Date ? toText(sample) : sample;
}

/** As a template would write it. */
export function toRpl(sample: Sample, indent = ''): string {
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string): string =>
    lines.length === 0
      ? open + close
      : `${open}\n${lines.map((line) => inner + line).join(',\n')}\n${indent}${close}`;
  if (sample instanceof Map)
    return block(
      '{',
      [...sample].map(([key, value]) => `${toRpl(key)}: ${toRpl(value, inner)}`),
      '}',
    );
  if (Array.isArray(sample))
    return block(
      '[',
      sample.map((item) => toRpl(item, inner)),
      ']',
    );
  if (sample instanceof Date) return `"${sample.toISOString().slice(0, 10)}"?datetime("yyyy-MM-dd")`;
  if (typeof sample === 'number' || typeof sample === 'boolean') return String(sample);
  const text = (sample ?? '').replaceAll('\\', '\\\\');
  const quoted = text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '\\"')}"`;
  // Even an escaped `${` would be run, so it is put together from two strings.
  return quoted.replace(/([$#])\{/g, `$1${quoted[0]} + ${quoted[0]}{`);
}
