import { type Convert, type Converted, type TypeName, TYPES } from './types';

/** As in TypeScript: `width: integer`, `padding?: string`, `...values: number`. */
export type ParameterSpec = `${string}: ${TypeName}`;

type TypeOf<Spec> = Spec extends `${string}: ${infer Name extends TypeName}` ? Converted<Name> : never;

/** The arguments that a definition's function is given. */
export type Arguments<Specs extends readonly string[]> = Specs extends readonly [
  infer First,
  ...infer Rest extends string[],
]
  ? First extends `...${string}`
    ? TypeOf<First>[]
    : [First extends `${string}?: ${string}` ? TypeOf<First> | undefined : TypeOf<First>, ...Arguments<Rest>]
  : [];

export interface Signature {
  readonly parameters: readonly ParameterSpec[];
  readonly types: readonly TypeName[];
  readonly converters: readonly Convert<unknown>[];
  readonly least: number;
  /** Infinity when the last parameter repeats. */
  readonly most: number;
}

export function signatureOf(parameters: readonly ParameterSpec[] = []): Signature {
  const types = parameters.map((spec) => spec.slice(spec.indexOf(': ') + 2) as TypeName);
  return {
    parameters,
    types,
    converters: types.map((type) => TYPES[type]),
    least: parameters.filter((spec) => !spec.includes('?') && !spec.startsWith('...')).length,
    most: parameters.at(-1)?.startsWith('...') ? Infinity : parameters.length,
  };
}

/** What is wrong with giving `count` arguments, if anything. */
export function argumentCountFault(
  label: string,
  { parameters, least, most }: Signature,
  count: number,
): string | undefined {
  if (count >= least && count <= most) return undefined;
  const range = least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  const noun = (most === Infinity ? least : most) === 1 ? 'argument' : 'arguments';
  return `${label}(${parameters.join(', ')}) takes ${range} ${noun}, but is given ${count}.`;
}
