// prettier-ignore
export type FieldName =
  | 'era' | 'year' | 'weekYear' | 'month' | 'weekOfYear' | 'weekOfMonth' | 'dayOfYear' | 'day'
  | 'weekdayInMonth' | 'weekday' | 'halfDay' | 'hourOfDay' | 'hour' | 'minute' | 'second' | 'millisecond';

/** The fields read from a text, with their order: where they disagree, the later wins. */
export class ParsedFields {
  // There are so few that a search beats a map.
  private readonly fields: { readonly name: FieldName; value: number }[] = [];

  set(name: FieldName, value: number): void {
    this.fields.push({ name, value });
  }

  get(name: FieldName): number | undefined {
    const rank = this.rank(name);
    return rank === 0 ? undefined : this.fields[rank - 1]?.value;
  }

  /** Higher for a later field, and 0 for one that is absent. */
  rank(name: FieldName): number {
    let rank = this.fields.length;
    while (rank > 0 && this.fields[rank - 1]?.name !== name) rank--;
    return rank;
  }

  /** The rank of two fields that only mean something together. */
  pairRank(first: FieldName, second: FieldName): number {
    return this.rank(first) && this.rank(second) && Math.max(this.rank(first), this.rank(second));
  }

  addCentury(): void {
    for (const field of this.fields)
      if (field.name === 'year' || field.name === 'weekYear') field.value += 100;
  }
}
