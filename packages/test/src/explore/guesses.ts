import type { Condition } from './conditions';
import { DAY_MS, instantText, type Knob, type Value } from './knobs';

/** Whether a side of a comparison looks as if it came straight from a cell that holds `value`. */
export function resembles(side: unknown, value: Value): boolean {
  if (side === null || side === undefined || side === '') return value === null;
  if (value === null) return side === 0 || side instanceof Date;
  if (side instanceof Date) return Math.abs(Number(side) - Date.parse(value)) <= DAY_MS;
  if (typeof side === 'number') return Number(value) === side;
  const [cell, text] = [value.toLowerCase(), String(side).toLowerCase()];
  return cell === text || (text.length > 1 && cell.includes(text));
}

/** Values for a knob that now holds `value`, in the hope that `mine` comes from it and will then meet `other`. */
export function guesses(
  knob: Knob,
  value: Value,
  { operator }: Condition,
  mine: unknown,
  other: unknown,
): string[] {
  if (Array.isArray(other))
    return other.flatMap((item) => guessesFor(knob, value, '==', mine, item).slice(0, 1));
  return guessesFor(knob, value, operator, mine, other);
}

function guessesFor(
  { shape }: Knob,
  value: Value,
  operator: string,
  mine: unknown,
  other: unknown,
): string[] {
  if (other instanceof Date) {
    if (shape !== 'timestamp' && shape !== 'day') return [];
    const instants = [0, -DAY_MS, DAY_MS].map((step) => instantText(Number(other) + step));
    return instants.map((instant) => (shape === 'day' ? instant.slice(0, 10) : instant));
  }
  if (typeof other === 'number')
    return shape === 'timestamp' ? [] : [0, -1, 1].map((step) => String(Number((other + step).toFixed(6))));
  if (typeof other !== 'string' && typeof other !== 'boolean') return [];
  const wanted = String(other);
  if (wanted === '') return [];
  if (shape === 'timestamp') return /^\d{4}-\d\d-\d\d$/.test(wanted) ? [`${wanted}T12:00:00Z`] : [];

  const cell = value ?? '';
  const at = typeof mine === 'string' && mine !== '' ? cell.toLowerCase().indexOf(mine.toLowerCase()) : -1;
  const swapped = at < 0 ? wanted : cell.slice(0, at) + wanted + cell.slice(at + String(mine).length);
  const spellings = [swapped, wanted];
  if (operator === 'starts_with') spellings.push(wanted + cell.slice(wanted.length), wanted + cell);
  else if (['ends_with', 'contains', 'index_of'].includes(operator)) spellings.push(cell + wanted);
  if (shape === 'address' && !/.@.+\./.test(wanted)) {
    const domain = wanted.replace(/^@/, '').replace(/^\./, 'example.');
    spellings.push(`x@${domain}`, `x@${domain.replace(/\.$/, '')}.com`, `x${wanted}@example.com`);
  }
  return [...new Set(spellings)];
}
