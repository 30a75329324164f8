import { overLimit, type Problem } from '@rplkit/evaluator';
import type { Awaitable } from '../api';

/** A document as it was found, before it is decoded. */
export interface Content {
  readonly body: string | Uint8Array;
  readonly charset?: string | undefined;
  /** How long it may be used before its source is asked again. */
  readonly lifetimeMs: number;
  /** A cheap way to tell that it need not be read again. */
  readonly isUnchanged?: (() => boolean) | undefined;
}

/** The answer that there is no such document, as opposed to a failure to find out. */
export interface Absence {
  readonly body?: undefined;
  readonly description: string;
}

export interface LibrarySource {
  /** A URL comes without its credentials. Throws a `Problem` when the document is there but cannot be had. */
  read(fullPath: string): Awaitable<Content | Absence>;
}

/** The hint may search a whole folder, so it is made only when read, which `exists` never does. */
export function notInLibrary(fullPath: string, hint = (): string => ''): Absence {
  return {
    get description() {
      return `There is no document ${fullPath} in the library.${hint()}`;
    },
  };
}

export function tooLarge(name: string, maxBytes: number, limit: string = 'documentBytes'): Problem {
  return overLimit(`The size of ${name} in bytes`, maxBytes, limit);
}
