import { intern } from './intern';

export interface QualifiedName {
  readonly name: string;
  readonly localName: string;
  readonly prefix: string;
}

const MOST_NAMES = 2000;
const LONGEST_NAME = 100;

const known = new Map<string, QualifiedName>();

/** One copy of each name for all trees, so that a search by name compares addresses and not characters. */
export function sharedName(written: string): QualifiedName {
  return known.get(written) ?? add(written);
}

function add(written: string): QualifiedName {
  const name = intern(written);
  const colon = name.indexOf(':');
  const parts = {
    name,
    localName: colon < 0 ? name : intern(name.slice(colon + 1)),
    prefix: colon < 0 ? '' : name.slice(0, colon),
  };
  if (known.size === MOST_NAMES) known.clear();
  if (name.length <= LONGEST_NAME) known.set(name, parts);
  return parts;
}
