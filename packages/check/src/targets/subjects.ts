import { resolve } from 'node:path';
import { type CampaignSite, outermost, Unit, unitsOfCampaign } from '@rplkit/analysis';
import type { Source } from '@rplkit/syntax';
import type { Subject } from '../rule';
import type { Site } from './sites';

export interface OpenedFile {
  readonly source: Source;
  readonly site: Site;
}

export function partsOf(site: CampaignSite): Subject[] {
  return unitsOfCampaign(site).map((part) => ({ ...part, outline: site.outline }));
}

/** The files that no part reaches, less those that another of them includes. */
export function looseSubjects(files: readonly OpenedFile[], parts: readonly Subject[]): Subject[] {
  const reached = new Set(parts.flatMap(({ unit }) => unit.files));
  const outlines = new Map(
    files
      .filter(({ source }) => !reached.has(resolve(source.name)))
      .map(({ source, site: { library, data, outline } }) => {
        const template = library.parse({ source, path: library.pathOf(source.name) });
        // Sample data is for a whole mail. In a campaign, such a file is included by a computed path, if at all.
        const mayBeFragment = outline !== undefined || !data;
        return [new Unit(template, { library, data, mayBeFragment }), outline];
      }),
  );
  const units = [...outlines.keys()];
  const macros = units.flatMap(({ entry }) =>
    entry.declarations.filter(({ place }) => place.node.type === 'Macro'),
  );
  const neighbours = new Set(macros.map(({ name }) => name.name));
  return outermost(units).map((unit) => ({ unit, outline: outlines.get(unit), neighbours }));
}
