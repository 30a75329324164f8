import { type CampaignOptions, type CampaignOutline, outlineCampaign } from '@rplkit/campaign';
import { Coverage } from '../coverage/coverage';
import { Places } from './places';

/** The campaign under test, and what all the ways of testing it share. */
export interface Subject {
  readonly path: string;
  readonly options: CampaignOptions;
  readonly outline: CampaignOutline;
  readonly places: Places;
  readonly coverage: Coverage;
}

export async function openSubject(path: string, options: CampaignOptions = {}): Promise<Subject> {
  const outline = await outlineCampaign(path, options);
  const places = new Places(outline);
  return { path, options, outline, places, coverage: new Coverage(places) };
}
