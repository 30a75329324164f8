import { dirname, join } from 'node:path';
import { isFile, ParseCache } from '@rplkit/analysis';
import { foldersAbove, isWithin } from '@rplkit/check';
import { Documents, type OpenDocument } from './documents';
import { Project } from './project';
import { isOrdinaryPage, roleOf } from './roles';

/** The open documents, and the project that each belongs to. */
export class Workspace {
  readonly documents: Documents;
  private readonly cache = new ParseCache();
  /** By campaign.yaml, or by the lone file. */
  private projects = new Map<string, Project>();

  constructor(private readonly roots: readonly string[]) {
    this.documents = new Documents(roots[0] ?? process.cwd());
  }

  /** Sorts the documents anew, since a campaign.yaml can appear or go. One that we have nothing to say of is left out. */
  assign(): Map<OpenDocument, Project> {
    const [known, projects] = [this.projects, new Map<string, Project>()];
    const owners = new Map<OpenDocument, Project>();
    const enrol = (document: OpenDocument, campaign: string | undefined, isMember: boolean): void => {
      const key = campaign ?? document.file;
      const project = projects.get(key) ?? known.get(key) ?? this.create(campaign, key);
      if (!projects.has(key)) project.members = [];
      if (isMember) project.members.push({ file: document.file, role: roleOf(document) });
      projects.set(key, project);
      owners.set(document, project);
    };
    const loose: OpenDocument[] = [];
    for (const document of this.documents.all) {
      const campaign = campaignAbove(document.file);
      if (campaign === undefined) loose.push(document);
      else enrol(document, campaign, isChecked(document));
    }
    const campaigns = [...projects.values()];
    for (const document of loose) {
      // A campaign's library can lie outside its folder.
      const reader = campaigns.find((project) => project.reads(document.file));
      if (reader) enrol(document, reader.campaign, false);
      else if (isChecked(document) && !isOrdinaryPage(document)) enrol(document, undefined, true);
    }
    this.projects = projects;
    return owners;
  }

  private create(campaign: string | undefined, file: string): Project {
    const { documents, cache } = this;
    const root = campaign === undefined ? this.roots.find((folder) => isWithin(folder, file)) : undefined;
    return new Project(campaign, {
      documents,
      cache,
      folder: root ?? dirname(file),
      isWorkspace: root !== undefined,
    });
  }
}

function isChecked(document: OpenDocument): boolean {
  const role = roleOf(document);
  return role === 'template' || role === 'stylesheet';
}

function campaignAbove(file: string): string | undefined {
  return foldersAbove(file)
    .flatMap((folder) => ['campaign.yaml', 'campaign.yml'].map((name) => join(folder, name)))
    .find(isFile);
}
