import { RplError } from '@rplkit/syntax';
import type { Frame } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { Model, type Value } from './value';

/** A field of the data that acts when a template reads it. Listing the keys of its hash is no read. */
export abstract class Deferred extends Model {
  describe(): string {
    return 'a value that has not been read';
  }

  abstract read(frame: Frame, site: Site): Value | undefined;
}

/** What a template gets for a field. */
export function settle(value: Value | undefined, frame: Frame, site: Site): Value | undefined {
  return typeof value === 'object' && value instanceof Deferred ? value.read(frame, site) : value;
}

class Action extends Deferred {
  constructor(readonly read: Deferred['read']) {
    super();
  }
}

/** A field that fails only the renders that read it. A fault with no place of its own gets that of the read. */
export function faultyValue(fault: RplError | { code: string; description: string }): Deferred {
  return new Action((frame, site) => {
    throw fault instanceof RplError ? fault : site.error(fault.code, fault.description, frame);
  });
}

/** A field whose value rests on a guess about Responsys, which a render that reads it names once. */
export function assumedValue(value: Value, guess: string): Deferred {
  return new Action((frame, site) => {
    site.assume(guess, frame);
    return value;
  });
}
