import type { Input } from '../run/input';
import type { Place } from '../run/places';
import type { Expectation } from './schema';

/** As tests/*.yaml has it. */
export interface Case extends Input {
  readonly name: string;
  readonly expect: Expectation;
}

export interface CaseInFile {
  readonly case: Case;
  /** Its snapshot's files, less their extension. */
  readonly snapshotStem: string;
  /** Of the case, or of one of its keys. */
  placeOf(...path: string[]): Place;
}

export interface Failure {
  /** One sentence. */
  readonly message: string;
  /** Lines that start with -, + or a space; or empty. */
  readonly diff: string;
  /** The key of the case that was not met. */
  readonly place: Place;
  /** Where the template wrote the differing output, or failed. */
  readonly origin?: Place & { readonly frame: string };
}

export interface CaseResult extends Place {
  readonly name: string;
  readonly failures: readonly Failure[];
}
