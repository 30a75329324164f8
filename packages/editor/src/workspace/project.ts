import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isXmlFile, listFolder, type ParseCache } from '@rplkit/analysis';
import { type CampaignOutline, outlineCampaign } from '@rplkit/campaign';
import { type Examination, examine } from '@rplkit/check';
import { DiskWatch } from './disk-watch';
import type { Documents } from './documents';
import { Overlay } from './overlay';
import { isSavedTemplate, type Role, SETTINGS_OR_TABLE } from './roles';

export const MOST_FILES = 2000;

export interface Surroundings {
  readonly documents: Documents;
  readonly cache: ParseCache;
  /** The campaign's folder; else the workspace's, or the file's own. */
  readonly folder: string;
  /** Whether that is a folder which the author opened, and so holds the whole library. */
  readonly isWorkspace: boolean;
}

interface Made<Result> {
  readonly overlay: Overlay;
  readonly result: Promise<Result>;
}

/** A campaign, or a file that lies in none, with its analysis for as long as nothing that it read changes. */
export class Project {
  /** The open documents that are checked even if nothing reaches them. */
  members: { readonly file: string; readonly role: Role }[] = [];
  private disk = new DiskWatch();
  private outline: Made<CampaignOutline> | undefined;
  private last: (Made<Examination> & { readonly members: string }) | undefined;

  constructor(
    /** Its campaign.yaml. */
    readonly campaign: string | undefined,
    private readonly surroundings: Surroundings,
  ) {}

  /** As of the last analysis, which a keystroke need not wait to renew. */
  async reads(file: string): Promise<boolean> {
    this.forgetWhatChanged();
    await (this.last?.result ?? this.analyse());
    return this.last?.overlay.wasAskedFor(file) ?? false;
  }

  /** The same promise while it holds. */
  analysis(): Promise<Examination> {
    return this.analysisBeforeEditOf(undefined) ?? this.analyse();
  }

  /** The last analysis, if nothing but this file has changed since. */
  analysisBeforeEditOf(file: string | undefined): Promise<Examination> | undefined {
    this.forgetWhatChanged();
    if (this.last?.members !== JSON.stringify(this.members)) return undefined;
    const edited = this.last.overlay.editedIn(this.surroundings.documents.texts());
    return edited.every((it) => it === file) ? this.last.result : undefined;
  }

  /** With the other templates of the folder, which may use what these define. */
  wideAnalysis(): Promise<Examination> {
    const { documents, folder } = this.surroundings;
    const saved = listFolder(folder, MOST_FILES).files.filter(isSavedTemplate);
    const templates = new Set([...this.membersThatAre('template'), ...saved]);
    return this.examine([...templates], [], new Overlay(documents.texts(), new DiskWatch()));
  }

  private forgetWhatChanged(): void {
    if (this.disk.hasChanged())
      [this.disk, this.outline, this.last] = [new DiskWatch(), undefined, undefined];
    if (this.outline?.overlay.editedIn(this.settingsAndTables()).length) this.outline = this.last = undefined;
  }

  private analyse(): Promise<Examination> {
    const { members, disk } = this;
    const overlay = new Overlay(this.surroundings.documents.texts(), disk);
    for (const { file } of members) {
      overlay.get(file);
      disk.addTree(dirname(file));
    }
    const [templates, stylesheets] = [this.membersThatAre('template'), this.membersThatAre('stylesheet')];
    const result = this.examine(templates, stylesheets, overlay).then((examination) => {
      for (const { unit } of examination.subjects) disk.addTree(unit.library.folder);
      return examination;
    });
    this.last = { overlay, result, members: JSON.stringify(members) };
    return result;
  }

  private examine(templates: string[], stylesheets: string[], overlay: Overlay): Promise<Examination> {
    const { cache, folder, isWorkspace } = this.surroundings;
    if (this.campaign !== undefined) this.outline ??= this.readOutline(this.campaign);
    this.disk.addTree(folder);
    return examine(
      {
        campaign: this.outline?.result,
        templates,
        stylesheets: stylesheets.map((file) => ({ file, isIncluded: this.isIncluded(file, overlay) })),
        folder: isWorkspace ? folder : undefined,
      },
      { overlay, cache },
    );
  }

  private membersThatAre(wanted: Role): string[] {
    return this.members.flatMap(({ file, role }) => (role === wanted ? file : []));
  }

  private readOutline(campaign: string): Made<CampaignOutline> {
    const { disk } = this;
    const overlay = new Overlay(this.settingsAndTables(), disk);
    const result = outlineCampaign(campaign, {}, overlay);
    // The file that it lacks or cannot read may be any.
    result.catch(() => disk.addTree(dirname(campaign), { withFiles: true }));
    return { overlay, result };
  }

  /** What an outline depends on. An edit to a template leaves it as it is. */
  private settingsAndTables(): Map<string, string> {
    return new Map([...this.surroundings.documents.texts()].filter(([file]) => SETTINGS_OR_TABLE.test(file)));
  }

  /** A stylesheet that another includes may rely on that one's variables and templates. */
  private isIncluded(file: string, overlay: Overlay): boolean {
    const others = listFolder(this.surroundings.folder, MOST_FILES).files.filter(isXmlFile);
    return others.some((other) => {
      const text = other === file ? '' : (overlay.get(other) ?? savedText(other));
      const tags = text.matchAll(/:(?:include|import)\s+href\s*=\s*["']([^"']+)/g);
      return Array.from(tags, ([, href = '']) => basename(href)).includes(basename(file));
    });
  }
}

function savedText(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
