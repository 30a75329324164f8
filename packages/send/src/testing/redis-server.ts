import { spawn, spawnSync } from 'node:child_process';
import { type AddressInfo, createServer } from 'node:net';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import type { WorkerOptions } from '../api';
import { runWorker } from '../run-worker';
import { tempFolder, until } from './workspace';

/** Tests skip without redis-server, except in CI. */
export const lacksRedis: boolean = !process.env.CI && spawnSync('redis-server', ['--version']).status !== 0;

export interface TestRedis {
  readonly url: string;
  readonly client: Redis;
  stop(): Promise<void>;
}

/** A loopback port that was just ours, and on which nothing listens now. */
export async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function startRedis(password = ''): Promise<TestRedis> {
  const port = await freePort();
  const settings = { port, bind: '127.0.0.1', save: '', dir: tempFolder(), requirepass: password };
  const child = spawn(
    'redis-server',
    Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]),
  );
  const exited = new Promise((resolve) => child.on('close', resolve));
  let log = '';
  child.stdout.on('data', (text: Buffer) => (log += text.toString()));
  const client = new Redis({ host: '127.0.0.1', port, password, lazyConnect: true });
  async function stop(): Promise<void> {
    client.disconnect();
    child.kill('SIGKILL');
    await exited;
  }
  onTestFinished(stop);
  await until(() => log.includes('Ready to accept connections'));
  return { url: `redis://127.0.0.1:${port}`, client, stop };
}

/** A worker in this process. Gives its notices. */
export function startWorker(queue: string, options: Partial<WorkerOptions> = {}): string[] {
  const controller = new AbortController();
  const notices: string[] = [];
  const onNotice = (text: string): void => void notices.push(text);
  const working = runWorker({ queue, threads: 0, signal: controller.signal, onNotice, ...options });
  onTestFinished(() => (controller.abort(), working));
  return notices;
}
