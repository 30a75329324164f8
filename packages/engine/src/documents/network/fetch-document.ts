import type { IncomingMessage } from 'node:http';
import { unescape } from 'node:querystring';
import { overLimit, Problem } from '@rplkit/evaluator';
import type { Limits } from '../../api';
import { withDeadline } from '../../awaitable';
import { type Absence, type Content, tooLarge } from '../content';
import { bareAddress, withoutCredentials } from '../credentials';
import type { AllowedHosts } from './allowed-hosts';

const LIFETIME_MS = 60_000;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const GONE = new Set([404, 410]);
const CHARSET = /;\s*charset\s*=\s*["']?([\w.:-]+)/i;

const REASONS: ReadonlyMap<string | undefined, string> = new Map([
  ['ECONNRESET', 'the connection closed before the reply was whole'],
  ['Z_BUF_ERROR', 'the compressed reply is cut short'],
  ['Z_DATA_ERROR', 'the compressed reply is damaged'],
]);

/** The cause of a failed fetch, in the form that HTTP clients give theirs. A send reads from it whether to wait. */
interface Cause {
  readonly status?: number;
  readonly headers?: { readonly 'retry-after': string | undefined };
  readonly code?: string;
}

/** Fetches a URL whose own host has been checked. The time limit covers every redirect and the whole body. */
export async function fetchDocument(
  url: URL,
  hosts: AllowedHosts,
  limits: Limits,
): Promise<Content | Absence> {
  const name = bareAddress(url.href);
  const controller = new AbortController();
  const late = (): Problem =>
    failure(name, `it timed out after ${limits.fetchMs} ms (limits.fetchMs)`, { code: 'ETIMEDOUT' });
  try {
    return await withDeadline(follow(url, name, hosts, limits, controller.signal), limits.fetchMs, late);
  } catch (error) {
    if (error instanceof Problem) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const reason = REASONS.get(code) ?? withoutCredentials(message || code || 'the connection broke').trim();
    throw failure(name, reason, { code });
  } finally {
    controller.abort();
  }
}

async function follow(
  first: URL,
  name: string,
  hosts: AllowedHosts,
  { redirects, documentBytes }: Limits,
  signal: AbortSignal,
): Promise<Content | Absence> {
  // Most renders fetch nothing, and start sooner without HTTP and TLS.
  const { httpGet, locationOf, bodyOf } = await import('./http-get');
  for (let url = first, followed = 0; ; followed++) {
    const headers = authorization(url.username === '' && url.origin === first.origin ? first : url);
    const response = await httpGet(url, headers, signal);
    const status = response.statusCode ?? 0;
    if (status >= 200 && status < 300) {
      const body = await bodyOf(response, documentBytes);
      if (!body) throw tooLarge(name, documentBytes);
      return contentOf(response, body, name);
    }
    const location = REDIRECTS.has(status) ? locationOf(response) : undefined;
    if (location === undefined) return absenceOf(response, name);
    if (followed === redirects)
      throw overLimit(`The number of redirects from ${name}`, redirects, 'redirects');
    url = new URL(location, url);
    if (!/^https?:$/.test(url.protocol)) throw failure(name, `it redirects to a ${url.protocol} address`);
    hosts.check(url, `The redirect from ${name} to ${bareAddress(url.href)}`);
  }
}

function authorization({ username, password }: URL): Record<string, string> {
  if (username === '' && password === '') return {};
  return { authorization: `Basic ${Buffer.from(unescape(`${username}:${password}`)).toString('base64')}` };
}

function contentOf({ headers, statusCode }: IncomingMessage, body: Uint8Array, name: string): Content {
  if (body.length === 0) throw failure(name, 'the reply is empty', { status: statusCode });
  return { body, charset: CHARSET.exec(headers['content-type'] ?? '')?.[1], lifetimeMs: LIFETIME_MS };
}

/** Throws unless the reply says that there is no such document. */
function absenceOf(
  { statusCode: status = 0, statusMessage = '', headers }: IncomingMessage,
  name: string,
): Absence {
  const cause = { status, headers: { 'retry-after': headers['retry-after'] } };
  const problem = failure(name, `the server answered ${status} ${statusMessage}`.trim(), cause);
  if (GONE.has(status)) return { description: problem.message };
  throw problem;
}

function failure(name: string, reason: string, cause?: Cause): Problem {
  return new Problem('document', `Fetching ${name} failed: ${reason}.`, cause && { cause });
}
