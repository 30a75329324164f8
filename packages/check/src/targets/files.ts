import { dirname, join, relative, resolve, sep } from 'node:path';

/** The folders that hold a file, nearest first, spelt as the file is: relative or absolute. */
export function foldersAbove(file: string): string[] {
  const folders = [dirname(file)];
  for (let folder = dirname(file); resolve(folder) !== resolve(folder, '..'); folders.push(folder))
    folder = join(folder, '..');
  return folders;
}

export function isWithin(folder: string, path: string): boolean {
  return relative(folder, path).split(sep)[0] !== '..';
}
