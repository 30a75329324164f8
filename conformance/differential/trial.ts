import type { Dice } from './dice';

/** One generated case. It has no expected value: the other side gives that. */
export interface Trial {
  readonly template: string;
  /** Top-level variables, all of them text. */
  readonly data?: Readonly<Record<string, string>>;
  readonly locale?: string;
  readonly timeZone?: string;
}

export type Answer = { readonly output: string } | { readonly error: string };

export interface Topic {
  /** As the command line and `known/NAME.yaml` have it. */
  readonly name: string;
  readonly title: string;
  /** How many trials a full run makes. */
  readonly count: number;
  /** Outputs are compared as markup, and not byte for byte. */
  readonly compare?: 'tree';
  generate(dice: Dice): Trial;
}

export function withDefaults({
  template,
  data = {},
  locale = 'en_US',
  timeZone = 'UTC',
}: Trial): Required<Trial> {
  return { template, data, locale, timeZone };
}
