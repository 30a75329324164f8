import { type Finding, findingOf } from '../run/finding';
import type { Probe, Prober, Sighting } from './prober';
import { distanceOf, type Variation, without } from './variation';

interface Witness extends Sighting {
  readonly variation: Variation;
}

/** For each distinct fault, the plainest recipient that shows it. */
export class Findings {
  private readonly witnesses = new Map<string, Witness>();

  get size(): number {
    return this.witnesses.size;
  }

  record(variation: Variation, { faults }: Probe): void {
    for (const [key, sighting] of faults) {
      const [witness, known] = [{ ...sighting, variation }, this.witnesses.get(key)];
      if (!known || rankOf(witness) < rankOf(known)) this.witnesses.set(key, witness);
    }
  }

  /** Takes back every change that a fault does not need, also by starting from each of the other `rows`. */
  async shrink(prober: Prober, rows: readonly number[], hasTime: () => boolean): Promise<void> {
    const attempt = async (variation: Variation): Promise<void> => {
      if (hasTime()) this.record(variation, await prober.probe(variation));
    };
    const best = (key: string): Variation => (this.witnesses.get(key) as Witness).variation;
    for (const key of this.witnesses.keys()) {
      for (const knob of [...best(key).changes.keys()].reverse()) await attempt(without(best(key), knob));
    }
    for (const key of this.witnesses.keys()) {
      for (const knob of best(key).changes.keys()) {
        for (const row of rows)
          if (best(key).changes.has(knob)) await attempt({ ...without(best(key), knob), row });
      }
    }
  }

  list(prober: Prober): Finding[] {
    return [...this.witnesses.values()].map(({ fault, isBehind, variation }) => {
      const note = isBehind ? ' An earlier fault hides this one.' : '';
      const told = { ...fault, description: fault.description + note, message: fault.message + note };
      return findingOf(told, prober.inputOf(variation));
    });
  }
}

function rankOf({ isBehind, variation }: Witness): number {
  return distanceOf(variation) + (isBehind ? 1000 : 0);
}
