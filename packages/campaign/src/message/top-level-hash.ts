import { HashView, type RowHash } from '../data/hashes';

type Hash = ReadonlyMap<string, unknown>;

/** The top-level names of one message: its hashes, its dynamic variables, then the columns of its rows. */
export class TopLevelHash extends HashView {
  constructor(
    private readonly aliases: readonly string[],
    private readonly rows: readonly RowHash[],
    private readonly variables: Hash,
    private readonly campaign: Hash,
    private readonly environment: Hash,
  ) {
    super();
  }

  get(name: string): unknown {
    const source = this.aliases.indexOf(name);
    if (source >= 0) return this.rows[source];
    if (name === 'environment') return this.environment;
    if (name === 'campaign') return this.campaign;
    if (name === 'DynamicVariable') return this.variables;
    return this.variables.get(name) ?? this.column(name);
  }

  protected names(): string[] {
    return [
      ...this.aliases,
      'environment',
      ...this.variables.keys(),
      'DynamicVariable',
      'campaign',
      ...this.rows.flatMap((row) => [...row.keys()]),
    ];
  }

  private column(name: string): unknown {
    for (const row of this.rows) {
      const value = row.get(name);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}
