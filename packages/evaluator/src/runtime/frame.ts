import type { ChainLink } from '@rplkit/syntax';
import type { Value } from '../values/value';
import type { InterruptedCall } from '../waiting/pending';
import type { NestedContent } from './macro';
import type { Namespace } from './namespace';
import type { Render } from './render';
import type { Site } from './site';

/** How a statement ends. Anything but `Next` unwinds to the loop, switch or macro that takes it. */
export const Signal = { Next: 0, Break: 1, Continue: 2, Return: 3 } as const;
export type Signal = (typeof Signal)[keyof typeof Signal];

export type Execute = (frame: Frame) => Signal;

const NO_SLOTS: (Value | undefined)[] = [];

/** One run of a template or a macro. */
export class Frame {
  /** Locals and loop variables, at places that were fixed when the code was compiled. */
  readonly slots: (Value | undefined)[];
  readonly depth: number;
  /** An included template sees the locals of the place that includes it; a macro does not. */
  seesCaller = false;
  /** What `<#nested>` runs. */
  nested: NestedContent | undefined = undefined;
  returned: Value | undefined = undefined;
  interruptedCall: InterruptedCall | undefined = undefined;

  constructor(
    readonly render: Render,
    readonly namespace: Namespace,
    slotCount: number,
    readonly caller: Frame | undefined,
    /** The include or call, in the caller's code. */
    readonly site: Site,
  ) {
    this.slots = slotCount === 0 ? NO_SLOTS : new Array<Value | undefined>(slotCount);
    this.depth = caller ? caller.depth + 1 : 0;
  }
}

/** The includes and calls that led to a frame, innermost first. */
export function chainOf(frame: Frame | undefined): ChainLink[] {
  const chain: ChainLink[] = [];
  for (let callee = frame; callee?.caller; callee = callee.caller) chain.push(callee.site.link());
  return chain;
}
