import { dirname } from 'node:path';
import { ParseCache } from '@rplkit/analysis';
import { isWithin } from '@rplkit/check';
import { CampaignFinder } from './campaign-finder';
import { Documents, type OpenDocument } from './documents';
import { Project } from './project';
import { isOrdinaryPage, roleOf } from './roles';

/** The open documents, and the project that each belongs to. */
export class Workspace {
  readonly documents: Documents;
  private readonly finder: CampaignFinder;
  private readonly cache = new ParseCache();
  /** By campaign.yaml, or by the lone file. */
  private readonly projects = new Map<string, Project>();

  constructor(private readonly roots: readonly string[]) {
    this.documents = new Documents(roots[0] ?? process.cwd());
    this.finder = new CampaignFinder(roots);
  }

  /** Sorts the documents anew, since a campaign.yaml can appear or go. One that we have nothing to say of is left out. */
  async assign(): Promise<Map<OpenDocument, Project>> {
    const { all } = this.documents;
    const used = new Set<Project>();
    const owners = new Map<OpenDocument, Project>();
    const campaigns = new Map(all.map((document) => [document, this.finder.above(document.file)]));
    const checked = new Map(
      all.flatMap((document) => {
        const role = roleOf(document);
        return role === 'template' || role === 'stylesheet'
          ? [[document, { file: document.file, role }]]
          : [];
      }),
    );
    const projectOf = (
      campaign: string | undefined,
      members: readonly OpenDocument[],
      key: string,
    ): Project => {
      const project = this.projects.get(key) ?? this.create(campaign, key);
      project.members = members.flatMap((document) => checked.get(document) ?? []);
      this.projects.set(key, project);
      used.add(project);
      return project;
    };
    const campaignAt = (campaign: string): Project =>
      projectOf(
        campaign,
        all.filter((it) => campaigns.get(it) === campaign),
        campaign,
      );

    const loose = all.filter((document) => campaigns.get(document) === undefined);
    const open = [...new Set(campaigns.values())].filter((campaign) => campaign !== undefined);
    const libraries = loose.length > 0 ? this.finder.libraries() : [];
    for (const [document, campaign] of campaigns) {
      const lenders = libraries
        .filter(({ library }) => isWithin(library, document.file))
        .map((it) => it.campaign);
      const project =
        campaign === undefined
          ? await firstToRead(document.file, [...open, ...lenders], campaignAt)
          : campaignAt(campaign);
      if (project) owners.set(document, project);
      else if (checked.has(document) && !isOrdinaryPage(document))
        owners.set(document, projectOf(undefined, [document], document.file));
    }
    for (const [key, project] of this.projects) if (!used.has(project)) this.projects.delete(key);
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

/** A file outside every campaign belongs to one that runs it. */
async function firstToRead(
  file: string,
  campaigns: readonly string[],
  projectOf: (campaign: string) => Project,
): Promise<Project | undefined> {
  for (const campaign of campaigns) {
    const project = projectOf(campaign);
    if (await project.reads(file)) return project;
  }
  return undefined;
}
