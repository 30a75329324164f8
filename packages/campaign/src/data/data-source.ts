import { TextDecoder } from 'node:util';
import type { Limits, TimeZone } from '@rplkit/engine';
import { CellFault } from '../cells/cell-fault';
import { provenMark } from '../cells/number';
import { zoneAt } from '../config/read-config';
import type { KeyPath, YamlFile } from '../config/yaml-file';
import { dataError, quote } from '../file-error';
import type { DataFile, Layout } from '../records/data-file';
import { jsonEntries } from '../records/json-names';
import { type Opening, readOpening } from '../records/read-rows';
import type { Recipient } from './api';
import { type ColumnFacts, planColumns } from './column-plan';
import { Columns, suggestColumn } from './columns';
import { DERIVED_COLUMNS } from './derived-columns';
import { type ReadingRules, RowReader } from './row-reader';

/** All that a thread needs to know of a file in order to read its records. It is plain data. */
export interface FileShape {
  readonly layout: Layout;
  readonly pointMayGroup: boolean;
  readonly jsonKinds?: ColumnFacts['jsonKinds'];
}

export interface SourceContext {
  readonly yaml: YamlFile;
  readonly zone: TimeZone;
  readonly limits: Pick<Limits, 'nesting' | 'numberDigits'>;
  /** Only the list has it. */
  readonly addressIndex?: ReadingRules['addressIndex'];
}

/** A list or table that campaign.yaml names at `path`, of which only the start has been read. */
export class DataSource {
  readonly reader: RowReader;
  readonly isJson: boolean;
  readonly isList: boolean;

  static async open(
    file: DataFile,
    path: KeyPath,
    context: SourceContext,
    known?: FileShape,
  ): Promise<DataSource> {
    checkEncoding(file, path, context.yaml);
    return new DataSource(file, path, context, known ?? shapeOf(await readOpening(file), file));
  }

  private constructor(
    readonly file: DataFile,
    readonly path: KeyPath,
    private readonly context: SourceContext,
    readonly shape: FileShape,
  ) {
    this.isJson = shape.layout.format === 'json';
    this.isList = context.addressIndex !== undefined;
    this.reader = this.readerFor(shape.layout.names);
    this.checkDefaults();
  }

  /** Refuses a file that lacks a column which its role, or its setting at `key`, calls for. */
  requireColumn(name: string, key: KeyPath, why = ''): void {
    const { names } = this.shape.layout;
    const index = this.reader.columns.indexOf(name);
    // An empty JSON array lacks none. Columns beyond the file's names are only declared.
    if (names.length === 0 || (index >= 0 && index < names.length)) return;
    throw this.context.yaml.error([...this.path, ...key], this.describeAbsence(name) + why);
  }

  /** All rows of a JSON file may have more names than the first do. */
  readerFor(names: readonly string[]): RowReader {
    const { settings } = this.file;
    const { decimal, dateOrder, timeZone } = settings;
    const { yaml, limits, addressIndex } = this.context;
    const plan = planColumns(settings, {
      names,
      isJson: this.isJson,
      jsonKinds: this.shape.jsonKinds ?? {},
      derivable: addressIndex ? DERIVED_COLUMNS : [],
      refuse: (key, description) => yaml.keyError([...this.path, ...key], description),
      describeAbsence: (name) => this.describeAbsence(name),
    });
    const zone =
      timeZone === undefined ? this.context.zone : zoneAt(yaml, [...this.path, 'timeZone'], timeZone);
    const { pointMayGroup } = this.shape;
    const style = { decimal, dateOrder, zone, pointMayGroup, maxDigits: limits.numberDigits };
    return new RowReader(this.file, plan, { style, limits, addressIndex });
  }

  /** Refuses a file whose columns have moved since it was opened: its cells would land under other names. */
  async checkUnchanged(): Promise<void> {
    const { layout } = await readOpening(this.file);
    const essence = (of: Layout): string =>
      JSON.stringify(of.format === 'json' ? of.oneRowALine : { ...of, width: 0 });
    if (essence(layout) === essence(this.shape.layout)) return;
    throw dataError(
      this.file.name,
      1,
      'The header has changed since the campaign was loaded. Load it again.',
    );
  }

  private describeAbsence(name: string): string {
    const { layout } = this.shape;
    const header =
      layout.format === 'delimited' ? ` If line ${layout.headerLine} is not its header, set headerLine.` : '';
    const isSheet = layout.format === 'delimited' && layout.separator === '';
    const advice = header + (isSheet ? ' If its rows are on another sheet, set sheet.' : '');
    return `${this.file.name} has no column ${name}.${suggestColumn(name, layout.names, advice)}`;
  }

  private checkDefaults(): void {
    const { reader } = this;
    const row = reader.withDefaults(reader.stored(undefined));
    for (const [name, text] of Object.entries(this.file.settings.defaults ?? {})) {
      const index = row.columns.indexOf(name);
      const value = index < 0 || text === '' ? null : reader.read(row, index);
      if (!(value instanceof CellFault)) continue;
      const setting =
        value.setting === undefined ? '' : ` To settle it, set ${value.setting} beside defaults.`;
      const description = `${quote(String(text))} ${value.complaint}.${setting}`;
      throw this.context.yaml.error([...this.path, 'defaults', name], description);
    }
  }
}

function columnsNamed(names: readonly string[]): Columns {
  return new Columns(names.map((name) => ({ name, type: 'text' })));
}

function checkEncoding({ settings }: DataFile, path: KeyPath, yaml: YamlFile): void {
  try {
    new TextDecoder(settings.encoding);
  } catch {
    const examples = 'utf-8, windows-1250, windows-1251, iso-8859-15, shift_jis, gbk or euc-kr';
    throw yaml.error(
      [...path, 'encoding'],
      `There is no encoding ${settings.encoding}. Write one such as ${examples}.`,
    );
  }
}

// Semicolons are what spreadsheets write where the comma is the decimal mark.
function shapeOf({ layout, firstRows }: Opening, { settings }: DataFile): FileShape {
  const columns = columnsNamed(layout.names);
  const aliases = new Map(Object.entries(settings.aliases ?? {}));
  const numberColumns = Object.entries(settings.columns ?? {})
    .filter(([, type]) => type === 'number')
    .map(([name]) => columns.indexOf(aliases.get(name) ?? name));
  const marks = new Set(
    firstRows.flatMap(({ cells }) => numberColumns.map((index) => provenMark(cells?.[index] ?? ''))),
  );
  const hasSemicolons = layout.format === 'delimited' && layout.separator === ';';
  const pointMayGroup = marks.has('comma') || (hasSemicolons && !marks.has('point'));
  return { layout, pointMayGroup, jsonKinds: jsonKindsOf(firstRows) };
}

function jsonKindsOf(rows: readonly Recipient[]): ColumnFacts['jsonKinds'] {
  const kinds = new Map<string, Set<string>>();
  for (const [name, cell] of rows.flatMap(jsonEntries)) {
    if (cell !== null) kinds.set(name, (kinds.get(name) ?? new Set<string>()).add(typeof cell));
  }
  return Object.fromEntries(
    [...kinds]
      .filter(([, found]) => !found.has('string'))
      .map(([name, found]) => [name, found.size === 1 && found.has('number') ? 'number' : 'other']),
  );
}
