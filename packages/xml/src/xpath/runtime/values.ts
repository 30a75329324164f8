import type { XmlNode } from '../../model/node';
import { stringValue } from '../../model/string-value';
import type { Context } from './context';

/** Always in document order, with no node twice. */
export type NodeSet = readonly XmlNode[];

export type XPathValue = string | number | boolean | NodeSet;

/** XSLT's result tree fragment. To XPath it is a text with a truth of its own. */
export interface Fragment {
  readonly text: string;
  isTrue(): boolean;
}

export type Value = XPathValue | Fragment;

export function isNodeSet(value: Value): value is NodeSet {
  return Array.isArray(value);
}

/** A node's string value, with the work counted. No node gives the empty string. */
export function textOf(node: XmlNode | undefined, context: Context): string {
  if (node === undefined) return '';
  const only = node.children.length === 1 ? node.children[0] : undefined;
  const text = only?.kind === 'text' ? only.value : stringValue(node);
  context.tick(1 + node.lastOrder - node.order + (text.length >> 4));
  return text;
}

export function toText(value: Value, context: Context): string {
  if (typeof value === 'string') return context.charge(value);
  if (typeof value === 'number') return numberToText(value);
  if (typeof value === 'boolean') return String(value);
  return isNodeSet(value) ? textOf(value[0], context) : context.charge(value.text);
}

export function toNumber(value: Value, context: Context): number {
  if (typeof value === 'number') return value;
  return typeof value === 'boolean' ? Number(value) : textToNumber(toText(value, context), context);
}

export function toBoolean(value: Value): boolean {
  if (typeof value !== 'object') return Boolean(value);
  return isNodeSet(value) ? value.length > 0 : value.isTrue();
}

const NUMBER = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;
const JAVA_NUMBER =
  /^[ \t\r\n]*([-+]?)(?:(Infinity)|((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)[dDfF]?)[ \t\r\n]*$/;

export function textToNumber(text: string, context?: Context): number {
  return shortDecimal(text) ?? (NUMBER.test(text) ? Number(text) : javaNumber(text, context));
}

/** Java also reads `+5`, `1.0E7` and `5d`. */
function javaNumber(text: string, context: Context | undefined): number {
  const [, sign, infinity, digits] = JAVA_NUMBER.exec(text) ?? [];
  if (sign === undefined) return NaN;
  const number = Number(sign + (infinity ?? digits));
  context?.noteDeparture?.(
    `"${text.trim().slice(0, 40)}" is read as the number ${number}, as in the JDK. In XPath 1.0 it is NaN.`,
  );
  return number;
}

/** Reads a price or a count quickly. Both sides of the division are exact, so its result is correctly rounded. */
function shortDecimal(text: string): number | undefined {
  if (text.length === 0 || text.length > 15 || text === '.') return undefined;
  let units = 0;
  let divisor = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const digit = text.charCodeAt(offset) - 0x30;
    if (digit >= 0 && digit <= 9) {
      units = units * 10 + digit;
      divisor *= 10;
    } else if (divisor === 0 && text[offset] === '.') divisor = 1;
    else return undefined;
  }
  return divisor === 0 ? units : units / divisor;
}

/** The shortest digits that name the number, never with an exponent. */
export function numberToText(number: number): string {
  const text = String(number);
  const exponentAt = text.indexOf('e');
  if (exponentAt < 0) return text;
  const sign = number < 0 ? '-' : '';
  const digits = text.slice(sign.length, exponentAt).replace('.', '');
  const exponent = Number(text.slice(exponentAt + 1));
  return sign + (exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0'));
}

/** The words of a list that white space separates, one at a time. */
export function* wordsOf(text: string): Generator<string> {
  for (const [word] of text.matchAll(/[^ \t\r\n]+/g)) yield word;
}
