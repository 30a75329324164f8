import { statSync } from 'node:fs';
import { join } from 'node:path';
import {
  decodeText,
  fileCandidates,
  FolderLibrary,
  isUrl,
  type Limits,
  resolvePath,
  RplError,
  Source,
} from '@rplkit/engine';
import type { ParseOptions } from '@rplkit/syntax';
import { Template } from '../template/template';

export type Lookup =
  | { readonly status: 'found'; readonly path: string; readonly file: string }
  | { readonly status: 'missing'; readonly description: string }
  /** A URL with no copy in the library. The checker never fetches. */
  | { readonly status: 'remote' };

/** A library folder. Documents are named by their files, which is where an author fixes them. */
export class Library {
  private readonly reader: FolderLibrary;
  private readonly templates = new Map<string, Template | RplError>();

  constructor(
    readonly folder: string,
    readonly limits: Limits,
    private readonly options: ParseOptions,
  ) {
    this.reader = new FolderLibrary(folder, limits.documentBytes);
  }

  pathOf(file: string): string | undefined {
    return this.reader.pathOf(file);
  }

  find(written: string, base: string | undefined): Lookup {
    try {
      const path = resolvePath(written, base);
      const content = this.reader.read(path);
      if (!('body' in content))
        return isUrl(path) ? { status: 'remote' } : { status: 'missing', description: content.description };
      const files = fileCandidates(path).map((candidate) => join(this.folder, candidate));
      return { status: 'found', path, file: files.find(isFile) ?? path };
    } catch (error) {
      // A path that leaves the library, or a document that is too large or cannot be read.
      if (error instanceof Error && error.name === 'Problem')
        return { status: 'missing', description: error.message };
      throw error;
    }
  }

  /** Throws an `RplError` when the bytes are no text. */
  source({ path, file }: { readonly path: string; readonly file: string }): Source {
    const content = this.reader.read(path);
    const body = ('body' in content && content.body) || '';
    return new Source(file, typeof body === 'string' ? body : decodeText(body, file));
  }

  template(found: { readonly path: string; readonly file: string }): Template | RplError {
    const known = this.templates.get(found.file) ?? this.parse(found);
    this.templates.set(found.file, known);
    return known;
  }

  private parse(found: { readonly path: string; readonly file: string }): Template | RplError {
    try {
      return new Template({ source: this.source(found), path: found.path }, this.options);
    } catch (error) {
      if (error instanceof RplError) return error;
      throw error;
    }
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
