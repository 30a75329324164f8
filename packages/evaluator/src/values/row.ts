import type { Frame } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { readField } from './adopt';
import { settle } from './deferred';
import { HashModel } from './hash';
import { NULL_TEXT } from './null';
import type { Value } from './value';

/** A row of a lookup, which shows only the fields that were asked for. */
export class Row extends HashModel {
  constructor(
    readonly table: string,
    readonly cells: object,
    private readonly fields: ReadonlySet<string>,
  ) {
    super();
  }

  get(field: string, frame: Frame, site: Site): Value | undefined {
    if (this.fields.has(field)) return settle(readField(this.cells, field), frame, site) ?? NULL_TEXT;
    site.warn('unlisted-field', `${field} is not in <#fields>, so it is missing from the row.`, frame);
    return undefined;
  }

  keys(): readonly string[] {
    return [...this.fields];
  }

  values(): readonly Value[] {
    return this.keys().map((field) => readField(this.cells, field) ?? NULL_TEXT);
  }

  whyMissing(field: string): string {
    return ` Add ${field} to <#fields>.`;
  }
}
