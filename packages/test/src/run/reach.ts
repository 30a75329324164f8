import { type Reference, siteOfCampaign, type Unit, unitsOfCampaign } from '@rplkit/analysis';
import type { CampaignOutline } from '@rplkit/campaign';

/** All that a campaign's templates can run, whether or not a recipient makes them. */
export interface Reach {
  readonly units: readonly Unit[];
  readonly references: readonly Reference[];
  readonly readsClock: boolean;
}

export function reachOf(outline: CampaignOutline): Reach {
  const units = unitsOfCampaign(siteOfCampaign(outline)).map(({ unit }) => unit);
  const references = units.flatMap((unit) => unit.references);
  const readsClock = units.some(
    ({ steps, gaps }) =>
      gaps.length > 0 ||
      steps.some(
        ({ place: { node } }) => node.type === 'SpecialVariable' && ['now', 'today'].includes(node.name),
      ),
  );
  // So may a stylesheet.
  return { units, references, readsClock: readsClock || references.some(({ kind }) => kind === 'load') };
}
