import { existsSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { Problem } from '@rplkit/evaluator';
import { didYouMean } from '@rplkit/syntax';
import { OptionError } from '../../options/option-error';
import { type Absence, type Content, type LibrarySource, notInLibrary, tooLarge } from '../content';
import { describeFileFault } from '../file-fault';
import { CONTENT_LIBRARY, fileCandidates } from '../paths';

const RECHECK_MS = 100;
/** File times can be this coarse, so a file so young may change again and keep its stamp. */
const SETTLING_MS = 2000;
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG']);

interface Found {
  readonly file: string;
  readonly stats: Stats;
}

/** A library on disk. Nothing outside its folder is read, whatever links it holds. */
export class FolderLibrary implements LibrarySource {
  private readonly root: string;

  constructor(
    private readonly folder: string,
    private readonly maxBytes: number,
  ) {
    if (!existsSync(folder)) throw new OptionError(`The library folder "${folder}" does not exist.`);
    if (!statSync(folder).isDirectory()) throw new OptionError(`The library "${folder}" is not a folder.`);
    this.root = realpathSync(folder);
  }

  read(fullPath: string): Content | Absence {
    try {
      const found = this.find(fullPath);
      return found ? this.contentOf(fullPath, found) : notInLibrary(fullPath, () => this.hintFor(fullPath));
    } catch (error) {
      if (error instanceof Problem) throw error;
      throw new Problem('document', `${fullPath} cannot be read: ${describeFileFault(error)}.`, {
        cause: error,
      });
    }
  }

  /** The full path of a file, when it lies in this folder. */
  pathOf(file: string): string | undefined {
    const inside = this.inside(join(realpathSync(dirname(file)), basename(file)))?.replaceAll(sep, '/');
    if (inside === undefined) return undefined;
    return (existsSync(join(this.root, 'contentlibrary')) ? 'cms://' : CONTENT_LIBRARY) + inside;
  }

  private find(fullPath: string): Found | undefined {
    for (const candidate of fileCandidates(fullPath)) {
      const file = realFile(join(this.root, candidate));
      if (file === undefined) continue;
      if (this.inside(file) === undefined) {
        throw new Problem('document', `${fullPath} is a link that leads out of the library folder.`);
      }
      const stats = statSync(file);
      if (stats.isFile()) return { file, stats };
      // Reading a pipe or a device might never end.
      if (!stats.isDirectory()) throw new Problem('document', `${fullPath} is not a regular file.`);
    }
    return undefined;
  }

  private inside(file: string): string | undefined {
    const path = relative(this.root, file);
    return isAbsolute(path) || path.split(sep)[0] === '..' ? undefined : path;
  }

  private contentOf(fullPath: string, { file, stats }: Found): Content {
    if (stats.size > this.maxBytes) throw tooLarge(fullPath, this.maxBytes);
    const stamp = stampOf(stats);
    const isSettled = Date.now() - stats.ctimeMs > SETTLING_MS;
    const isUnchanged = isSettled ? () => this.currentStamp(fullPath) === stamp : undefined;
    return { body: readFileSync(file), lifetimeMs: RECHECK_MS, isUnchanged };
  }

  private currentStamp(fullPath: string): string | undefined {
    try {
      const found = this.find(fullPath);
      return found && stampOf(found.stats);
    } catch {
      // Reading it again will report the fault.
      return undefined;
    }
  }

  private hintFor(fullPath: string): string {
    for (const candidate of fileCandidates(fullPath)) {
      const neighbours = this.namesIn(dirname(candidate));
      if (!neighbours) continue;
      return ` It would be the file ${join(this.folder, candidate)}.${didYouMean(basename(candidate), neighbours)}`;
    }
    return ` The library is the folder ${this.folder}.`;
  }

  private namesIn(subfolder: string): string[] | undefined {
    try {
      const folder = realpathSync(join(this.root, subfolder));
      return this.inside(folder) === undefined ? undefined : readdirSync(folder);
    } catch {
      return undefined;
    }
  }
}

function realFile(file: string): string | undefined {
  try {
    return realpathSync(file);
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
