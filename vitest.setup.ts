import { spawnSync } from 'node:child_process';

/** Some tests run dist/rpl.js, so it is rebuilt first. RPLKIT_SKIP_BUILD=1 saves the time. */
export function setup(): void {
  if (process.env.RPLKIT_SKIP_BUILD === '1') return;
  // Each of Vitest's projects calls this.
  process.env.RPLKIT_SKIP_BUILD = '1';
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', 'build.ts', '--no-types'], {
    cwd: new URL('.', import.meta.url),
    stdio: 'inherit',
  });
  if (status === 0) return;
  if (process.env.CI) throw new Error('The build failed.');
  console.warn('The build failed, so tests that run dist/ will see old code or none.');
}
