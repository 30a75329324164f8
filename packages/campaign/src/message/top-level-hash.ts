import { HashView, type RowHash } from '../data/hashes';

/** The top-level names of one message: its own hashes, the campaign's names, then the columns of its rows. */
export class TopLevelHash extends HashView {
  constructor(
    private readonly shared: ReadonlyMap<string, unknown>,
    private readonly aliases: readonly string[],
    private readonly rows: readonly RowHash[],
    private readonly environment: ReadonlyMap<string, unknown>,
  ) {
    super();
  }

  get(name: string): unknown {
    const source = this.aliases.indexOf(name);
    if (source >= 0) return this.rows[source];
    if (name === 'environment') return this.environment;
    return this.shared.get(name) ?? this.column(name);
  }

  protected names(): string[] {
    return [
      ...this.aliases,
      'environment',
      ...this.shared.keys(),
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
