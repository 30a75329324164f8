import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import {
  type ClientCapabilities,
  type CompletionItem,
  type CompletionList,
  createMessageConnection,
  type InitializeParams,
  type InitializeResult,
  type LogMessageParams,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type TextEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const RICH: ClientCapabilities = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } },
    hover: { contentFormat: ['markdown'] },
    signatureHelp: { signatureInformation: { documentationFormat: ['markdown'] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

/** An editor's end of the protocol, for tests and benchmarks. Files are named within `folder`. */
export class Client {
  readonly connection: MessageConnection;
  /** What the server logged, which is only its own faults. */
  readonly faults: string[] = [];
  private readonly documents = new Map<string, TextDocument>();
  private readonly published = new Map<string, PublishDiagnosticsParams>();
  private readonly events = new EventEmitter();

  constructor(
    readonly folder: string,
    fromServer: Readable,
    toServer: Writable,
  ) {
    this.connection = createMessageConnection(fromServer, toServer);
    this.connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => {
      this.published.set(params.uri, params);
      this.events.emit('published');
    });
    this.connection.onNotification('window/logMessage', ({ message }: LogMessageParams) => {
      this.faults.push(message);
    });
    this.connection.listen();
  }

  async initialize(params: Partial<InitializeParams> = {}): Promise<InitializeResult> {
    const usual = { processId: null, rootUri: pathToFileURL(this.folder).href, capabilities: RICH };
    const result = await this.connection.sendRequest<InitializeResult>('initialize', { ...usual, ...params });
    this.notify('initialized', {});
    return result;
  }

  uriOf(name: string): string {
    return /^\w+:/.test(name) ? name : pathToFileURL(join(this.folder, name)).href;
  }

  documentOf(name: string): TextDocument {
    const document = this.documents.get(name);
    if (!document) throw new Error(`${name} is not open.`);
    return document;
  }

  /** Opens a document, or replaces its whole text. */
  write(name: string, text: string, languageId = 'html'): void {
    const [uri, version] = [this.uriOf(name), (this.documents.get(name)?.version ?? 0) + 1];
    this.documents.set(name, TextDocument.create(uri, languageId, version, text));
    if (version === 1)
      this.notify('textDocument/didOpen', { textDocument: { uri, languageId, version, text } });
    else
      this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
  }

  /** Sends only the change. */
  edit(name: string, { range, newText: text }: TextEdit): void {
    const document = this.documentOf(name);
    const { uri, version } = TextDocument.update(document, [{ range, text }], document.version + 1);
    this.notify('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges: [{ range, text }],
    });
  }

  replace(name: string, start: number, end: number, newText: string): void {
    const document = this.documentOf(name);
    this.edit(name, { range: { start: document.positionAt(start), end: document.positionAt(end) }, newText });
  }

  close(name: string): void {
    this.documents.delete(name);
    this.notify('textDocument/didClose', { textDocument: { uri: this.uriOf(name) } });
  }

  /** A `textDocument/` request about an offset of an open document. */
  ask<Result>(method: string, name: string, offset = 0, more: object = {}): Promise<Result> {
    const document = this.documentOf(name);
    const params = { textDocument: { uri: document.uri }, position: document.positionAt(offset), ...more };
    return this.connection.sendRequest(`textDocument/${method}`, params);
  }

  async completions(name: string, offset: number): Promise<CompletionItem[]> {
    return (await this.ask<CompletionList>('completion', name, offset)).items;
  }

  /** Waits for those of the document's present version, and for as long as they are not as expected. */
  async findings(
    name: string,
    isExpected: (found: PublishDiagnosticsParams['diagnostics']) => boolean = () => true,
  ): Promise<PublishDiagnosticsParams['diagnostics']> {
    const signal = AbortSignal.timeout(30_000);
    for (;;) {
      const last = this.published.get(this.uriOf(name));
      if (last && last.version === this.documents.get(name)?.version && isExpected(last.diagnostics))
        return last.diagnostics;
      await once(this.events, 'published', { signal }).catch(() => {
        throw new Error(
          `The last findings of ${name} were ${JSON.stringify(last)}. ${this.faults.join('\n')}`,
        );
      });
    }
  }

  notify(method: string, params?: object): void {
    void this.connection.sendNotification(method, params);
  }
}
