import type { Recipient } from '../data/api';
import { foldName } from '../data/columns';

/** The keys of JSON rows. Spellings of one name are one column, unless a row has both. */
export class JsonNames {
  private readonly names = new Set<string>();
  private readonly firstSpellings = new Map<string, string>();

  /** Those of one row. */
  add(keys: readonly string[]): void {
    for (const key of keys) {
      if (this.names.has(key)) continue;
      const first = this.firstSpellings.get(foldName(key)) ?? key;
      this.firstSpellings.set(foldName(key), first);
      if (first === key || keys.includes(first)) this.names.add(key);
    }
  }

  all(): string[] {
    return [...this.names];
  }
}

/** For their keys and kinds only: the numbers are not exact. */
export function jsonEntries({ json = 'null' }: Recipient): [string, unknown][] {
  try {
    const row: unknown = JSON.parse(json);
    return json.startsWith('{') && row ? Object.entries(row).map(([key, cell]) => [key.trim(), cell]) : [];
  } catch {
    // The row is reported when it is read.
    return [];
  }
}
