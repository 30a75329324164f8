import { type ExtensionContext, extensions, languages, type TextDocument, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { isInCampaign, isRpl } from './recognise';

/** Beside templates, the server checks these. */
const COMPANIONS = ['**/campaign.{yaml,yml}', '**/*.{xsl,xslt,xml}'];

let client: Promise<LanguageClient> | undefined;

/** Only looks at the files that are opened. Nothing starts or changes until one of them is RPL. */
export function activate(context: ExtensionContext): void {
  const projectsWithRpl = new Set<string | undefined>();
  // Whoever switches a file back to HTML has the last word.
  const switched = new WeakSet<TextDocument>();

  const consider = (document: TextDocument): void => {
    const { uri, languageId, fileName: file } = document;
    const project = workspace.getWorkspaceFolder(uri)?.uri.toString();
    const isFile = uri.scheme === 'file';
    if (languageId === 'rpl' || (isFile && /\.(ya?ml|xslt?|xml)$/i.test(file) && isInCampaign(file)))
      client ??= startClient(context);
    if (!isFile || switched.has(document) || !workspace.getConfiguration('rpl', uri).get('recognise')) return;
    const isAmongRpl = project !== undefined && projectsWithRpl.has(project);
    if (!isRpl({ file, text: document.getText(), languageId, isAmongRpl })) return;
    switched.add(document);
    projectsWithRpl.add(project);
    void languages.setTextDocumentLanguage(document, 'rpl');
    if (!isAmongRpl) workspace.textDocuments.forEach(consider);
  };

  context.subscriptions.push(
    workspace.onDidOpenTextDocument(consider),
    workspace.onDidSaveTextDocument(consider),
  );
  workspace.textDocuments.forEach(consider);
}

export async function deactivate(): Promise<void> {
  await (await client)?.stop();
}

async function startClient(context: ExtensionContext): Promise<LanguageClient> {
  const { LanguageClient, TransportKind } = await import('vscode-languageclient/node');
  // It serves our language too, but wakes only for its own.
  void extensions.getExtension('vscode.html-language-features')?.activate();
  const started = new LanguageClient(
    'rpl',
    'RPL',
    // A module runs on the editor's own Node.
    { module: context.asAbsolutePath('server.js'), transport: TransportKind.stdio },
    {
      documentSelector: [
        { scheme: 'file', language: 'rpl' },
        { scheme: 'untitled', language: 'rpl' },
        ...COMPANIONS.map((pattern) => ({ scheme: 'file', pattern })),
      ],
    },
  );
  await started.start();
  return started;
}
