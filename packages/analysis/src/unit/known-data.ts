import { type CampaignOutline, type Column, Columns, foldName } from '@rplkit/campaign';
import { Decimal } from '@rplkit/engine';
import type { TemplateOrigin } from '../template/template';

/** The keys of a hash of the data, or the columns of a table. */
export interface Fields {
  get(name: string): Column | undefined;
  /** As a template would write them. */
  readonly names: readonly string[];
}

/** Found by every spelling that a render accepts. */
function columnFields(all: readonly Column[]): Fields {
  const columns = new Columns(all);
  return {
    get: (name) => all[columns.indexOf(name)],
    names: all.map(({ name }) => (/[\s-]/.test(name) ? foldName(name) : name)),
  };
}

function exactFields(names: Iterable<string>, holdsNumber: (name: string) => boolean = () => false): Fields {
  const known = new Set(names);
  return {
    get: (name) => (known.has(name) ? { name, type: holdsNumber(name) ? 'number' : 'text' } : undefined),
    names: [...known],
  };
}

/** What the data will hold when a template runs. */
export interface KnownData {
  /** Each of these is a set of top-level names. */
  readonly topLevel: readonly Fields[];
  readonly hashes: ReadonlyMap<string, Fields>;
  /** Absent when there is no campaign to say. */
  readonly tables?: ReadonlyMap<string, Fields>;
  /** The URL of each link, by its name. */
  readonly links?: ReadonlyMap<string, string>;
  /** The dynamic variables that hold RPL. */
  readonly variables?: ReadonlyMap<string, TemplateOrigin>;
}

export function dataOfCampaign(outline: CampaignOutline): KnownData {
  const sources = [outline.profile, ...outline.extensions].map(
    ({ name, columns }) => [name, columnFields(columns)] as const,
  );
  const { links } = outline.engineOptions;
  const variables = exactFields(outline.variables.keys());
  const hashes = new Map([
    ...sources,
    ['DynamicVariable', variables],
    ['campaign', exactFields(outline.campaignFields, (name) => name === 'id')],
    ['environment', exactFields(outline.environmentFields)],
  ]);
  return {
    topLevel: [exactFields(hashes.keys()), variables, ...sources.map(([, fields]) => fields)],
    hashes,
    tables: new Map(outline.tables.map(({ name, columns }) => [name, columnFields(columns)])),
    // Of two links with one name, the first counts.
    links: links && new Map(links.toReversed().map((link) => [link.LINK_NAME, link.LINK_URL])),
  };
}

/** From one recipient's variables, as `rpl render --data` takes them. */
export function dataOfSample(sample: object): KnownData {
  const entries = entriesOf(sample) ?? [];
  const hashes = entries.flatMap(([name, value]) => {
    const inner = entriesOf(value);
    return inner ? [[name, fieldsOf(inner)] as const] : [];
  });
  return { topLevel: [fieldsOf(entries)], hashes: new Map(hashes) };
}

function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (value instanceof Map) return [...value];
  const isPlain =
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? Object.entries(value) : undefined;
}

function fieldsOf(entries: readonly [string, unknown][]): Fields {
  const values = new Map(entries);
  return exactFields(values.keys(), (name) => isNumber(values.get(name)));
}

function isNumber(value: unknown): boolean {
  return typeof value === 'number' || value instanceof Decimal;
}
