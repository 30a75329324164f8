import { createHash } from 'node:crypto';
import { type Family, type Inputs, matchesPattern, type Need } from '@rplkit/analysis';
import { METHODS } from '@rplkit/builtins';
import { NULL_NUMBER } from '@rplkit/engine';
import { ADDRESS_COLUMN, ID_COLUMN, isRoutine, type Roles, type Source } from '../roles';
import { decided } from '../samples/decisions';
import type { Sampler } from '../samples/sampler';
import { slugOf } from '../samples/words';
import { type Cell, type SampleRow, SampleTable } from './sample-table';

const FIRST_ID = 1001;
const MOST_OF_A_FAMILY = 100;
const CAMPAIGN_FIELDS = ['id', 'marketingprogram', 'marketingstrategy', 'externalcode'];
const ENVIRONMENT_FIELDS = [
  'unsubscribelink',
  'unsubscribemailbox',
  'permissionpolicylink',
  'poweredbyurl',
  'responsyslinkurl',
  'implicitresponselink',
  'accountdisplayname',
];
/** The campaign works these out from the address. */
const DERIVED: Readonly<Record<string, (address: string) => string>> = {
  EMAIL_DOMAIN_: (address) => address.slice(address.indexOf('@') + 1),
  EMAIL_MD5_HASH_: (address) => createHash('md5').update(address).digest('hex'),
  EMAIL_SHA256_HASH_: (address) => createHash('sha256').update(address).digest('hex'),
};

/** A hash that asks for the value of a key that it lacks. */
class OpenHash extends Map<string, unknown> {
  constructor(
    entries: Iterable<readonly [string, unknown]>,
    private readonly supply: (key: string) => unknown,
  ) {
    super(entries);
  }

  override get(key: string): unknown {
    return super.get(key) ?? this.supply(key);
  }
}

/** The data of a campaign for one set of decisions. Renders add the rows and variables that they turn out to ask for. */
export class SampleData {
  readonly profile: SampleTable;
  readonly extensions: readonly SampleTable[];
  /** Not those that are the profile or an extension table. */
  readonly tables: readonly SampleTable[];
  readonly variables = new Map<string, string>();
  readonly name: string;
  readonly campaign = new Map<string, string | number>();
  readonly environment = new Map<string, string>();
  private readonly familySizes = new Map<Family, number>();

  /** Each recipient has the values of one variant. */
  constructor(
    private readonly inputs: Inputs,
    readonly roles: Roles,
    readonly sampler: Sampler,
    readonly variants: readonly number[],
    folderName: string,
  ) {
    const id = (index: number): [string, Cell] => [ID_COLUMN, FIRST_ID + index];
    const source = ({ alias, columns }: Source, keys: (index: number) => [string, Cell][]): SampleTable => {
      const stored = new Map([...columns].filter(([column]) => !Object.hasOwn(DERIVED, column)));
      return new SampleTable(alias, stored, inputs.tables.get(alias), sampler, keys);
    };
    this.profile = source(roles.profile, (index) => [
      id(index),
      [ADDRESS_COLUMN, `sample${index + 1}@example.com`],
    ]);
    this.extensions = roles.extensions.map((extension) => source(extension, (index) => [id(index)]));
    const sources = [this.profile, ...this.extensions];
    for (const variant of variants) for (const table of sources) table.add(variant);
    this.tables = [...inputs.tables]
      .filter(([name]) => !sources.some((table) => table.name === name))
      .map(
        ([name, need]) =>
          new SampleTable(
            name,
            new Map([...need.keys].map(([key, column]) => [key, [column]])),
            need,
            sampler,
          ),
      );
    for (const [name, need] of roles.variables) this.addVariable(name, need, 0);
    if (inputs.variableNames.parts.length > 0) this.addListedVariables();
    const fields = inputs.names.get('campaign')?.keys ?? new Map<string, Need>();
    const name = sampler.shapeOf('name', [fields.get('name') ?? []].flat());
    const isTakenApart = name.isParsed || decided(sampler.decisions.values, name.needs) !== undefined;
    this.name = (isTakenApart && sampler.text(name, 0)) || folderName;
    for (const [field, need] of fields) {
      if (CAMPAIGN_FIELDS.includes(field))
        this.campaign.set(field, field === 'id' ? FIRST_ID : sampler.text(sampler.shapeOf(field, [need]), 0));
    }
    for (const field of inputs.names.get('environment')?.keys.keys() ?? []) {
      if (ENVIRONMENT_FIELDS.includes(field)) this.environment.set(field, environmentValue(field));
    }
  }

