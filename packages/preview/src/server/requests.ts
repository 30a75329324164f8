import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import * as z from 'zod/mini';
import english from 'zod/v4/locales/en.js';
import type { RenderRequest, SaveRequest, XPathRequest } from '../protocol';
import { WALL_CLOCK } from '../report/wall-clock';
import { HttpError } from './replies';

const MOST_BYTES = 4 << 20;

const RENDER = z.object({
  row: z.int().check(z.positive()),
  edits: z.record(z.string(), z.nullable(z.string())),
  date: z.nullable(z.string().check(z.regex(WALL_CLOCK))),
  emptyTables: z.optional(z.array(z.string())),
});
const XPATH = z.extend(RENDER, { document: z.int().check(z.nonnegative()), expression: z.string() });
const SAVE = z.extend(RENDER, { name: z.string().check(z.trim(), z.minLength(1)) });

export function readRenderRequest(request: IncomingMessage): Promise<RenderRequest> {
  return readBody(request, RENDER);
}

export function readXPathRequest(request: IncomingMessage): Promise<XPathRequest> {
  return readBody(request, XPATH);
}

export function readSaveRequest(request: IncomingMessage): Promise<SaveRequest> {
  return readBody(request, SAVE);
}

async function readBody<Body>(request: IncomingMessage, shape: z.ZodMiniType<Body>): Promise<Body> {
  // No form can send this type, and no other site's script may without asking first.
  if (request.headers['content-type'] !== 'application/json')
    throw new HttpError(415, 'Send application/json.');
  if (!(Number(request.headers['content-length']) <= MOST_BYTES))
    throw new HttpError(413, `A request must state its length, and be at most ${MOST_BYTES} bytes.`);
  const body = await json(request).catch(() => undefined);
  // Without a locale, zod/mini says only "Invalid input".
  const { data, error } = shape.safeParse(body, { error: english().localeError });
  if (error) throw new HttpError(400, z.prettifyError(error));
  return data;
}
