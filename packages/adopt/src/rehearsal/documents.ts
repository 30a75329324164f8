import { readFileSync } from 'node:fs';
import { type Found, type Inputs, matchesPattern, type Need, type Unit } from '@rplkit/analysis';
import { isUrl, resolvePath } from '@rplkit/engine';

/** Finds the library's documents as the campaign will, and knows what is expected of those that are absent. */
export class Documents {
  /** By full path: all that the templates name or a render asked for. */
  private readonly found = new Map<string, Found>();
  /** The full paths that are wholly written in a template, and absent. */
  readonly absent = new Set<string>();

  constructor(
    private readonly unit: Unit,
    private readonly inputs: Inputs,
  ) {
    for (const { documents, missing, remote, usage, place } of unit.references) {
      for (const document of documents) this.add(document);
      if (unit.isUncalled(place, usage)) continue;
      for (const written of [...missing.map(({ path }) => path), ...remote]) {
        const path = fullPath(written, usage.template.origin.path);
        if (path !== undefined) this.absent.add(path);
      }
    }
  }

  add(document: Found): void {
    if (!this.found.has(document.path)) this.found.set(document.path, document);
  }

  find(path: string): Found | undefined {
    if (this.inputs.mistaken.has(path)) return undefined;
    const lookup = this.found.get(path) ?? this.unit.library.find(path, this.unit.entry.origin.path);
    return lookup.status === 'found' ? lookup : undefined;
  }

  get paths(): string[] {
    return [...this.found.keys()];
  }

  text(path: string): string | undefined {
    const found = this.find(path);
    return found && this.unit.library.source(found).text;
  }

  read(path: string): Uint8Array | undefined {
    const file = this.find(path)?.file;
    return file === undefined ? undefined : readFileSync(file);
  }

  /** What the templates do with the document at a full path. */
  needsOf(path: string): Need[] {
    const spellings = isUrl(path) ? [path, safelyDecoded(path)] : [path];
    const fitting = this.inputs.documents.filter(({ pieces: [first = '', ...rest] }) => {
      const isFull = /^(?:cms|https?):/.test(first);
      const pattern = isFull ? [first, ...rest] : ['', first.replace(/^(?:\.{1,2}\/)+/, ''), ...rest];
      return spellings.some((spelling) => matchesPattern(spelling, pattern));
    });
    // A path that is wholly computed fits any, so the most exact counts.
    const exactness = Math.max(...fitting.map(({ pieces }) => pieces.join('').length));
    return fitting.filter(({ pieces }) => pieces.join('').length === exactness).map(({ need }) => need);
  }
}

function fullPath(written: string, base: string | undefined): string | undefined {
  try {
    return resolvePath(written, base);
  } catch {
    return undefined;
  }
}

function safelyDecoded(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}
