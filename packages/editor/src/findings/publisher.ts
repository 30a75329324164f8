import type { Examination } from '@rplkit/check';
import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver';
import type { OpenDocument } from '../workspace/documents';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import { findingsOf } from './by-file';
import { diagnosticOf } from './diagnostic';
import type { IsOvertaken } from './pacer';

/** Keeps the editor's findings up with its edits and with the disk. */
export class Publisher {
  /** What each open document was last reported from. */
  private sources = new Map<OpenDocument, Examination | undefined>();
  /** By URI: what the editor shows now for files that are not open. */
  private readonly shown = new Map<string, string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly send: (params: PublishDiagnosticsParams) => void,
    private readonly onFault: (error: unknown) => void,
  ) {}

  clear(uri: string): void {
    this.send({ uri, diagnostics: [] });
  }

  /** Sends what has changed. */
  async refresh(isOvertaken: IsOvertaken): Promise<void> {
    const { workspace } = this;
    const owners = await workspace.assign();
    const analyses = new Map<Project, Examination>();
    for (const project of new Set(owners.values())) {
      try {
        const examination = await project.analysis();
        if (await isOvertaken()) return;
        findingsOf(examination, project);
        analyses.set(project, examination);
      } catch (error) {
        this.onFault(error);
      }
    }
    if (await isOvertaken()) return;
    const sources = new Map<OpenDocument, Examination | undefined>();
    for (const document of workspace.documents.all) {
      const project = owners.get(document);
      const examination = project && analyses.get(project);
      sources.set(document, examination);
      if (this.sources.has(document) && this.sources.get(document) === examination) continue;
      const findings = project && examination && findingsOf(examination, project).get(document.file);
      const { uri, version, source } = document;
      this.shown.delete(uri);
      this.send({ uri, version, diagnostics: (findings ?? []).map((it) => diagnosticOf(it, source)) });
    }
    this.sources = sources;
    this.showUnopened(analyses);
  }

  /** A fault in campaign.yaml, a table or an included document is shown although its file is not open. */
  private showUnopened(analyses: ReadonlyMap<Project, Examination>): void {
    const { documents } = this.workspace;
    const open = documents.texts();
    const wanted = new Map<string, Diagnostic[]>([...this.shown.keys()].map((uri) => [uri, []]));
    for (const [project, examination] of analyses) {
      for (const [file, findings] of findingsOf(examination, project))
        if (!open.has(file))
          wanted.set(
            documents.uriOf(file),
            findings.map((it) => diagnosticOf(it)),
          );
    }
    for (const [uri, diagnostics] of wanted) {
      const json = JSON.stringify(diagnostics);
      if (this.shown.get(uri) !== json) this.send({ uri, diagnostics });
      if (diagnostics.length > 0) this.shown.set(uri, json);
      else this.shown.delete(uri);
    }
  }
}
