// Builds dist/, which is all the code that ships. With --no-types it only refreshes the JavaScript.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { type Bundle, bundle, DIST, type Files, FOR_NODE, ON_DEMAND, ROOT } from './build/bundle';
import { thirdPartyNotices } from './build/notices';
import { buildRenderScript } from './build/render-script';

const PAGE = join(ROOT, 'packages/preview/page');
const COMMAND = 'rpl.js';

const LIBRARIES = {
  index: 'packages/engine/src/public.ts',
  campaign: 'packages/campaign/src/public.ts',
  send: 'packages/send/src/public.ts',
};
const PROGRAMS = {
  rpl: 'packages/cli/src/start/launch.ts',
  'render-thread': 'packages/send/src/render-thread.ts',
};

/** Bundled CommonJS libraries still `require` Node's own modules. */
const REQUIRE = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);`;

/** One split bundle, so that each class exists once for all entries and a command loads only what it uses. */
async function bundleForNode(renderScript: string): Promise<Bundle> {
  const result = await bundle({
    ...FOR_NODE,
    entryPoints: { ...LIBRARIES, ...PROGRAMS },
    splitting: true,
    plugins: [ON_DEMAND],
    banner: { js: REQUIRE },
    define: { RENDER_SCRIPT: JSON.stringify(renderScript) },
  });
  const command = result.files.get(COMMAND);
  if (typeof command === 'string')
    result.files.set(COMMAND, command.replace(/^(#!.*\n)?/, '#!/usr/bin/env node\n'));
  return result;
}

async function bundlePage(): Promise<Bundle> {
  const result = await bundle({
    entryPoints: { 'page/main': join(PAGE, 'main.ts') },
    tsconfig: join(PAGE, 'tsconfig.json'),
    target: 'es2022',
  });
  for (const name of readdirSync(PAGE, { recursive: true, encoding: 'utf8' })) {
    if (/\.(html|css|svg)$/.test(name)) result.files.set(join('page', name), readFileSync(join(PAGE, name)));
  }
  return result;
}

/** Each file appears whole, and chunks before the entries that name them, since tests may be running dist/. */
function publish(files: Files): void {
  const isChunk = (name: string): number => Number(/-[A-Z0-9]{8}\.js$/.test(name));
  for (const [name, contents] of [...files].sort(([a], [b]) => isChunk(b) - isChunk(a))) {
    const path = join(DIST, name);
    const draft = `${path}.${process.pid}.tmp`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, contents, { mode: name === COMMAND ? 0o755 : 0o644 });
    renameSync(draft, path);
  }
}

function removeAllBut(files: Files): void {
  for (const entry of readdirSync(DIST, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !files.has(relative(DIST, path))) rmSync(path, { force: true });
  }
}

const renderScript = await buildRenderScript();
const bundles = [await bundleForNode(renderScript.name), await bundlePage()];
const files: Files = new Map([renderScript, ...bundles].flatMap((part) => [...part.files]));
files.set('THIRD-PARTY-NOTICES.txt', `${thirdPartyNotices(bundles)}\n`);

if (process.argv.includes('--no-types')) publish(files);
else {
  const { declarations } = await import('./build/declarations');
  const everything = new Map([...files, ...declarations(ROOT, LIBRARIES)]);
  publish(everything);
  removeAllBut(everything);
}
