import type { Columns } from './columns';

/** A hash for templates that copies nothing. It extends `Map` because that is how the engine knows one. */
export abstract class HashView extends Map<string, unknown> {
  abstract override get(name: string): unknown;

  protected abstract names(): Iterable<string>;

  override get size(): number {
    return this.copy().size;
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  override keys(): MapIterator<string> {
    return this.copy().keys();
  }

  override values(): MapIterator<unknown> {
    return this.copy().values();
  }

  override entries(): MapIterator<[string, unknown]> {
    return this.copy().entries();
  }

  override [Symbol.iterator](): MapIterator<[string, unknown]> {
    return this.entries();
  }

  override forEach(visit: (value: unknown, name: string, hash: Map<string, unknown>) => void): void {
    for (const [name, value] of this) visit(value, name, this);
  }

  private copy(): Map<string, unknown> {
    return new Map(Array.from(this.names(), (name) => [name, this.get(name)]));
  }
}

export class RowHash extends HashView {
  constructor(
    private readonly columns: Columns,
    private readonly cells: readonly unknown[],
  ) {
    super();
  }

  get(name: string): unknown {
    const index = this.columns.indexOf(name);
    return index < 0 ? undefined : this.cells[index];
  }

  protected names(): string[] {
    return this.columns.all.map(({ name }) => name);
  }
}
