import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import {
  decodeText,
  diagnoseAt,
  fileCandidates,
  FolderLibrary,
  isFullPath,
  isUrl,
  type Limits,
  overLimit,
  resolvePath,
  RplError,
  Source,
} from '@rplkit/engine';
import type { ParseOptions } from '@rplkit/syntax';
import type { Template, TemplateOrigin } from '../template/template';
import { matchesByName, nearestByName } from './by-name';
import { ParseCache } from './parse-cache';
import { isFile, listFolder } from './survey';
import { matchesPattern, type TextPattern } from './text-pattern';

const MOST_FILES = 20_000;
/** Stands for the computed parts of a path while it is resolved. */
const HOLE = 'zqxholexqz';

export interface Found {
  readonly status: 'found';
  /** The full path, as a template names it. */
  readonly path: string;
  readonly file: string;
  /** Whether the file is not where a render would look for it. */
  readonly isByName: boolean;
}

export type Lookup =
  | Found
  | { readonly status: 'missing'; readonly description: string }
  /** A URL with no copy in the library. The analysis never fetches. */
  | { readonly status: 'remote' };

export interface Layout {
  fileOf(path: string): string | undefined;
  documents(): readonly { readonly path: string; readonly file: string }[];
}

export interface LibraryOptions {
  /** Look for a missing document by its base name: in the library, or in this wider folder. */
  readonly byName?: boolean | string;
  /** Text that stands in for files, by absolute path. */
  readonly overlay?: ReadonlyMap<string, string>;
  readonly cache?: ParseCache;
  /** A campaign's own way to find documents, with its `paths`. */
  readonly layout?: Layout;
}

/** A library folder as it is at one moment. Documents are named by their files, which is where an author fixes them. */
export class Library {
  private readonly reader: FolderLibrary;
  private readonly cache: ParseCache;
  private readonly lookups = new Map<string, Lookup>();
  private readonly matches = new Map<string, Found[]>();
  private readonly templates = new Map<string, Template | RplError>();
  private readonly embedded = new Map<string, Template>();
  /** The file of each opened template, by its path. */
  private readonly askers = new Map<string | undefined, string>();
  private listed: string[] | undefined;

  constructor(
    readonly folder: string,
    readonly limits: Limits,
    private readonly parseOptions: ParseOptions,
    private readonly options: LibraryOptions = {},
  ) {
    this.reader = new FolderLibrary(folder, limits.documentBytes);
    this.cache = options.cache ?? new ParseCache();
  }

  /** Every file that may hold a document. */
  get files(): readonly string[] {
    const { byName } = this.options;
    return (this.listed ??= listFolder(typeof byName === 'string' ? byName : this.folder, MOST_FILES).files);
  }

  pathOf(file: string): string | undefined {
    return this.reader.pathOf(file);
  }

  find(written: string, base: string | undefined): Lookup {
    const key = `${written}\0${base}`;
    const lookup = this.lookups.get(key) ?? this.search(written, base);
    this.lookups.set(key, lookup);
    return lookup;
  }

  /** The documents that a partly computed path can name. */
  match(pattern: TextPattern, base: string | undefined): Found[] {
    const key = `${pattern.join('\0')}\0${base}`;
    const found = this.matches.get(key) ?? this.searchAll(pattern, base);
    this.matches.set(key, found);
    return found;
  }

  /** Throws an `RplError` when the bytes are no text, or too many. */
  source(
    { file }: { readonly file: string },
    limit: 'documentBytes' | 'templateBytes' = 'documentBytes',
  ): Source {
    const text = this.options.overlay?.get(resolve(file));
    if (text !== undefined) return new Source(file, text);
    if (statSync(file).size > this.limits[limit]) {
      const { message } = overLimit('Its size in bytes', this.limits[limit], limit);
      throw new RplError(diagnoseAt('limit', message, new Source(file, '')));
    }
    return new Source(file, decodeText(readFileSync(file), file));
  }

  open(file: string): Template | RplError {
    return this.template({ file, path: this.pathOf(file), isByName: false });
  }

  template({
    file,
    path,
    isByName,
  }: {
    readonly file: string;
    readonly path: string | undefined;
    readonly isByName: boolean;
  }): Template | RplError {
    let template = this.templates.get(file);
    try {
      template ??= this.parse({
        source: this.source({ file }, 'templateBytes'),
        path: isByName ? this.pathOf(file) : path,
      });
    } catch (error) {
      if (!(error instanceof RplError)) throw error;
      template = error;
    }
    this.templates.set(file, template);
    return template;
  }

