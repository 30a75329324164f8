import { didYouMean, type DirectTable, RplError } from '@rplkit/engine';
import type { Field, Recipient, RowOptions, TextRow } from '../data/api';
import { RowHash } from '../data/hashes';
import type { RawRow, RowReader } from '../data/row-reader';
import type { Extension } from '../data/sources';
import { DEFAULT_KEY, findByKey, joinKey } from '../data/tables/extension-table';
import { type OwnRow, OwnRowTable } from '../data/tables/own-row-table';
import type { NamedSource, TableStore } from '../data/tables/table-store';
import { textOf, withTexts } from '../data/tables/text-rows';
import { fileError } from '../file-error';

/** What one message sees of the list and the tables. */
export interface MessageRows {
  /** With its replaced cells and its defaults. */
  readonly profile: RawRow;
  /** In the order of `RecipientRows.aliases`. */
  readonly hashes: readonly RowHash[];
  /** For the render option of that name. */
  readonly tables: (name: string) => DirectTable | undefined;
}

export interface LookupTables {
  has(name: string): boolean;
  replaced(name: string, rows: readonly TextRow[]): DirectTable;
}

/** A recipient's row of the list, and of each extension table. */
export class RecipientRows {
  /** The profile's first. */
  readonly aliases: readonly string[];
  private readonly reader: RowReader;

  constructor(
    private readonly list: NamedSource,
    private readonly extensions: readonly Extension[],
    private readonly store: TableStore,
    private readonly lookups: LookupTables,
  ) {
    this.aliases = [list, ...extensions].map(({ name }) => name);
    this.reader = list.source.reader;
  }

  profile(recipient: Recipient, texts?: TextRow): RawRow {
    const stored = this.reader.stored(recipient);
    return this.reader.withDefaults(texts ? withTexts(stored, this.reader, texts) : stored);
  }

  of(recipient: Recipient, { overrides, onRead, tables }: RowOptions): MessageRows {
    const texts = overrides ? this.byAlias(overrides) : [];
    const profile = this.profile(recipient, texts[0]);
    const listener = (alias: string): ((column: string) => void) | undefined =>
      onRead && ((column) => onRead(`${alias}.${column}`));
    const hashes = [
      new RowHash(this.reader, profile.columns, () => profile, listener(this.list.name)),
      ...this.extensions.map((extension, at) => {
        const reader = this.readerOf(extension);
        const fetch = (): RawRow => this.extensionRow(extension, profile, texts[at + 1]);
        // A cell is replaced or refused, whether or not the message reads it.
        if (texts[at + 1]) fetch();
        return new RowHash(reader, reader.columns, fetch, listener(extension.name));
      }),
    ];
    const replaced =
      tables &&
      new Map(Object.entries(tables).map(([name, rows]) => [name, this.lookups.replaced(name, rows)]));
    const ownTable = (name: string): DirectTable | undefined => {
      const at = this.aliases.indexOf(name);
      const hash = hashes[at];
      if (!hash || this.lookups.has(name)) return undefined;
      const isReplaced = texts[at] !== undefined;
      const { record } = hash.row;
      const own = {
        hash,
        exists: !!record || isReplaced,
        isAsInFile: record?.line !== undefined && !isReplaced,
      };
      return this.tableAround(own, this.extensions[at - 1] ?? this.list, profile);
    };
    return { profile, hashes, tables: (name) => replaced?.get(name) ?? ownTable(name) };
  }

  fields(recipient: Recipient): Field[] {
    const profile = unlessFaulty(() => this.reader.stored(recipient));
    if (!profile) return [];
    return [
      ...fieldsOf(profile, this.list.name),
      ...this.extensions.flatMap((extension) => {
        const record = unlessFaulty(() => this.recordOf(extension, this.reader.withDefaults(profile)));
        return fieldsOf(this.readerOf(extension).stored(record), extension.name);
      }),
    ];
  }

  withJoinedRows(recipient: Recipient): Recipient {
    const profile = this.extensions.length > 0 && unlessFaulty(() => this.profile(recipient));
    if (!profile) return recipient;
    const joined = this.extensions.map(
      (extension) => unlessFaulty(() => this.recordOf(extension, profile)) ?? null,
    );
    return { ...recipient, joined };
  }

  private tableAround(own: OwnRow, named: NamedSource, profile: RawRow): DirectTable {
    const key = profile.columns.indexOf(named.key ?? DEFAULT_KEY);
    return new OwnRowTable(named, this.store, own, key < 0 ? undefined : this.reader.read(profile, key));
  }

  private extensionRow(extension: Extension, profile: RawRow, texts: TextRow | undefined): RawRow {
    const reader = this.readerOf(extension);
    const row = reader.stored(this.recordOf(extension, profile));
    if (!texts) return reader.withDefaults(row);
    // A row that is made up for a recipient with none has that recipient's key.
    const key = textOf(profile.cells[profile.columns.indexOf(extension.key)] ?? null);
    return reader.withDefaults(
      withTexts(row, reader, row.record ? texts : { [extension.key]: key, ...texts }),
    );
  }

  private recordOf(extension: Extension, profile: RawRow): Recipient | undefined {
    const value = joinKey(profile, this.reader, extension.key);
    const table = this.store.loaded(extension);
    if (table) return findByKey(table.packed, table.rows.reader, extension.key, value);
    const joined = profile.record?.joined;
    if (joined) return joined[this.extensions.indexOf(extension)] ?? undefined;
    throw fileError('data', extension.source.file.name, 'The recipient came without its row of this table.');
  }

  private readerOf(extension: Extension): RowReader {
    return this.store.loaded(extension)?.rows.reader ?? extension.source.reader;
  }

  /** In the order of the aliases. */
  private byAlias(overrides: TextRow): (TextRow | undefined)[] {
    const texts: (TextRow | undefined)[] = [];
    for (const [key, text] of Object.entries(overrides)) {
      const at = this.aliases.findIndex((alias) => key.startsWith(`${alias}.`));
      const alias = this.aliases[at];
      if (alias === undefined) {
        const hint = didYouMean(key.split('.')[0] ?? '', this.aliases);
        throw fileError('data', key, `This is no cell of the profile or of an extension table.${hint}`);
      }
      texts[at] = { ...texts[at], [key.slice(alias.length + 1)]: text };
    }
    return texts;
  }
}

function fieldsOf({ columns, cells }: RawRow, source: string): Field[] {
  return columns.all.map((column, index) => ({
    key: `${source}.${column.name}`,
    source,
    ...column,
    value: textOf(cells[index]),
  }));
}

// Rendering the recipient reports the fault.
function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RplError) return undefined;
    throw error;
  }
}
