import { Library, surveyFolder, Template } from '@rplkit/analysis';
import { DEFAULT_LIMITS, RplError, type Source } from '@rplkit/engine';
import { mountedLayout } from './mounts';

/** A library's templates. All are read, but to parse them all would take too long in a large one. */
export class Shelf {
  readonly library: Library;
  readonly sources: readonly Source[];

  constructor(folder: string) {
    const plain = new Library(folder, DEFAULT_LIMITS, {}, { byName: true });
    this.sources = surveyFolder(folder)
      .templates.sort()
      .flatMap((file) => sourceOf(file, plain) ?? []);
    this.library = new Library(
      folder,
      DEFAULT_LIMITS,
      {},
      { byName: true, layout: mountedLayout(this.sources, plain) },
    );
  }

  parse(sources: readonly Source[]): Template[] {
    return sources.map(({ name }) => this.library.open(name)).filter((opened) => opened instanceof Template);
  }
}

/** Nothing when it is no text, or too large. */
function sourceOf(file: string, library: Library): Source | undefined {
  try {
    return library.source({ file }, 'templateBytes');
  } catch (error) {
    if (error instanceof RplError || (error instanceof Error && 'syscall' in error)) return undefined;
    throw error;
  }
}
