import { type Place, Unit, type Usage } from '@rplkit/analysis';
import type { CampaignOutline } from '@rplkit/campaign';
import type { Examination } from '@rplkit/check';
import { Source } from '@rplkit/syntax';
import { canonical } from './documents';

/** A template as one render would run it. */
export interface View {
  readonly usage: Usage;
  readonly unit: Unit;
  readonly outline: CampaignOutline | undefined;
}

/** What code at some offset of a template can see. */
export interface Scope extends View {
  readonly place: Place;
  /** Where the tag that is being typed starts in the template, if it is there at all. */
  readonly tagStart: number | undefined;
}

export function allViews({ subjects }: Examination): View[] {
  return subjects.flatMap(({ unit, outline }) => unit.usages.map((usage) => ({ usage, unit, outline })));
}

/** A file may be included by several parts. The one that runs most comes first, as it knows most. */
export function viewsOf(examination: Examination, file: string): View[] {
  return allViews(examination)
    .filter(
      ({ usage: { template } }) => !template.origin.locate && canonical(template.origin.source.name) === file,
    )
    .sort((a, b) => b.unit.steps.length - a.unit.steps.length);
}

/** For RPL that is written in campaign.yaml: the campaign's data, and no variables. */
export function blankView({ subjects: [first] }: Examination): View | undefined {
  if (!first) return undefined;
  const entry = first.unit.library.parse({ source: new Source('', ''), path: undefined });
  const unit = new Unit(entry, first.unit);
  return unit.usages.map((usage) => ({ usage, unit, outline: first.outline }))[0];
}
