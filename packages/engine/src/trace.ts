import type { VariableOutputs } from '@rplkit/evaluator';
import type { Click, Filter, RenderOptions, RplWarning } from './api';
import type { DirectTable } from './tables/direct-table';
import type { TracedTransform, TracedXml } from './xslt/xml-trace';

export interface Lookup {
  readonly table: string;
  readonly filter: Filter;
  readonly rows: number;
}

/** What a render did, for the preview. It is filled in also when the render fails. */
export interface Trace {
  /** The template's own variables at the end, each shown as RPL would write it. */
  variables: { readonly name: string; readonly scope: 'assign' | 'global'; readonly value: string }[];
  lookups: Lookup[];
  links: Click[];
  /** Each call of `xslt`, in order. */
  transforms: TracedTransform[];
  /** The documents that `parsexml` gave or `xslt` was given, each once. */
  parsed: TracedXml[];
  /** The full paths that were read or looked for. */
  documents: string[];
  warnings: RplWarning[];
}

/** Told of each answer from outside that a render uses: a URL, an awaited call or an awaited read of the library. */
export type OnContact = (name: string, error?: unknown) => void;

export interface TracedRenderOptions extends RenderOptions {
  readonly trace?: Trace;
  /** One for all the parts of a message, so that each dynamic variable runs once. */
  readonly outputs?: VariableOutputs;
  readonly onContact?: OnContact;
  /** This render's own tables, which are asked before the engine's. */
  readonly tables?: (name: string) => DirectTable | undefined;
}

export function createTrace(): Trace {
  return { variables: [], lookups: [], links: [], transforms: [], parsed: [], documents: [], warnings: [] };
}
