import { type CallSite, type Frame, Problem, type Value } from '@rplkit/evaluator';
import { argumentCountFault, type Signature } from './parameters';
import { TYPES } from './types';

/** Checks and converts the arguments of a call. */
export function convertArguments(
  label: string,
  signature: Signature,
  values: readonly (Value | undefined)[],
  frame: Frame,
  site: CallSite,
): unknown[] {
  const fault = argumentCountFault(label, signature, values.length);
  if (fault) throw new Problem('argument', fault);
  const { converters } = signature;
  const args = new Array<unknown>(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === 'string') frame.render.tick(value.length >> 4);
    const convert = converters[Math.min(index, converters.length - 1)] ?? TYPES.value;
    args[index] = convert(value, frame, site.args[index] ?? site);
  }
  return args;
}
