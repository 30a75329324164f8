import type { Need } from '@rplkit/analysis';
import type { XmlNode } from './xml-node';

// A sample that looks something up in a real feed or list of texts must be a key or a value that is there.

const MOST_OFFERED = 3;

/** How to get about in one kind of document. */
interface Reader<T> {
  entries(value: T): [string, T][];
  items(value: T): T[];
  text(value: T): string | undefined;
}

export function offerXml(need: Need, nodes: readonly XmlNode[]): void {
  offer(need, nodes, {
    entries: ({ attributes, children }) => [
      ...attributes.map((node): [string, XmlNode] => [`@${node.name}`, node]),
      ...children
        .filter(({ kind }) => kind === 'element')
        .map((node): [string, XmlNode] => [node.name, node]),
    ],
    items: (node) => [node],
    text: ({ value, children }) => value + children.map((child) => child.value).join(''),
  });
}

export function offerJson(need: Need, values: readonly unknown[]): void {
  offer(need, values, {
    entries: (value) => (typeof value === 'object' && value !== null ? Object.entries(value) : []),
    items: (value) => (Array.isArray(value) ? (value as unknown[]) : []),
    text: (value) => (typeof value === 'string' || typeof value === 'number' ? String(value) : undefined),
  });
}

function offer<T>(need: Need, values: readonly T[], reader: Reader<T>): void {
  const entries = values.flatMap((value) => reader.entries(value));
  for (const use of [...need.uses]) {
    if (use.kind !== 'keyed' && use.kind !== 'joined') continue;
    const [seeker, texts] =
      use.kind === 'keyed'
        ? [use.by, entries.map(([key]) => key)]
        : [use.other, values.flatMap((value) => reader.text(value) ?? [])];
    for (const value of [...new Set(texts)].slice(0, MOST_OFFERED))
      seeker.add({ kind: 'selects', value, document: undefined }, use.template);
  }
  for (const { step, need: part } of need.parts) {
    const named = (name: string): T[] =>
      entries.flatMap(([key, value]) => (key === name || (name === '*' && key[0] !== '@') ? [value] : []));
    if (step.kind === 'key' || step.kind === 'value')
      offer(part, named(step.kind === 'key' ? step.name : '*'), reader);
    else if (step.kind === 'item' || step.kind === 'position')
      offer(
        part,
        values.flatMap((value) => reader.items(value)),
        reader,
      );
    else if (step.kind === 'case' || step.kind === 'number') offer(part, values, reader);
  }
}
