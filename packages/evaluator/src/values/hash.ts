import type { Frame } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { fieldNames, isRecord, readField } from './adopt';
import { settle } from './deferred';
import { type Hash, Model, type Sequence, type Value } from './value';

class FieldHash implements Hash {
  constructor(private readonly container: object) {}

  get(key: string, frame: Frame, site: Site): Value | undefined {
    return settle(readField(this.container, key), frame, site);
  }

  keys(): readonly string[] {
    return fieldNames(this.container);
  }
}

/** A model that is a hash and nothing else. */
export abstract class HashModel extends Model implements Hash {
  describe(): string {
    return 'a hash';
  }

  override asHash(): Hash {
    return this;
  }

  abstract get(...args: Parameters<Hash['get']>): Value | undefined;
  abstract keys(): readonly string[] | undefined;
}

/** A hash literal that repeats a key. FreeMarker reads the last value, but lists them all. */
export class RepeatedKeyHash extends HashModel {
  constructor(private readonly entries: readonly (readonly [string, Value])[]) {
    super();
  }

  get(key: string): Value | undefined {
    return this.entries.findLast(([name]) => name === key)?.[1];
  }

  keys(): readonly string[] {
    return this.entries.map(([name]) => name);
  }

  values(): readonly Value[] {
    return this.entries.map(([, value]) => value);
  }
}

/** Empty text, an empty sequence and an empty hash at once. */
class Empty extends Model {
  constructor(private readonly truth: boolean | undefined) {
    super();
  }

  describe(): string {
    return 'the empty default of a missing value';
  }

  override asText(): string {
    return '';
  }

  override asBoolean(): boolean | undefined {
    return this.truth;
  }

  override asSequence(): Sequence {
    return { length: 0, item: () => undefined };
  }

  override asHash(): Hash {
    return new FieldHash({});
  }
}

/** What `x!` gives for a missing `x`. */
export const EMPTY: Model = new Empty(undefined);
/** What `x?if_exists` gives for a missing `x`: it is false, too. */
export const NOTHING: Model = new Empty(false);

export function asHash(value: Value | undefined): Hash | undefined {
  if (value instanceof Model) return value.asHash();
  return value instanceof Map || isRecord(value) ? new FieldHash(value) : undefined;
}
