import type { Declaration } from '../template/template';

/** The names that some templates define together: the main ones, an imported library, or the globals. */
export class Namespace<Definition extends Declaration> {
  private readonly definitions = new Map<string, Definition[]>();

  add(definition: Definition): void {
    const known = this.definitions.get(definition.name.name);
    if (known) known.push(definition);
    else this.definitions.set(definition.name.name, [definition]);
  }

  get(name: string): readonly Definition[] {
    return this.definitions.get(name) ?? [];
  }

  names(): string[] {
    return [...this.definitions.keys()];
  }
}
