import { resolve } from 'node:path';
import { type Fault, faultsOf, keyOfFault } from '../run/faults';
import type { Input } from '../run/input';
import type { Rig } from '../run/rig';
import type { Sightings } from '../run/trial';
import { faultsBehind } from './behind';
import type { Settings } from './settings';
import { inputOf, type Variation } from './variation';

export interface Sighting {
  readonly fault: Fault;
  /** An earlier fault stops the real render, so this one shows only once that is mended. */
  readonly isBehind: boolean;
}

export interface Probe {
  readonly seen: Sightings;
  /** By `keyOfFault`. */
  readonly faults: ReadonlyMap<string, Sighting>;
}

const REFUSED_FETCH = /(\bhttps?:\/\/[^\s?]+)\S* was refused, as its host is not allowed/;

/** Renders made-up recipients, and says what is wrong with each. */
export class Prober {
  renders = 0;
  /** What a send would fetch, and exploring does not. */
  readonly unfetched = new Set<string>();

  constructor(
    private readonly rig: Rig,
    private readonly settings: Settings,
    private readonly defaults: Pick<Input, 'now' | 'seed'>,
  ) {}

  inputOf(variation: Variation): Input {
    const input = inputOf(variation, this.rig.subject.outline.profile.name, this.settings);
    return { ...input, ...this.defaults, ...(input.now && { now: input.now }) };
  }

  async probe(variation: Variation): Promise<Probe> {
    const { subject } = this.rig;
    const input = this.inputOf(variation);
    const faults = new Map<string, Sighting>();
    const keep = (found: readonly Fault[], isBehind: boolean): void => {
      for (const fault of found.filter((one) => this.counts(one, variation))) {
        if (!faults.has(keyOfFault(fault))) faults.set(keyOfFault(fault), { fault, isBehind });
      }
    };
    this.renders++;
    const trial = await this.rig.run(input);
    keep(faultsOf(trial, subject), false);
    const { message, seen } = trial;
    if (message.status === 'skipped' || (!message.error && seen.swallowed.length === 0))
      return { seen, faults };
    const further = await this.rig.run(input, true);
    if (further.message.status !== 'skipped') keep(faultsBehind(further, subject), true);
    for (const branch of seen.branches) further.seen.branches.add(branch);
    return { seen: further.seen, faults };
  }

  /** Neither what we refused to fetch nor a made-up cell that does not fit its column is the campaign's fault. */
  private counts({ description, document, frame }: Fault, { changes }: Variation): boolean {
    const { engineOptions, tables } = this.rig.subject.outline;
    const url = engineOptions.allowHosts?.length ? REFUSED_FETCH.exec(description)?.[1] : undefined;
    if (url !== undefined) this.unfetched.add(url);
    const isAboutRecipientsCell = frame === '' && !tables.some(({ file }) => file === resolve(document));
    return url === undefined && !(isAboutRecipientsCell && changes.size > 0);
  }
}
