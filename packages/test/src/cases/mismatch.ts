import type { WrittenPart } from '../run/origins';

/** An expectation that a message does not meet. */
export interface Mismatch {
  /** The keys under `expect`. */
  readonly path: readonly string[];
  readonly message: string;
  readonly diff?: string;
  /** Where in the message it shows. */
  readonly at?: { readonly part: WrittenPart; readonly offset: number };
}
