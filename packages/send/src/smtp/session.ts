import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { messageOf } from '../send-error';
import { labelOf, withoutLogin } from '../server-url';
import { judge, type Refusal, type Stage } from './judgement';
import { Line, type SmtpFailure } from './line';
import type { SmtpAccount } from './server';
import { mishapOf, type Verdict } from './verdict';

export interface Envelope {
  readonly from: string;
  readonly to: string;
  readonly bcc?: readonly string[];
}

/** nodemailer writes each recipient's refusal into the envelope that it is given, as the replies come. */
interface Transaction {
  readonly from: string;
  readonly to: string[];
  readonly size: number;
  readonly rejectedErrors?: readonly SmtpFailure[];
}

const STAGES: Readonly<Record<string, Stage>> = { 'MAIL FROM': 'sender', 'RCPT TO': 'recipient' };
const LOGIN_NEEDED = 530;
const MAX_REPLY_LENGTH = 300;
const BEYOND_ASCII = /[\u0080-\uffff]/;
/** A connection that refuses so many in a row, for no fault of their mailboxes, is replaced. */
const MAX_REFUSALS = 3;

/**
 * One SMTP connection. nodemailer's own pool is not used: it cannot say whether a message had
 * left when a connection broke, and that alone decides whether trying again is safe.
 */
export class Session {
  /** When the connection was begun. */
  beganAt = performance.now();
  private id = '';
  private line: Line;
  private takesUtf8 = false;
  private reused = false;
  private refusals = 0;
  private needsReset = false;

  constructor(
    private readonly account: SmtpAccount,
    private readonly stopping: AbortSignal,
  ) {
    this.line = new Line(account.server, stopping);
  }

  get isOpen(): boolean {
    return this.line.isOpen;
  }

  /** Connects and logs in, also anew after the connection has closed. Gives what kept it from that. */
  async open(): Promise<{ readonly refusal: Refusal; readonly message: string } | undefined> {
    const { server, login } = this.account;
    if (!this.isOpen) this.line = new Line(server, this.stopping);
    const { line } = this;
    this.beganAt = performance.now();
    this.id = randomUUID();
    this.reused = this.needsReset = false;
    this.refusals = 0;

    let stage: Stage = 'connect';
    let failure = await line.run('the greeting', (done) => line.connection.connect(done));
    // The last reply so far is the one to EHLO.
    this.takesUtf8 = /^250[ -]SMTPUTF8\b/im.test(String(line.connection.lastServerResponse));
    if (failure === undefined && login !== undefined) {
      stage = 'login';
      failure = await line.run('the login', (done) =>
        line.connection.login({ user: login.user, pass: login.password }, done),
      );
    }
    if (failure === undefined) return undefined;
    line.connection.close();
    return { refusal: this.refusalOf(failure, stage), message: this.whyNotOpen(failure) };
  }

  /** `crowded` is whether other connections are open. */
  async send(envelope: Envelope, message: Uint8Array, crowded: boolean): Promise<Verdict> {
    const verdict = this.utf8Refusal(envelope) ?? (await this.transact(envelope, message, crowded));
    if (verdict.kind === 'accepted') {
      this.refusals = 0;
    } else if (verdict.refusal !== undefined) {
      const { blame, sure, limit } = judge(verdict.refusal);
      // A new connection that is throttled too shows that the last one was not spent.
      if (limit === 'rate') this.reused = verdict.refusal.reused === true;
      if (!(blame === 'recipient' && sure)) this.refusals++;
      const isSpent =
        blame === 'connection' || limit === 'connections' || verdict.refusal.code === LOGIN_NEEDED;
      // A throttle is seldom the connection's, and connecting may be throttled too.
      if (isSpent || this.refusals >= MAX_REFUSALS * (limit === 'rate' ? 2 : 1)) this.close();
    }
    return { ...verdict, connection: this.id };
  }

  /** Clears what a refused message left behind. A connection that cannot be cleared is closed. */
  async tidy(): Promise<void> {
    if (!this.needsReset || !this.isOpen) return;
    this.needsReset = false;
    const { connection } = this.line;
    if (await this.line.run('RSET', (done) => connection.reset(done))) connection.close();
  }

  close(): void {
    const { connection } = this.line;
    if (this.isOpen && connection.stage === 'connected') connection.quit();
    connection.close();
  }

