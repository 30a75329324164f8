import {
  type CampaignOutline,
  type Column,
  Columns,
  type DataSourceOutline,
  foldName,
} from '@rplkit/campaign';
import { Decimal } from '@rplkit/engine';
import type { TemplateOrigin } from '../template/template';

/** The keys of a hash of the data, or the columns of a table. */
export interface Fields {
  get(name: string): Column | undefined;
  /** As a template would write them. */
  readonly names: readonly string[];
  /** Whether each value surely has its column's type. In JSON, it has the type that it is written with. */
  readonly hasFixedTypes?: boolean;
}

/** Found by every spelling that a render accepts. */
function columnFields({ file, columns: all }: DataSourceOutline): Fields {
  const columns = new Columns(all);
  return {
    get: (name) => all[columns.indexOf(name)],
    names: all.map(({ name }) => (/[\s-]/.test(name) ? foldName(name) : name)),
    hasFixedTypes: !/\.(jsonl?|ndjson)$/i.test(file),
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
  /** The others, where every recipient has the campaign's value. */
  readonly constants?: ReadonlyMap<string, string>;
}

export function dataOfCampaign(outline: CampaignOutline): KnownData {
  const describe = (source: DataSourceOutline): [string, Fields] => [source.name, columnFields(source)];
  const sources = [outline.profile, ...outline.extensions].map(describe);
  const { links } = outline.engineOptions;
  const variables = { ...exactFields(outline.variables.keys()), hasFixedTypes: true };
  const hashes = new Map([
    ...sources,
    ['DynamicVariable', variables],
    ['campaign', exactFields(outline.campaignFields, (name) => name === 'id')],
    ['environment', exactFields(outline.environmentFields)],
  ]);
  return {
    topLevel: [exactFields(hashes.keys()), variables, ...sources.map(([, fields]) => fields)],
    hashes,
    tables: new Map([...sources, ...outline.tables.map(describe)]),
    // Of two links with one name, the first counts.
    links: links && new Map(links.toReversed().map((link) => [link.LINK_NAME, link.LINK_URL])),
    constants: new Map(
      outline.variableSources.flatMap(({ name, text, template, column }) =>
        template || column ? [] : [[name, text]],
      ),
    ),
    variables: new Map(
      outline.variableSources.flatMap(({ name, template }) =>
        template
          ? [[name, { source: template.source, path: template.libraryPath, locate: template.locate }]]
          : [],
      ),
    ),
  };
}

/** The same data behind some further names, as a link's URL sees it. */
export function withNames(data: KnownData, names: Iterable<string>): KnownData {
  return { ...data, topLevel: [exactFields(names), ...data.topLevel] };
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
