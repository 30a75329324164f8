import net from 'node:net';
import { Duplex } from 'node:stream';
import { vi } from 'vitest';

export type Step = 'greeting' | 'EHLO' | 'AUTH' | 'MAIL' | 'RCPT' | 'message';

export interface Caller {
  /** Counts connections from 1. */
  readonly number: number;
  /** Messages accepted on this connection. */
  accepted: number;
  /** The recipient at hand, and at `message` the first. */
  to: string;
}

/** Gives a reply, `drop`, `silence`, or nothing for the usual yes. A message that is not refused is delivered. */
export type Script = (step: Step, caller: Caller, server: SimulatedServer) => string | undefined;

const LATENCY_MS = 5;
const YES: Readonly<Record<string, string>> = {
  greeting: '220 ready',
  EHLO: '250-hello\r\n250-PIPELINING\r\n250 AUTH PLAIN',
  AUTH: '235 welcome',
};

/** A mail server in memory, which takes the place of every new socket and so runs on a fake clock. */
export class SimulatedServer {
  readonly delivered: { readonly to: string; readonly at: number }[] = [];
  readonly sockets = new Set<Duplex>();
  connections = 0;
  refusals = 0;

  constructor(public script: Script = () => undefined) {
    vi.spyOn(net, 'connect').mockImplementation(((_options: unknown, onConnect: () => void) =>
      this.accept(onConnect)) as unknown as typeof net.connect);
  }

  private accept(onConnect: () => void): Duplex {
    const caller: Caller = { number: ++this.connections, accepted: 0, to: '' };
    let recipients: string[] | undefined;
    let inData = false;
    let isSilent = false;
    let unread = '';

    const reply = (text: string): void => {
      if (!isSilent) setTimeout(() => socket.destroyed || socket.push(`${text}\r\n`), LATENCY_MS);
    };
    /** Gives whether the step was not refused. */
    const answer = (step: Step): boolean => {
      const text = this.script(step, caller, this) ?? YES[step] ?? '250 fine';
      if (/^\d/.test(text)) reply(text);
      if (text === 'drop' || text.startsWith('421')) setTimeout(() => socket.destroy(), LATENCY_MS + 1);
      isSilent ||= !/^\d/.test(text) || text.startsWith('421');
      if (/^[45]/.test(text)) this.refusals++;
      return !/^[45]/.test(text);
    };
    const hear = (line: string): void => {
      const command = line.slice(0, 4);
      if (inData) {
        if (line !== '.') return;
        inData = false;
        caller.to = recipients?.[0] ?? '';
        if (!answer('message')) return;
        caller.accepted++;
        for (const to of recipients ?? []) this.delivered.push({ to, at: performance.now() });
      } else if (command === 'MAIL') {
        recipients = answer(command) ? [] : undefined;
      } else if (command === 'RCPT') {
        caller.to = line.slice(line.indexOf('<') + 1, line.indexOf('>'));
        if (recipients === undefined) reply('503 need MAIL');
        else if (answer(command)) recipients.push(caller.to);
      } else if (command === 'DATA') {
        inData = Boolean(recipients?.length);
        reply(inData ? '354 go on' : '554 no valid recipients');
      } else if (command === 'EHLO' || command === 'AUTH') answer(command);
      else reply('250 fine');
    };

    const socket = new Duplex({
      read: () => undefined,
      write(chunk: Buffer, _encoding, done) {
        const lines = (unread + chunk.toString()).split('\r\n');
        unread = lines.pop() ?? '';
        for (const line of lines) if (!isSilent) hear(line);
        done();
      },
      final(done) {
        done();
        socket.destroy();
      },
    });
    this.sockets.add(socket.on('close', () => this.sockets.delete(socket)));
    setTimeout(() => (onConnect(), answer('greeting')), LATENCY_MS);
    return Object.assign(socket, { setTimeout: () => undefined });
  }
}