  private async transact(
    { from, to, bcc = [] }: Envelope,
    message: Uint8Array,
    crowded: boolean,
  ): Promise<Verdict> {
    const { line, reused } = this;
    const copies = bcc.filter((address) => this.canTake(address));
    const transaction: Transaction = { from, to: [to, ...copies], size: message.length };
    const progress = { dataLeft: false };
    const data = new Readable({
      read() {
        // Hanging up is the only way to call off a message that some of its recipients have accepted.
        if (obstacleIn(transaction, to) !== undefined) return line.connection.close();
        progress.dataLeft = true;
        line.expect('the message');
        this.push(message);
        this.push(null);
      },
    });
    const failure = await line.run('the envelope', (done) => line.connection.send(transaction, data, done));
    this.reused = true;
    if (failure === undefined) {
      const warnings = [
        ...bcc.filter((address) => !copies.includes(address)).map(lacksUtf8),
        ...(transaction.rejectedErrors ?? []).map(({ response = '' }) => `SMTP ${this.shown(response)}`),
      ].map((cause) => `The bcc got no copy: ${cause}`);
      return warnings.length === 0 ? { kind: 'accepted' } : { kind: 'accepted', warnings };
    }

    this.needsReset = true;
    const cause =
      progress.dataLeft || failure.command === 'MAIL FROM'
        ? failure
        : (obstacleIn(transaction, to) ?? failure);
    const refusal = { ...this.refusalOf(cause, STAGES[cause.command ?? ''] ?? 'data'), reused, crowded };
    if (refusal.code !== undefined)
      return this.mishapFor(refusal, cause.recipient !== undefined && cause.recipient !== to);
    if (progress.dataLeft) {
      line.connection.close();
      return {
        kind: 'uncertain',
        reason: `No answer after the message was sent: ${refusal.text}`,
        serverWide: true,
      };
    }
    // nodemailer itself refuses a message over the size that the server announced.
    const isOwn = cause.code === 'EMESSAGE' || cause.code === 'EENVELOPE';
    return mishapOf(isOwn ? { ...refusal, stage: 'data', code: 552 } : refusal, refusal.text);
  }

  private mishapFor(refusal: Refusal, isOfBcc: boolean): Verdict {
    const reason = `SMTP ${refusal.text}`;
    // Whatever is wrong with the bcc's mailbox, it is not the recipient's fault.
    if (isOfBcc) return mishapOf({ ...refusal, stage: 'connect' }, `${reason} (for the bcc)`);
    const lacksLogin = refusal.code === LOGIN_NEEDED && !refusal.loggedIn;
    return mishapOf(refusal, lacksLogin ? `${reason}. No login was given.` : reason);
  }

  /** RFC 6531 forbids an address beyond ASCII unless the server offers SMTPUTF8. */
  private utf8Refusal({ from, to }: Envelope): Verdict | undefined {
    if (!this.canTake(to))
      return mishapOf({ stage: 'recipient', code: 553, text: '553 5.1.3' }, lacksUtf8(to));
    if (!this.canTake(from))
      return mishapOf({ stage: 'sender', code: 553, text: '553 5.1.7' }, lacksUtf8(from));
    return undefined;
  }

  private canTake(address: string): boolean {
    return this.takesUtf8 || !BEYOND_ASCII.test(address);
  }

  private refusalOf(failure: SmtpFailure, stage: Stage): Refusal {
    const { response = '', responseCode = 0 } = failure;
    const loggedIn = this.account.login !== undefined;
    if (responseCode < 400 || responseCode >= 600)
      return { stage, text: this.shown(messageOf(failure)), loggedIn };
    return { stage, code: responseCode, text: this.shown(response), loggedIn };
  }

  private whyNotOpen(failure: SmtpFailure): string {
    const { server, login } = this.account;
    const cause = this.shown(messageOf(failure));
    if (failure.code === 'EAUTH') return `The SMTP server ${labelOf(server)} refused the login: ${cause}`;
    const message = `Cannot connect to the SMTP server ${labelOf(server)}: ${cause}`;
    if (failure.command === 'STARTTLS' && login !== undefined)
      return `${message}. A login is sent without TLS only if the URL ends in ?ignoreTLS=true.`;
    if (/certificate/i.test(cause))
      return `${message}. To trust a private authority, name its certificate in NODE_EXTRA_CA_CERTS.`;
    return message;
  }

  private shown(text: string): string {
    return withoutLogin(text, this.account.login).replace(/\s+/g, ' ').slice(0, MAX_REPLY_LENGTH);
  }
}

/** The refusal that keeps a message from going: the recipient's own, or one of a bcc that may pass. */
function obstacleIn({ rejectedErrors = [] }: Transaction, to: string): SmtpFailure | undefined {
  return (
    rejectedErrors.find(({ recipient }) => recipient === to) ??
    rejectedErrors.find(({ responseCode = 0 }) => responseCode < 500)
  );
}

function lacksUtf8(address: string): string {
  return `The server offers no SMTPUTF8, which the address ${address} needs`;
}
