import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isHiddenFolder } from './document-policy';

/** The path of `file` below `folder`, with forward slashes; undefined when it lies outside. */
export function pathWithin(folder: string, file: string): string | undefined {
  const steps = relative(folder, file).split(sep);
  return steps[0] === '..' || isAbsolute(steps.join(sep)) ? undefined : steps.join('/');
}

export function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}

/** A folder that neither a path nor a link leads out of. */
export class ConfinedFolder {
  readonly root: string;

  constructor(folder: string) {
    this.root = realPath(folder);
  }

  /** Undefined unless it exists and lies in the folder. */
  realPathOf(path: string): string | undefined {
    const file = join(this.root, path);
    if (!existsSync(file)) return undefined;
    const real = realpathSync(file);
    return pathWithin(this.root, real) === undefined ? undefined : real;
  }

  /** Every file that is not hidden, less the given files and folders. */
  files(excluded: readonly string[] = []): Iterable<[path: string, real: string]> {
    return this.walk('', [this.root], new Set(excluded.map(realPath)));
  }

  private *walk(
    prefix: string,
    ancestors: readonly string[],
    excluded: ReadonlySet<string>,
  ): Generator<[string, string]> {
    for (const name of namesIn(join(this.root, prefix))) {
      const path = prefix + name;
      const real = isHiddenFolder(name) ? undefined : this.realPathOf(path);
      if (real === undefined || excluded.has(real) || ancestors.includes(real)) continue;
      const stats = statSync(real);
      if (stats.isDirectory()) yield* this.walk(`${path}/`, [...ancestors, real], excluded);
      else if (stats.isFile()) yield [path, real];
    }
  }
}

/** A folder that is closed to this user, such as lost+found, holds no files. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (['EACCES', 'EPERM', 'ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? ''))
      return [];
    throw error;
  }
}
