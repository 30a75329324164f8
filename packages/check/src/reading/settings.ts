import type { Unit } from '@rplkit/analysis';
import type { Expression } from '@rplkit/syntax';

/** Each value that a `<#setting>` of a unit gives to a name. */
export function settingsOf(name: string, { steps }: Unit): Expression[] {
  return steps.flatMap(({ place: { node } }) =>
    node.type === 'Setting' && node.name.name === name ? node.value : [],
  );
}
