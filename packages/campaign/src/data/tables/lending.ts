import { randomUUID } from 'node:crypto';
import { BroadcastChannel } from 'node:worker_threads';
import { type Diagnostic, RplError } from '@rplkit/engine';

// Which tables and indexes a send needs shows only as it renders. So its threads ask for them by message, and
// the answers are shared memory, which is not copied.

interface Question<Request> {
  readonly request: Request;
  readonly replyTo: string;
}

type Reply<Answer> =
  { readonly answer: Answer } | { readonly fault: Diagnostic } | { readonly error: unknown };

/** Answers the threads of this process that know the loan's name. Gives the function that ends it. */
export function lend<Request>(loan: string, answer: (request: Request) => Promise<unknown>): () => void {
  const channel = new BroadcastChannel(loan);
  channel.onmessage = async (event) => {
    const { request, replyTo } = (event as { data: Question<Request> }).data;
    const reply: Reply<unknown> = await answer(request).then(
      (answer) => ({ answer }),
      (error: unknown) => (error instanceof RplError ? { fault: error.toJSON() } : { error }),
    );
    post(replyTo, reply);
  };
  channel.unref();
  return () => channel.close();
}

export async function borrow<Answer>(loan: string, request: unknown): Promise<Answer> {
  const channel = new BroadcastChannel(randomUUID());
  const reply = await new Promise<Reply<Answer>>((resolve) => {
    channel.onmessage = (event) => resolve((event as { data: Reply<Answer> }).data);
    post(loan, { request, replyTo: channel.name });
  });
  channel.close();
  if ('answer' in reply) return reply.answer;
  throw 'fault' in reply ? new RplError(reply.fault) : reply.error;
}

function post(name: string, message: unknown): void {
  const channel = new BroadcastChannel(name);
  channel.postMessage(message);
  channel.close();
}
