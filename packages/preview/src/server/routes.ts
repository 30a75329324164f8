import type { IncomingMessage, ServerResponse } from 'node:http';
import { RplError } from '@rplkit/campaign';
import type { SearchProgress } from '../protocol';
import { problemOfError } from '../report/problems';
import type { Reporter } from '../report/reporter';
import type { Tester } from '../report/tester';
import { search } from '../session/search';
import type { Session } from '../session/session';
import { pageFile } from './files';
import { LOOPBACK, whyRefused } from './guards';
import { MAIL_ROUTE, type MailShelf } from './mail-shelf';
import { HttpError, openEvents, send } from './replies';
import { readRenderRequest, readSaveRequest, readXPathRequest } from './requests';

export interface Services {
  readonly session: Session;
  readonly reporter: Reporter;
  readonly shelf: MailShelf;
  /** A lone template has none. */
  readonly tester: Tester | undefined;
}

interface Exchange extends Services {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly url: URL;
  /** Aborts when the page no longer waits for the answer. */
  readonly signal: AbortSignal;
}

const API = new Map<string, (exchange: Exchange) => void | Promise<void>>([
  ['POST /api/render', sendReport],
  ['GET /api/status', streamStatus],
  ['GET /api/search', streamMatches],
  ['POST /api/xpath', sendXPathReply],
  ['POST /api/test', saveTest],
  ['GET /api/versions', (exchange) => streamSurvey(exchange, 'versions')],
  ['GET /api/faults', (exchange) => streamSurvey(exchange, 'faults')],
]);

export async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  services: Services,
): Promise<void> {
  const hangUp = new AbortController();
  response.on('close', () => hangUp.abort());
  try {
    const refusal = whyRefused(request);
    if (refusal) throw new HttpError(403, refusal);
    if (!request.url?.startsWith('/')) throw new HttpError(400, 'Ask for a path.');
    const url = new URL(`http://${LOOPBACK}${request.url}`);
    const route = API.get(`${request.method} ${url.pathname}`) ?? sendFile;
    await route({ ...services, request, response, url, signal: hangUp.signal });
  } catch (error) {
    const { status, message } = error instanceof HttpError ? error : new HttpError(500, String(error));
    if (response.headersSent) response.end();
    else send(response, { type: 'text/plain', body: `${message}\n` }, status);
  }
}

async function sendReport({ request, response, reporter, signal }: Exchange): Promise<void> {
  const report = await reporter.report(await readRenderRequest(request), signal);
  send(response, { type: 'application/json', body: JSON.stringify(report) });
}

async function sendXPathReply({ request, response, reporter, signal }: Exchange): Promise<void> {
  const reply = await reporter.tryXPath(await readXPathRequest(request), signal);
  send(response, { type: 'application/json', body: JSON.stringify(reply) });
}

async function saveTest(exchange: Exchange): Promise<void> {
  const request = await readSaveRequest(exchange.request);
  const file = await testerOf(exchange)
    .save(request)
    .catch((error: unknown) => {
      throw new HttpError(409, error instanceof RplError ? error.message : problemOfError(error).description);
    });
  send(exchange.response, { type: 'application/json', body: JSON.stringify({ file }) });
}

async function streamSurvey(exchange: Exchange, kind: 'versions' | 'faults'): Promise<void> {
  const tester = testerOf(exchange);
  const emit = openEvents(exchange.response);
  emit(await tester.survey(kind, (doing) => emit({ doing }), exchange.signal));
  exchange.response.end();
}

function testerOf({ tester }: Exchange): Tester {
  if (!tester) throw new HttpError(404, 'Only a campaign has tests.');
  return tester;
}

function streamStatus({ response, session }: Exchange): void {
  const emit = openEvents(response);
  const tell = (): void => emit(session.status);
  session.on('status', tell);
  response.on('close', () => session.off('status', tell));
  tell();
}

async function streamMatches({ response, session, url, signal }: Exchange): Promise<void> {
  const emit = openEvents(response);
  const state = await session.fresh();
  let latest: SearchProgress = { matches: [], progress: 0, state: 'searching' };
  try {
    if ('list' in state)
      for await (latest of search(url.searchParams.get('q') ?? '', state, signal)) emit(latest);
  } finally {
    if (latest.state === 'searching') emit({ ...latest, state: 'failed' });
    response.end();
  }
}

async function sendFile({ request, response, shelf, url }: Exchange): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    throw new HttpError(405, 'This can only be read.');
  const reply = await (url.pathname.startsWith(MAIL_ROUTE)
    ? shelf.find(url)
    : pageFile(url.pathname.slice(1)));
  if (!reply) throw new HttpError(404, 'There is nothing here.');
  send(response, reply);
}