  /** The same origin gives the same template. */
  parse(origin: TemplateOrigin): Template {
    const { name, text } = origin.source;
    if (!origin.locate || isFile(name)) {
      const unsaved = this.options.overlay?.get(resolve(name));
      const source = unsaved === undefined ? origin.source : new Source(name, unsaved);
      this.askers.set(origin.path, name);
      return this.cache.parse({ source, path: origin.path }, this.parseOptions);
    }
    const template = this.embedded.get(`${name}\0${text}`) ?? this.cache.parse(origin, this.parseOptions);
    this.embedded.set(`${name}\0${text}`, template);
    return template;
  }

  private search(written: string, base: string | undefined): Lookup {
    try {
      const path = resolvePath(written, base);
      const lookup = this.inLayout(path);
      const isSought = lookup.status === 'missing' && this.options.byName;
      const file = isSought ? nearestByName(path, this.files, this.askers.get(base)) : undefined;
      if (file !== undefined) return { status: 'found', path, file, isByName: true };
      if (lookup.status !== 'missing' || typeof this.options.byName !== 'string') return lookup;
      const searched = `No file in the folder ${resolve(this.options.byName)} has that name.`;
      return {
        ...lookup,
        description: lookup.description.replace(/The library is the folder .*/, () => searched),
      };
    } catch (error) {
      // A path that leaves the library, or a document that is too large or cannot be read.
      if (isProblem(error)) return { status: 'missing', description: error.message };
      throw error;
    }
  }

  private inLayout(path: string): Lookup {
    const file = this.options.layout?.fileOf(path);
    if (file !== undefined) return { status: 'found', path, file: this.spelt(file), isByName: false };
    const content = this.reader.read(path);
    if (!('body' in content))
      return isUrl(path) ? { status: 'remote' } : { status: 'missing', description: content.description };
    const files = fileCandidates(path).map((candidate) => join(this.folder, candidate));
    return { status: 'found', path, file: files.find(isFile) ?? path, isByName: false };
  }

  /** A file's name as the folder's is: relative or absolute. */
  spelt(file: string): string {
    return isAbsolute(this.folder) ? file : relative('.', file);
  }

  private searchAll(written: TextPattern, base: string | undefined): Found[] {
    const pattern = fullPattern(written, base);
    if (!pattern) return [];
    const found = new Map<string, Found>();
    for (const document of this.options.layout?.documents() ??
      this.files.map((file) => ({ path: '', file }))) {
      const paths = [document.path, ...this.pathsFor(document.file, pattern)];
      const path = paths.find(
        (it) => isFullPath(it) && matchesPattern(it, pattern) && this.leadsTo(it, document.file),
      );
      const lookup = path === undefined ? undefined : this.find(path, base);
      if (lookup?.status === 'found' && !found.has(lookup.file)) found.set(lookup.file, lookup);
    }
    if (found.size > 0 || !this.options.byName) return [...found.values()];
    const matches = matchesByName(pattern, this.files, this.askers.get(base));
    return matches.map(([path, file]) => ({ status: 'found', path, file, isByName: true }));
  }

  private leadsTo(path: string, file: string): boolean {
    const { layout } = this.options;
    if (layout) return layout.fileOf(path) === file;
    return (
      !isUrl(path) &&
      fileCandidates(path).some((candidate) => resolve(this.folder, candidate) === resolve(file))
    );
  }

  /** The paths by which a pattern might reach a file: its constant folders, then each end of the file's own path. */
  private pathsFor(file: string, pattern: TextPattern): string[] {
    const [start = ''] = pattern;
    const folder = start.slice(0, start.lastIndexOf('/') + 1) || 'cms://';
    const extension = /\.\w+$/.exec(pattern.at(-1) ?? '')?.[0];
    const segments = relative(this.folder, file)
      .split(sep)
      .filter((segment) => segment !== '..');
    const ends = segments.map((_, index) => segments.slice(index).join('/'));
    return [`contentlibrary/${ends[0]}`, ...ends].map(
      (end) => folder + (extension ? end.replace(/\.\w+$/, '') + extension : end),
    );
  }
}

/** Nothing when it is a URL, or no path at all. A computed start can be any folder. */
function fullPattern(pattern: TextPattern, base: string | undefined): TextPattern | undefined {
  if (pattern[0] === '') return pattern;
  try {
    const path = resolvePath(pattern.join(HOLE), base);
    return isUrl(path) ? undefined : path.split(HOLE);
  } catch (error) {
    if (isProblem(error)) return undefined;
    throw error;
  }
}

function isProblem(error: unknown): error is Error {
  return error instanceof Error && error.name === 'Problem';
}
