import type { Place } from '@rplkit/analysis';
import type { Expression } from '@rplkit/syntax';
import type { Context, Visitor } from '../rule';

/** Visits each constant pattern for a number or a date. `letters` leaves out its quoted text. */
export function patternVisitor(
  { usage }: Context,
  kind: 'number' | 'date',
  visit: (letters: string, node: Expression) => void,
): Visitor {
  const check = (node: Expression | undefined, place: Place): void => {
    const letters = node && usage.constantText(node, place)?.replace(/'[^']*'/g, '');
    if (letters && kindOf(letters) === kind) visit(letters, node);
  };
  return {
    Builtin: ({ name, args }, place) =>
      check(
        /^(string|date|time|datetime)$/.test(name.name) && args?.length === 1 ? args[0] : undefined,
        place,
      ),
    Index: ({ target, key }, place) =>
      check(target.type === 'Builtin' && target.name.name === 'string' ? key : undefined, place),
    Setting: ({ name, value }, place) =>
      check(/^(number|date|time|datetime)_format$/.test(name.name) ? value : undefined, place),
  };
}

/** A date pattern may hold zeros too, as in `yyyy-MM-dd 00:00`. */
function kindOf(letters: string): 'number' | 'date' {
  return /[0#]/.test(letters) && !/yy|dd/i.test(letters) ? 'number' : 'date';
}
