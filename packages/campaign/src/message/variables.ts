import { Deferred, type Diagnostic, type Engine, ownText, RplError, rplVariable } from '@rplkit/engine';
import type { MessageOptions, PlacedTemplate, VariableSource } from '../api';
import { cellText } from '../cells/read-cell';
import type { RowHash } from '../data/hashes';
import type { RawRow } from '../data/row-reader';
import { compileAt } from './parts';

type OwnValues = MessageOptions['variables'];

/** A campaign's dynamic variables, and how a recipient's own values take their place. */
export class Variables {
  readonly defaults = new Map<string, unknown>();
  /** For the values that look like RPL and do not parse. */
  readonly warnings: Diagnostic[] = [];
  private readonly columns: readonly string[];

  constructor(sources: readonly VariableSource[], engine: Engine) {
    for (const { name, text, template } of sources)
      this.defaults.set(name, (template && this.compile(name, template, engine)) ?? ownText(text));
    this.columns = sources.flatMap(({ column }) => column ?? []);
  }

  /** Later values win: the list's columns, then each of `given`. An empty cell leaves the campaign's value. */
  of(row: RawRow, profile: RowHash | undefined, ...given: OwnValues[]): ReadonlyMap<string, unknown> {
    if (this.columns.length === 0 && !given.some(Boolean)) return this.defaults;
    const values = new Map(this.defaults);
    for (const name of this.columns) {
      const cell = row.cells[row.columns.indexOf(name)] ?? '';
      if (cell === '') continue;
      // A bad cell is reported when it is read. A number stays as the list spells it.
      const value = profile?.get(name);
      values.set(
        name,
        value instanceof Deferred ? value : ownText(typeof value === 'string' ? value : cellText(cell)),
      );
    }
    for (const [name, value] of given.flatMap((own) => Object.entries<unknown>(own ?? {})))
      if (value !== undefined && value !== null) values.set(name, ownText(cellText(value)));
    return values;
  }

  private compile(name: string, template: PlacedTemplate, engine: Engine): Deferred | undefined {
    try {
      return rplVariable(name, compileAt(template, engine));
    } catch (error) {
      if (!(error instanceof RplError) || error.code === 'limit') throw error;
      const description = `The variable ${name} stays text, since it does not parse as RPL: ${error.description} If it is meant as text, write it as { text: … }.`;
      const message = `${error.document}:${error.line}:${error.column}: ${description}`;
      this.warnings.push({ ...error.toJSON(), code: 'variable-not-rpl', description, message });
      return undefined;
    }
  }
}
