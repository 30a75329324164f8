import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { CampaignOutline } from '@rplkit/campaign';
import { type Diagnostic, diagnose, type Source, type Span } from '@rplkit/engine';

export interface Place {
  readonly document: string;
  readonly line: number;
  readonly column: number;
}

/** Names places as an editor opens them: RPL inside campaign.yaml by its line there, and a document by its file. */
export class Places {
  private readonly locators: readonly ((diagnostic: Diagnostic) => Diagnostic)[];
  private readonly files = new Map<string, string>();

  constructor(private readonly outline: CampaignOutline) {
    const variables = outline.variableSources.flatMap(({ template }) => template ?? []);
    this.locators = [...outline.templates, ...variables].map(({ locate }) => locate);
  }

  diagnose(code: string, description: string, { source, span }: { source: Source; span: Span }): Diagnostic {
    return this.locate(diagnose(code, description, source, span));
  }

  locate(diagnostic: Diagnostic): Diagnostic {
    const located = this.locators.reduce((moved, locate) => locate(moved), diagnostic);
    const document = this.fileOf(located.document);
    return {
      ...located,
      document,
      message: `${showPlace({ ...located, document })}: ${located.description}`,
    };
  }

  /** One name for a file, however a template reached it. */
  private fileOf(document: string): string {
    if (!this.files.has(document)) {
      const file = document.includes('://') ? this.outline.fileOf(document) : resolve(document);
      const near = file && existsSync(file) ? relative('', file) : document;
      this.files.set(document, file && near.startsWith(`..${sep}..`) ? file : near);
    }
    return this.files.get(document) ?? document;
  }
}

export function showPlace({ document, line, column }: Place): string {
  return `${document}:${line}:${column}`;
}
