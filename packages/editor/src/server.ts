import { Console } from 'node:console';
import {
  CodeActionKind,
  type Connection,
  createConnection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { Pacer } from './findings/pacer';
import { Publisher } from './findings/publisher';
import { Requests } from './requests';
import { fileOf, realFolder } from './workspace/documents';
import { Workspace } from './workspace/workspace';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['#', '@', '.', '?', '{', '/', '"', "'"] },
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

/** Serves until the editor says `exit` or closes the pipe, and then ends the process. */
export function serveStdio(): void {
  const connection = createConnection(process.stdin, process.stdout);
  // Standard output is the protocol's.
  globalThis.console = new Console(process.stderr);
  serve(connection);
}

export function serve(connection: Connection): void {
  connection.onInitialize((params) => {
    start(connection, params);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'rplkit' } };
  });
  connection.listen();
}

function start(connection: Connection, params: InitializeParams): void {
  const workspace = new Workspace(rootsOf(params));
  const requests = new Requests(workspace, params.capabilities ?? {});
  const { documents } = workspace;

  // A fault of ours costs one answer. It goes to the log once, and not into the author's face.
  let lastFault = '';
  const onFault = (error: unknown): null => {
    const fault = error instanceof Error ? (error.stack ?? error.message) : String(error);
    if (fault !== lastFault) connection.console.error((lastFault = fault));
    return null;
  };
  const answer =
    <Params, Result>(request: (params: Params) => Promise<Result | undefined>) =>
    (asked: Params): Promise<Result | null> =>
      request.call(requests, asked).then((result) => result ?? null, onFault);
  const publisher = new Publisher(
    workspace,
    (found) => void connection.sendDiagnostics(found).catch(onFault),
    onFault,
  );
  const pacer = new Pacer((isOvertaken) => publisher.refresh(isOvertaken).catch(onFault));

  connection.onDidOpenTextDocument(({ textDocument }) => {
    documents.open(textDocument);
    pacer.wake();
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    documents.change(uri, version, contentChanges);
    pacer.wake();
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    documents.close(uri);
    publisher.clear(uri);
    pacer.wake();
  });
  connection.onDidSaveTextDocument(() => pacer.wake());
  connection.onDidChangeWatchedFiles(() => pacer.wake());
  connection.onShutdown(() => pacer.stop());

  connection.onCompletion(answer(requests.completion));
  connection.onSignatureHelp(answer(requests.signatureHelp));
  connection.onHover(answer(requests.hover));
  connection.onDefinition(answer(requests.definition));
  connection.onReferences(answer(requests.references));
  connection.onDocumentSymbol(answer(requests.outline));
  connection.onFoldingRanges(answer(requests.folding));
  connection.onCodeAction(answer(requests.codeActions));
}

function rootsOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
  return uris.flatMap((uri) => fileOf(uri) ?? []).map(realFolder);
}
