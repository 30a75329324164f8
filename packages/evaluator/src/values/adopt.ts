import { Decimal, fromBigInt, fromDouble } from '@rplkit/format';
import { fromDom, isDomNode, XmlNode } from '@rplkit/xml';
import { NodeList } from '../nodes/node-list';
import { Problem } from '../problem';
import { NULL_TEXT } from './null';
import { DateValue, type HostRecord, Model, type Value } from './value';

export type ConvertedDocuments = WeakMap<object, XmlNode> | undefined;

// A DOM can change between renders, so its copy lasts for one. These are of the render that is running.
let convertedDocuments: ConvertedDocuments;

export function swapConvertedDocuments(next: ConvertedDocuments): ConvertedDocuments {
  const former = convertedDocuments;
  convertedDocuments = next;
  return former;
}

/** A piece of host data as a value. Functions and symbols are not data, and read as missing. */
export function adopt(raw: unknown): Value | undefined {
  if (typeof raw === 'string') return raw;
  if (typeof raw === 'number') return adoptNumber(raw);
  if (typeof raw === 'object') return raw === null ? NULL_TEXT : adoptObject(raw);
  if (typeof raw === 'boolean') return raw;
  return typeof raw === 'bigint' ? fromBigInt(raw) : undefined;
}

/** A quick test that most of the host's records pass, and nothing else. `Object.getPrototypeOf` is far slower. */
export function isPlainObject(value: object): value is HostRecord {
  return value.constructor === Object;
}

/** Whether an adopted value is a record of the host's, read by its own properties. */
export function isRecord(value: unknown): value is HostRecord {
  if (typeof value !== 'object' || value === null) return false;
  if (isPlainObject(value)) return true;
  return !(Array.isArray(value) || value instanceof Map || isEngineValue(value));
}

/** An own property of a record, or an entry of a map. */
export function readField(container: object, key: string): Value | undefined {
  if (container instanceof Map) return adopt(container.get(key));
  return Object.hasOwn(container, key) ? adopt((container as HostRecord)[key]) : undefined;
}

export function fieldNames(container: object): string[] {
  if (container instanceof Map) return [...container.keys()].filter((key) => typeof key === 'string');
  return Object.keys(container).filter((key) => readField(container, key) !== undefined);
}

export function adoptNumber(raw: number): Value {
  if ((raw | 0) === raw) return raw | 0;
  return Number.isFinite(raw) ? fromDouble(raw) : raw;
}

function isEngineValue(value: object): value is Decimal | Model | DateValue {
  return value instanceof Decimal || value instanceof Model || value instanceof DateValue;
}

function adoptObject(raw: object): Value {
  if (isPlainObject(raw)) return raw;
  if (Array.isArray(raw) || raw instanceof Map || isEngineValue(raw)) return raw;
  if (raw instanceof Date) return adoptDate(raw);
  if (raw instanceof XmlNode) return new NodeList([raw]);
  if (raw instanceof Set) return [...raw];
  if (raw instanceof Promise)
    throw new Problem('data', 'The data holds a promise. Await it before rendering.');
  return isDomNode(raw) ? new NodeList([convertDom(raw)]) : (raw as HostRecord);
}

function adoptDate(date: Date): DateValue {
  if (Number.isNaN(date.getTime())) throw new Problem('data', 'The data holds an invalid Date.');
  return new DateValue(date.getTime(), 'datetime');
}

function convertDom(dom: object): XmlNode {
  convertedDocuments ??= new WeakMap();
  const node = convertedDocuments.get(dom) ?? fromDom(dom);
  convertedDocuments.set(dom, node);
  return node;
}
