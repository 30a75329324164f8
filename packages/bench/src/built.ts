import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { createEngine } from '@rplkit/engine';
import type { renderAll } from '@rplkit/send';

const ROOT = new URL('../../../', import.meta.url);

export const RPL_COMMAND = fileURLToPath(new URL('dist/rpl.js', ROOT));

export function build(): void {
  execFileSync(process.execPath, nodeArguments(new URL('build.ts', ROOT), '--no-types'), {
    stdio: 'inherit',
  });
}

/** The bundle in dist/, which is what users run. */
export async function builtLibrary(): Promise<{ createEngine: typeof createEngine }> {
  return import(new URL('dist/index.js', ROOT).href);
}

export async function builtSend(): Promise<{ renderAll: typeof renderAll }> {
  return import(new URL('dist/send.js', ROOT).href);
}

/** What makes Node run a TypeScript program. */
export function nodeArguments(program: URL, ...args: string[]): string[] {
  return [
    '--import',
    new URL('node_modules/tsx/dist/loader.mjs', ROOT).href,
    fileURLToPath(program),
    ...args,
  ];
}
