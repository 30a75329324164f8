import type { Member } from '@rplkit/syntax';
import type { Evaluate, Operand } from '../compile/operand';
import { NodeList } from '../nodes/node-list';
import { asHash } from '../values/hash';

const HYPHENATED_REST = /(?:-[\p{L}\p{N}_]+)+/uy;

/** `item.sale-price` is a subtraction. Where that must fail, and a key was meant, this says how to write the key. */
export function withHyphenHint(evaluate: Evaluate, node: Member, site: Operand): Evaluate {
  const { source } = site.origin;
  HYPHENATED_REST.lastIndex = node.end;
  const rest = HYPHENATED_REST.exec(source.text)?.[0];
  if (rest === undefined) return evaluate;
  const key = node.key.name + rest;
  const hint = `A hyphen subtracts. For the name ${key}, write ${source.excerpt(node.target)}["${key}"].`;
  return (frame) => {
    const value = evaluate(frame);
    if (value instanceof NodeList) {
      const cure = value.length === 1 ? ' To subtract, convert it with ?number.' : '';
      throw site.error(
        'type',
        `Expected a number, but ${site.quote()} is ${value.describe()}. ${hint}${cure}`,
        frame,
      );
    }
    const miss = frame.render.lastMiss;
    if (value !== undefined || miss?.site !== site || !asHash(miss.container)?.keys()?.includes(key))
      return value;
    const description = `${site.quote()} is missing. ${hint}`;
    // Parentheses and a default would forgive the error without a word.
    site.warn('missing', description, frame);
    throw site.error('missing', description, frame);
  };
}