  /** Grows when a render adds something. */
  get size(): number {
    return this.variables.size + this.allTables.reduce((sum, { rows }) => sum + rows.length, 0);
  }

  get allTables(): SampleTable[] {
    return [this.profile, ...this.extensions, ...this.tables];
  }

  /** The top-level names of one recipient. */
  namesFor(index: number): Map<string, unknown> {
    const rows = [this.profile, ...this.extensions].map((table) => {
      const row: SampleRow = table.rows[index] ?? new Map();
      return [table.name, table.hashOf(row)] as const;
    });
    const own = rows[0]?.[1];
    for (const [column, derive] of Object.entries(DERIVED))
      own?.set(column, derive(String(own.get(ADDRESS_COLUMN))));
    const variable = (name: string): string | undefined => this.variables.get(name) ?? this.addMember(name);
    return new OpenHash(
      [
        ...rows.toReversed().flatMap(([, row]) => [...row]),
        ...this.variables,
        ['DynamicVariable', new OpenHash(this.variables, variable)],
        [
          'campaign',
          {
            id: NULL_NUMBER,
            marketingprogram: null,
            marketingstrategy: null,
            externalcode: null,
            name: this.name,
            ...Object.fromEntries(this.campaign),
          },
        ],
        ['environment', new Map<string, unknown>([['debug', false], ...this.environment])],
        ...rows,
      ],
      (name) =>
        this.inputs.names.has(name) || METHODS.has(name)
          ? undefined
          : (this.variables.get(name) ?? this.addMember(name, true)),
    );
  }

  private addVariable(name: string, need: Need, variant: number): string {
    const text = this.sampler.text(this.sampler.shapeOf(name, [need]).narrowed(variant), variant);
    this.variables.set(name, text);
    return text;
  }

  /** A variable whose name a template has put together. */
  private addMember(name: string, isBare = false): string | undefined {
    const fitting = this.inputs.families.filter(
      ({ pieces, isVariable, need }) =>
        isVariable !== isBare && !isRoutine(need) && matchesPattern(name, pieces),
    );
    const [family] = fitting.sort((a, b) => b.pieces.join('').length - a.pieces.join('').length);
    if (!family || name === '') return undefined;
    const size = this.familySizes.get(family) ?? 0;
    const shape = this.sampler.shapeOf(name, [family.need]);
    const isChunked = shape.isUsed('chunked');
    const few = isChunked ? 1 : shape.choiceCount || shape.caseCount || (shape.listsChoices ? 1 : 2);
    // A template that allows for absent ones mostly looks through many more than a mail has.
    const usual = shape.isUsed('optional') && family.pieces.join('') !== '' ? few : MOST_OF_A_FAMILY;
    if (size >= (decided(this.sampler.decisions.counts, [family.need]) ?? usual)) return undefined;
    this.familySizes.set(family, size + 1);
    if (!isChunked || size === 0) return this.addVariable(name, family.need, size);
    this.variables.set(name, '');
    return '';
  }

  private addListedVariables(): void {
    const names = this.sampler.shapeOf('variable', [this.inputs.variableNames]);
    for (const [item, variant] of this.sampler.items(names, 0))
      this.addMember(this.sampler.text(item, variant).replaceAll(' ', '_'));
  }
}

function environmentValue(field: string): string {
  if (field === 'accountdisplayname') return 'Example';
  return field === 'unsubscribemailbox'
    ? 'unsubscribe@example.com'
    : `https://example.com/${slugOf(field).replace(/link$|url$/, '')}`;
}
