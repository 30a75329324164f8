import { Redis, type RedisOptions } from 'ioredis';
import { messageOf, SendError } from '../send-error';
import { labelOf, withoutLogin } from '../server-url';
import type { RedisServer } from './server';

const CONNECT_MS = 10_000;
const RECONNECT_MS = 500;

const DEMOTED = /\b(READONLY|UNBLOCKED|MASTERDOWN)\b/;
/** For ioredis: connect anew, and send the command again. */
const SEND_AGAIN = 2;

/** A sender gives up on a Redis that stays away; the same command carries on later. */
const SENDER = { reconnects: 20, options: { commandTimeout: 20_000 } };
/** A worker is a service, and waits for Redis to come back. */
const WORKER = { reconnects: Infinity, options: {} };

/** The connections of one process to one Redis. Its errors are safe to show. */
export class RedisLink {
  private readonly clients: Redis[] = [];
  private lastError: unknown;

  constructor(
    readonly server: RedisServer,
    private readonly role: 'sender' | 'worker',
  ) {}

  get label(): string {
    return labelOf(this.server);
  }

  /** The first try is the only one, so that a wrong address is an error and never a wait. */
  async connect(): Promise<Redis> {
    const { reconnects, options } = this.role === 'sender' ? SENDER : WORKER;
    let connected = false;
    const client = new Redis({
      ...this.addressOptions(),
      ...options,
      protocol: 2,
      lazyConnect: true,
      maxRetriesPerRequest: null,
      // After a failover the old primary stays up as a replica, and only a new connection finds the new one.
      reconnectOnError: ({ message }) => (DEMOTED.test(message) ? this.leaveReplica() : false),
      retryStrategy: (tries) => (connected && tries <= reconnects ? RECONNECT_MS : null),
    });
    this.clients.push(client);
    client.on('error', (error) => (this.lastError = error));
    client.on('ready', () => (this.lastError = undefined));
    try {
      await withDeadline(client.connect().then(() => client.select(this.server.db)));
    } catch (error) {
      this.close();
      throw new SendError('queue', `Cannot connect to Redis at ${this.label}: ${this.causeOf(error)}`);
    }
    connected = true;
    return client;
  }

  error(error: unknown): SendError {
    if (error instanceof SendError) return error;
    return new SendError('queue', `Redis at ${this.label} failed: ${this.causeOf(error)}`);
  }

  close(): void {
    for (const client of this.clients) if (client.status !== 'end') client.disconnect();
  }

  /** A connection that only listens gets no error, so all go together. */
  private leaveReplica(): typeof SEND_AGAIN {
    for (const client of this.clients) if (client.status === 'ready') client.disconnect(true);
    return SEND_AGAIN;
  }

  private causeOf(error: unknown): string {
    return withoutLogin(messageOf(this.lastError ?? error), this.server.login);
  }

  private addressOptions(): Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'> {
    const { host, port, db, login, secure } = this.server;
    const tls = secure ? { servername: /^[\d.]+$|:/.test(host) ? undefined : host } : undefined;
    return { host, port, db, username: login?.user || undefined, password: login?.password, tls };
  }
}

export function withDeadline<T>(work: Promise<T>, ms: number = CONNECT_MS): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer in ${ms / 1000} s`)), ms);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
