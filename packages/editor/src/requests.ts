import type { Template } from '@rplkit/analysis';
import type { Source } from '@rplkit/syntax';
import type * as Lsp from 'vscode-languageserver';
import { complete } from './completion/complete';
import { type Cursor, cursorAt } from './cursor/cursor';
import { scopeAt, scopeInEarlierText } from './cursor/scope';
import { render } from './explain/explanation';
import { hoverAt } from './explain/hover';
import { signatureHelp } from './explain/signature-help';
import { findingsOf } from './findings/by-file';
import { quickFixes } from './findings/quick-fixes';
import { foldsOf } from './navigation/folding';
import { mentionAt } from './navigation/mentions';
import { flattened, outlineOf } from './navigation/outline';
import { definitionsAt, type FileRange, referencesAt } from './navigation/references';
import { offsetOf, rangeOf } from './positions';
import type { OpenDocument } from './workspace/documents';
import type { Project } from './workspace/project';
import { roleOf } from './workspace/roles';
import { allViews, blankView, type Scope, type View, viewsOf } from './workspace/view';
import type { Workspace } from './workspace/workspace';

type AtPosition = Lsp.TextDocumentPositionParams;

interface Subject {
  readonly document: OpenDocument;
  readonly project: Project;
  readonly source: Source;
}

/** Answers the editor's questions about one open document each. */
export class Requests {
  private readonly abilities: Lsp.TextDocumentClientCapabilities;

  constructor(
    private readonly workspace: Workspace,
    capabilities: Lsp.ClientCapabilities,
  ) {
    this.abilities = capabilities.textDocument ?? {};
  }

  async completion(params: AtPosition): Promise<Lsp.CompletionList> {
    const typing = await this.typingAt(params);
    if (!typing) return { isIncomplete: false, items: [] };
    const { snippetSupport = false, documentationFormat } = this.abilities.completion?.completionItem ?? {};
    return complete(...typing, { snippets: snippetSupport, markdown: hasMarkdown(documentationFormat) });
  }

  async signatureHelp(params: AtPosition): Promise<Lsp.SignatureHelp | undefined> {
    const typing = await this.typingAt(params);
    const formats = this.abilities.signatureHelp?.signatureInformation?.documentationFormat;
    return typing && signatureHelp(...typing, hasMarkdown(formats));
  }

  async hover({ textDocument, position }: AtPosition): Promise<Lsp.Hover | undefined> {
    const subject = await this.subjectOf(textDocument);
    const [view] = await viewsOfSubject(subject);
    const found = subject && view && (await hoverAt(view, offsetOf(subject.source, position)));
    const isMarkdown = hasMarkdown(this.abilities.hover?.contentFormat);
    return (
      found && { contents: render(found.explanation, isMarkdown), range: rangeOf(subject.source, found.span) }
    );
  }

  async definition({ textDocument, position }: AtPosition): Promise<Lsp.Location[]> {
    const subject = await this.subjectOf(textDocument);
    const views = await viewsOfSubject(subject);
    if (!subject || !views[0]) return [];
    const offset = offsetOf(subject.source, position);
    const isUnknown = mentionAt(views[0], offset)?.kind === 'unknown';
    // What includes this file may define the name.
    if (isUnknown) views.push(...viewsOf(await subject.project.wideAnalysis(), subject.document.file));
    return this.locations(definitionsAt(views, offset));
  }

  async references({ textDocument, position, context }: Lsp.ReferenceParams): Promise<Lsp.Location[]> {
    const subject = await this.subjectOf(textDocument);
    if (!subject) return [];
    const analysis = await subject.project.wideAnalysis();
    const [views, offset] = [viewsOf(analysis, subject.document.file), offsetOf(subject.source, position)];
    return this.locations(
      referencesAt(views, offset, allViews(analysis), context?.includeDeclaration ?? true),
    );
  }

  async outline({
    textDocument,
  }: Lsp.DocumentSymbolParams): Promise<Lsp.DocumentSymbol[] | Lsp.SymbolInformation[]> {
    const template = await this.templateOf(textDocument);
    const symbols = template ? outlineOf(template) : [];
    return this.abilities.documentSymbol?.hierarchicalDocumentSymbolSupport
      ? symbols
      : flattened(symbols, textDocument.uri);
  }

  /** Nothing, not an empty list, leaves an editor its own folding. */
  async folding({ textDocument }: Lsp.FoldingRangeParams): Promise<Lsp.FoldingRange[] | undefined> {
    const template = await this.templateOf(textDocument);
    return template && foldsOf(template);
  }

  async codeActions({ textDocument, range, context }: Lsp.CodeActionParams): Promise<Lsp.CodeAction[]> {
    const subject = await this.subjectOf(textDocument);
    if (!subject || context?.only?.every((kind) => kind !== 'quickfix' && kind !== '')) return [];
    const { document, project, source } = subject;
    const findings = findingsOf(await project.analysis(), project).get(document.file) ?? [];
    return quickFixes(findings, {
      uri: document.uri,
      source,
      range,
      canIgnore: roleOf(document) === 'template',
    });
  }

  private async subjectOf({ uri }: Lsp.TextDocumentIdentifier): Promise<Subject | undefined> {
    const document = this.workspace.documents.get(uri);
    const project = document && (await this.workspace.assign()).get(document);
    return project && { document, project, source: document.source };
  }

  private async templateOf(identifier: Lsp.TextDocumentIdentifier): Promise<Template | undefined> {
    return (await viewsOfSubject(await this.subjectOf(identifier)))[0]?.usage.template;
  }

  private async typingAt({ textDocument, position }: AtPosition): Promise<[Cursor, Scope] | undefined> {
    const subject = await this.subjectOf(textDocument);
    if (!subject) return undefined;
    const { document, project, source } = subject;
    const isSettings = roleOf(document) === 'settings';
    const known = await (project.analysisBeforeEditOf(document.file) ?? project.analysis());
    const earlier = isSettings ? blankView(known) : viewsOf(known, document.file)[0];
    const hasAngles = earlier?.usage.template.options.angleInterpolation ?? false;
    const cursor = cursorAt(source, offsetOf(source, position), hasAngles);
    if (!cursor || !earlier) return undefined;
    const isCurrent = isSettings || earlier.usage.template.origin.source.text === source.text;
    const scope = isCurrent ? scopeAt(earlier, cursor.start) : scopeInEarlierText(earlier, cursor);
    if (scope) return [cursor, scope];
    const [view] = await viewsOfSubject(subject);
    return view && [cursor, scopeAt(view, cursor.start)];
  }

  private locations(places: readonly FileRange[]): Lsp.Location[] {
    return places.map(({ file, range }) => ({ uri: this.workspace.documents.uriOf(file), range }));
  }
}

async function viewsOfSubject(subject: Subject | undefined): Promise<View[]> {
  return subject ? viewsOf(await subject.project.analysis(), subject.document.file) : [];
}

function hasMarkdown(formats: readonly Lsp.MarkupKind[] | undefined): boolean {
  return formats?.includes('markdown') ?? false;
}
