import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Bundle, ROOT } from './bundle';

export function thirdPartyNotices(bundles: readonly Bundle[]): string {
  const folders = bundles
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap((output) => Object.keys(output.inputs))
    .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].map((folder) => noticeOf(join(ROOT, folder))).sort();
  return ['The files in this folder contain the libraries below.', ...notices].join(
    `\n\n${'='.repeat(80)}\n`,
  );
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}
