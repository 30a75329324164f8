import { TextDecoder } from 'node:util';
import { didYouMean, type Limits, type TimeZone } from '@rplkit/engine';
import type { ColumnType, Recipient } from './api';
import { provenMark } from '../cells/number';
import { zoneAt } from '../config/read-config';
import type { KeyPath, YamlFile } from '../config/yaml-file';
import { dataError } from '../file-error';
import type { DataFile, Layout } from '../records/data-file';
import { jsonNames, type Opening, readOpening, readRows } from '../records/read-rows';
import { Columns } from './columns';
import { RowReader } from './row-reader';

/** All that a thread needs to know of a file in order to read its records. It is plain data. */
export interface FileShape {
  readonly layout: Layout;
  readonly pointMayGroup: boolean;
}

export interface SourceContext {
  readonly yaml: YamlFile;
  readonly zone: TimeZone;
  readonly limits: Pick<Limits, 'nesting' | 'numberDigits'>;
}

/** A list or table that campaign.yaml names at `path`, of which only the start has been read. */
export class DataSource {
  readonly reader: RowReader;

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
    this.reader = this.readerFor(shape.layout.names);
  }

  /** For all rows of a table: it also knows the keys that only later rows of JSON have. */
  async tableReader(): Promise<RowReader> {
    if (this.shape.layout.format !== 'json') return this.reader;
    return this.readerFor(jsonNames(await this.mapRows((record) => record)));
  }

  async mapRows<Result>(convert: (record: Recipient) => Result): Promise<Result[]> {
    const results: Result[] = [];
    for await (const { recipients } of readRows(this.file, this.shape.layout)) {
      for (const record of recipients) results.push(convert(record));
    }
    return results;
  }

  /** Refuses a file that lacks a column which its role, or its setting at `key`, calls for. */
  requireColumn(name: string, key: KeyPath, why = ''): void {
    const { names } = this.shape.layout;
    // An empty JSON array lacks none.
    if (names.length === 0 || columnsNamed(names).indexOf(name) >= 0) return;
    throw this.context.yaml.error([...this.path, ...key], this.describeAbsence(name) + why);
  }

  private describeAbsence(name: string): string {
    const { layout } = this.shape;
    const listed = ` It has ${layout.names.slice(0, 12).join(', ') || 'none'}${layout.names.length > 12 ? ', …' : '.'}`;
    const header =
      layout.format === 'delimited' ? ` If line ${layout.headerLine} is not its header, set headerLine.` : '';
    return `${this.file.name} has no column ${name}.${didYouMean(name, layout.names) || listed + header}`;
  }

  private readerFor(fileNames: readonly string[]): RowReader {
    const { columns = {}, decimal, dateOrder, timeZone } = this.file.settings;
    const { yaml, limits } = this.context;
    const names = [...fileNames];
    const found = columnsNamed(fileNames);
    for (const name of Object.keys(columns)) {
      const index = found.indexOf(name);
      // A JSON row may leave out what is NULL, so the first rows need not show every column.
      if (index < 0 && this.shape.layout.format === 'delimited') {
        throw yaml.keyError([...this.path, 'columns', name], this.describeAbsence(name));
      }
      names[index < 0 ? names.length : index] = name;
    }
    const zone =
      timeZone === undefined ? this.context.zone : zoneAt(yaml, [...this.path, 'timeZone'], timeZone);
    const style = {
      decimal,
      dateOrder,
      zone,
      pointMayGroup: this.shape.pointMayGroup,
      maxDigits: limits.numberDigits,
    };
    return new RowReader(
      this.file,
      names,
      new Map<string, ColumnType>(Object.entries(columns)),
      style,
      limits,
    );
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
  const numberColumns = Object.entries(settings.columns ?? {})
    .filter(([, type]) => type === 'number')
    .map(([name]) => columns.indexOf(name));
  const marks = new Set(
    firstRows.flatMap(({ cells }) => numberColumns.map((index) => provenMark(cells?.[index] ?? ''))),
  );
  const hasSemicolons = layout.format === 'delimited' && layout.separator === ';';
  return { layout, pointMayGroup: marks.has('comma') || (hasSemicolons && !marks.has('point')) };
}
