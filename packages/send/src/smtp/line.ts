import SMTPConnection from 'nodemailer/lib/smtp-connection';
import type { SmtpServer } from './server';

export interface SmtpFailure extends Error {
  readonly code?: string;
  readonly command?: string;
  readonly response?: string;
  readonly responseCode?: number;
  readonly recipient?: string;
}

/** How long each exchange may take, and how much longer once the send is stopping. */
const TIME_OUTS = {
  'the greeting': { ms: 30_000, stoppingMs: 0 },
  'the login': { ms: 30_000, stoppingMs: 0 },
  'the envelope': { ms: 30_000, stoppingMs: 2_000 },
  // Giving up here makes the row uncertain, so it is worth a long wait.
  'the message': { ms: 180_000, stoppingMs: 10_000 },
  RSET: { ms: 5_000, stoppingMs: 0 },
} as const;

export type Exchange = keyof typeof TIME_OUTS;

/** nodemailer's connection, as one exchange at a time, each with a time-out of its own. */
export class Line {
  readonly connection: SMTPConnection;
  private awaited: Exchange = 'the greeting';
  private timer: NodeJS.Timeout | undefined;

  constructor(
    { host, port, tls, verifyCertificate, name }: SmtpServer,
    private readonly stopping: AbortSignal,
  ) {
    this.connection = new SMTPConnection({
      host,
      port,
      name,
      secure: tls === 'implicit',
      requireTLS: tls === 'required',
      ignoreTLS: tls === 'never',
      tls: { rejectUnauthorized: verifyCertificate },
      allowInternalNetworkInterfaces: true,
      socketCloseTimeout: 1_000,
    });
    // An error while idle only ends the connection, which `isOpen` then shows.
    this.connection.on('error', () => undefined);
  }

  get isOpen(): boolean {
    return !this.connection.destroyed;
  }

  /** Runs one exchange, and gives its failure. nodemailer reports some only as events. */
  run(
    exchange: Exchange,
    begin: (done: (failure?: SmtpFailure | null) => void) => void,
  ): Promise<SmtpFailure | undefined> {
    const { connection, stopping } = this;
    return new Promise((resolve) => {
      let isOver = false;
      const ended = (): void => void setImmediate(done, new Error('Connection closed'));
      const hurry = (): void => this.expect(this.awaited);
      const done = (failure?: SmtpFailure | null): void => {
        if (isOver) return;
        isOver = true;
        clearTimeout(this.timer);
        stopping.removeEventListener('abort', hurry);
        connection.off('error', done).off('end', ended);
        resolve(failure ?? undefined);
      };
      connection.on('error', done).on('end', ended);
      stopping.addEventListener('abort', hurry);
      this.expect(exchange);
      begin(done);
    });
  }

  /** Starts the clock anew, for the next part of an exchange. */
  expect(exchange: Exchange): void {
    const ms = TIME_OUTS[exchange][this.stopping.aborted ? 'stoppingMs' : 'ms'];
    this.awaited = exchange;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.connection.emit('error', new Error(`Timed out at ${exchange}, after ${ms / 1000} s`));
      this.connection.close();
    }, ms);
  }
}
