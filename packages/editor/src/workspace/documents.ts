import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Source } from '@rplkit/syntax';
import type { TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** One version of a document that the editor has open. */
export interface OpenDocument {
  readonly uri: string;
  readonly file: string;
  readonly languageId: string;
  readonly version: number;
  readonly source: Source;
}

/** The open documents, by the editor's URIs and by their files. */
export class Documents {
  private readonly byUri = new Map<string, OpenDocument>();

  /** `home` is where a document that has no file is taken to lie. */
  constructor(private readonly home: string) {}

  get all(): OpenDocument[] {
    return [...this.byUri.values()];
  }

  get(uri: string): OpenDocument | undefined {
    return this.byUri.get(uri);
  }

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    const file = fileOf(uri) ?? join(this.home, uri.replace(/[^\w.-]/g, '_'));
    this.byUri.set(uri, { uri, file, languageId, version, source: new Source(file, text) });
  }

  change(uri: string, version: number, changes: TextDocumentContentChangeEvent[]): void {
    const old = this.byUri.get(uri);
    if (!old) return;
    const text = TextDocument.update(
      TextDocument.create(uri, '', 0, old.source.text),
      changes,
      version,
    ).getText();
    this.byUri.set(uri, { ...old, version, source: new Source(old.file, text) });
  }

  close(uri: string): void {
    this.byUri.delete(uri);
  }

  /** The unsaved texts, by file. */
  texts(): Map<string, string> {
    return new Map(this.all.map(({ file, source }) => [file, source.text]));
  }

  /** As the editor spells it, if it has the file open. */
  uriOf(name: string): string {
    const file = canonical(name);
    return this.all.find((document) => document.file === file)?.uri ?? pathToFileURL(file).href;
  }
}

export function fileOf(uri: string): string | undefined {
  try {
    return canonical(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

/** One name for a file that is reached through linked folders, as a campaign's library gives it. */
export function canonical(file: string): string {
  return join(realFolder(dirname(file)), basename(file));
}

export function realFolder(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch {
    return resolve(folder);
  }
}
