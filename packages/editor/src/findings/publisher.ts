import { isAbsolute } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Examination, Finding } from '@rplkit/check';
import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver';
import { canonical, type OpenDocument } from '../workspace/documents';
import type { Project } from '../workspace/project';
import type { Workspace } from '../workspace/workspace';
import { diagnosticOf } from './diagnostic';

/** Long enough for the completion that follows a keystroke to be served first. */
const PAUSE_MS = 25;
const POLL_MS = 400;

const grouped = new WeakMap<Examination, Map<string, Finding[]>>();

/** By file. One about a link's URL or the like has none, and goes to campaign.yaml. */
export function findingsOf(examination: Examination, { campaign }: Project): Map<string, Finding[]> {
  const known = grouped.get(examination);
  if (known) return known;
  const byFile = new Map<string, Finding[]>();
  grouped.set(examination, byFile);
  for (const [document, findings] of examination.findings()) {
    const file = isAbsolute(document) ? canonical(document) : campaign;
    if (file !== undefined) byFile.set(file, [...(byFile.get(file) ?? []), ...findings]);
  }
  return byFile;
}

/** Keeps the editor's findings up with its edits and with the disk. */
export class Publisher {
  private timer: NodeJS.Timeout | undefined;
  private edits = 0;
  private isRunning = false;
  private isStopped = false;
  /** What each open document was last reported from. */
  private sources = new Map<OpenDocument, Examination | undefined>();
  /** By URI: what the editor shows now. */
  private readonly shown = new Map<string, string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly send: (params: PublishDiagnosticsParams) => void,
    private readonly onFault: (error: unknown) => void,
  ) {}

  /** Something may have changed. */
  wake(): void {
    this.edits++;
    this.schedule(PAUSE_MS);
  }

  close(uri: string): void {
    this.shown.delete(uri);
    this.send({ uri, diagnostics: [] });
    this.wake();
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    if (!this.isStopped && !this.isRunning) this.timer = setTimeout(() => void this.run(), delay).unref();
  }

  private async run(): Promise<void> {
    const { edits } = this;
    this.isRunning = true;
    await this.refresh(() => this.edits !== edits || this.isStopped).catch(this.onFault);
    this.isRunning = false;
    this.schedule(this.edits === edits ? POLL_MS : PAUSE_MS);
  }

  private async refresh(isOvertaken: () => boolean): Promise<void> {
    const { workspace } = this;
    const owners = workspace.assign();
    const analyses = new Map<Project, Examination>();
    for (const project of new Set(owners.values())) {
      try {
        const examination = await project.analysis();
        // Requests that came meanwhile need not wait for the rules, and a newer edit makes those needless.
        await nextTurn();
        if (isOvertaken()) return;
        findingsOf(examination, project);
        analyses.set(project, examination);
      } catch (error) {
        this.onFault(error);
      }
    }
    if (isOvertaken()) return;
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
