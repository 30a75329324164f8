import type { Value } from '../values/value';

/** Each holds an old value, which may be large. */
const MOST_KEPT = 1000;

/**
 * The latest changes of a render. A statement that has to wait runs again, so what its functions and `?exec` texts
 * have changed so far is taken back first. Where that cannot be done, the whole template runs again.
 */
export class Journal {
  /** How many changes have been made. */
  position = 0;
  private readonly undos: (() => void)[] = [];

  record(undo: () => void): void {
    this.position++;
    if (this.undos.push(undo) > MOST_KEPT) this.undos.splice(0, MOST_KEPT / 2);
  }

  /** Call before a variable is set. */
  recordVariable(variables: Map<string, Value>, name: string): void {
    const old = variables.get(name);
    this.record(() => (old === undefined ? variables.delete(name) : variables.set(name, old)));
  }

  /** Call for a change that cannot be taken back. */
  seal(): void {
    this.position++;
    this.undos.length = 0;
  }

  /** Whether all the changes since `position` could be taken back. */
  rewind(position: number): boolean {
    if (this.position - position > this.undos.length) return false;
    for (; this.position > position; this.position--) this.undos.pop()?.();
    return true;
  }
}
