import type { DiskWatch } from './disk-watch';
import { canonical } from './documents';

/** Unsaved texts that note which files were asked for, and so what a result depends on. */
export class Overlay extends Map<string, string> {
  private readonly asked = new Set<string>();

  constructor(
    texts: ReadonlyMap<string, string>,
    private readonly disk: DiskWatch,
  ) {
    super(texts);
  }

  override get(name: string): string | undefined {
    const file = canonical(name);
    const text = super.get(file);
    this.asked.add(file);
    if (text === undefined) this.disk.add(file);
    return text;
  }

  wasAskedFor(file: string): boolean {
    return this.asked.has(file);
  }

  /** The files that were asked for and now have another text. */
  editedIn(texts: ReadonlyMap<string, string>): string[] {
    return [...this.asked].filter((file) => super.get(file) !== texts.get(file));
  }
}
