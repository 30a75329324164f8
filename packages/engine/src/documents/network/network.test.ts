import { inspect } from 'node:util';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createEngine } from '../../create-engine';
import { faultOf, render, serve } from '../../testing/fixtures';

const LOAD = '${load(url)}';
const ATTEMPT = '<#attempt>${load(url)}<#recover>caught: ${.error}</#attempt>';

async function setUp(listener, limits = {}) {
  const { host, requests } = await serve(listener);
  return {
    host,
    requests,
    engine: createEngine({ allowHosts: [host], limits }),
    data: { url: `http://${host}/a` },
  };
}

const redirect = (response, location) => response.writeHead(302, { location }).end();

beforeEach(() => void vi.stubEnv('no_proxy', '*'));
afterEach(() => vi.useRealTimers().unstubAllEnvs());

it('is closed until a host is allowed, with or without its port', async () => {
  const { data, requests } = await setUp((_, response) => response.end('ok'));
  for (const allowHosts of [undefined, ['127.0.0.1:1'], ['localhost']]) {
    const error = await faultOf(() => render(createEngine({ allowHosts }), LOAD, data));
    expect(error.message).toMatch(/allowHosts.*--allow-host 127\.0\.0\.1/);
  }
  expect(requests).toEqual([]);
  expect(await render(createEngine({ allowHosts: ['127.0.0.1'] }), LOAD, data)).toBe('ok');
});

it('checks the host of each redirect', async () => {
  const other = await serve((_, response) => response.end('other'));
  const { engine, data } = await setUp((_, response) => redirect(response, `http://${other.host}/`));
  expect((await faultOf(() => render(engine, LOAD, data))).message).toContain(`--allow-host ${other.host}`);
  expect(other.requests).toEqual([]);
});

it('limits redirects', async () => {
  const { engine, data, requests } = await setUp((_, response) => redirect(response, '/again'));
  expect((await faultOf(() => render(engine, ATTEMPT, data))).message).toContain('limits.redirects');
  expect(requests).toHaveLength(6);
});

it.each([
  ['plain', {}, Buffer.alloc(5000, 'a')],
  ['compressed', { 'content-encoding': 'gzip' }, gzipSync(Buffer.alloc(5000, 'a'))],
])('limits the size of a %s reply', async (_name, headers, body) => {
  const { engine, data } = await setUp((_, response) => response.writeHead(200, headers).end(body), {
    documentBytes: 1000,
  });
  expect((await faultOf(() => render(engine, ATTEMPT, data))).message).toContain('limits.documentBytes');
});

it.each([
  ['404', (_, response) => response.writeHead(404).end('no'), {}],
  ['500', (_, response) => response.writeHead(500).end('no'), {}],
  ['empty', (_, response) => response.end(), {}],
  ['timed out', (_, response) => response.write('never ends'), { fetchMs: 50 }],
  ['closed', (request) => request.socket.end(), {}],
])('makes "%s" a catchable error that names the URL', async (words, listener, limits) => {
  const { engine, data } = await setUp(listener, limits);
  expect(await render(engine, ATTEMPT, data)).toMatch(
    new RegExp(`^caught: Fetching ${data.url} failed: .*${words}`),
  );
});

it.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotliCompressSync],
])('unpacks %s, and refuses it cut short where only the close ends the reply', async (coding, pack) => {
  const text = Array.from({ length: 2000 }, (_, index) => index * 7919).join();
  const { engine, host } = await setUp(({ url, socket }) => {
    socket.write(`HTTP/1.0 200 OK\r\nContent-Encoding: ${coding}\r\n\r\n`);
    socket.end(pack(text).subarray(0, Number(url.slice(1)) || undefined));
  });
  expect(await render(engine, LOAD, { url: `http://${host}/0` })).toBe(text);
  for (const end of [-1, -1000])
    expect(await render(engine, ATTEMPT, { url: `http://${host}/${end}` })).toMatch(/^caught: .*cut short/);
});

it('refuses a reply that is shorter than its stated length', async () => {
  const { engine, data } = await setUp(({ socket }) =>
    socket.end('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf'),
  );
  expect(await render(engine, ATTEMPT, data)).toMatch(/^caught: .*before the reply was whole/);
});

it.each([
  [Buffer.from('/büch€r?q=é'), '/b%C3%BCch%E2%82%ACr?q=%C3%A9'],
  [Buffer.from('/b%C3%BC'), '/b%C3%BC'],
  [Buffer.from('/bü', 'latin1'), '/b%FC'],
])('follows a redirect to the bytes of its Location: %#', async (location, path) => {
  const { engine, data } = await setUp(({ url, socket }, response) => {
    if (url !== '/a') return response.end(url);
    socket.end(
      Buffer.concat([Buffer.from('HTTP/1.0 302 Found\r\nLocation: '), location, Buffer.from('\r\n\r\n')]),
    );
  });
  expect(await render(engine, LOAD, data)).toBe(path);
});

it('gives the status and Retry-After as the cause', async () => {
  const { engine, data } = await setUp((_, response) =>
    response.writeHead(429, { 'retry-after': '7' }).end(),
  );
  const { cause } = await faultOf(() => render(engine, LOAD, data));
  expect(cause).toEqual({ status: 429, headers: { 'retry-after': '7' } });
});

it('answers exists with false for a 404 only', async () => {
  const { engine, host } = await setUp((request, response) =>
    response.writeHead(Number(request.url.slice(1))).end('x'),
  );
  const exists = (status) => render(engine, '${exists(url)?string}', { url: `http://${host}/${status}` });
  expect([await exists(200), await exists(404)]).toEqual(['true', 'false']);
  expect((await faultOf(() => exists(503))).message).toContain('503');
});

it('leaves an address inside a query as it is', async () => {
  const { engine, host } = await setUp((request, response) => response.end(request.url));
  expect(await render(engine, LOAD, { url: `http://${host}/?to=http://a:b@c` })).toBe('/?to=http://a:b@c');
});

it('honours the charset', async () => {
  const headers = { 'content-type': 'text/plain; charset="ISO-8859-15"' };
  const { engine, data } = await setUp((_, response) =>
    response.writeHead(200, headers).end(Buffer.from([0xa4])),
  );
  expect(await render(engine, LOAD, data)).toBe('€');
});

it('sends credentials to their own origin only', async () => {
  const echo = (request, response) => response.end(request.headers.authorization ?? 'none');
  const other = await serve(echo);
  const { host } = await serve((request, response) =>
    request.url === '/echo' ? echo(request, response) : redirect(response, request.url.slice('/?'.length)),
  );
  const engine = createEngine({ allowHosts: ['127.0.0.1'] });
  const via = (target) => render(engine, LOAD, { url: `http://al:p%40ss@${host}/?${target}` });
  expect(await via(`http://${host}/echo`)).toBe(`Basic ${btoa('al:p@ss')}`);
  expect(await via(`http://${other.host}/`)).toBe('none');
});

it.each([
  '${load("URL/missing")}',
  '<#include "URL/broken">',
  '${parsexml(load("URL/broken"))}',
  '${load("URL/broken").x.y}',
  '${"URL/missing"?number}',
  `\${load("URL/missing" + "${'x'.repeat(20)}" + a.b + "${'y'.repeat(200)}")}`,
  `\${("${'x'.repeat(15)}" + "URL/missing") - 1}`,
  '<#if "URL/missing" ==>',
])('never shows credentials: %s', async (source) => {
  const { engine, host } = await setUp((request, response) =>
    response.writeHead(request.url === '/broken' ? 200 : 404).end('<#if'),
  );
  const template = source.replace('URL', `http://alice:hunter2hunter2hunter2hunter2hunter2@${host}`);
  expect(inspect(await faultOf(() => render(engine, template)), { depth: 9 })).not.toMatch(/alice|ter2|hunt/);
  if (source.startsWith('<#if')) return;
  const { warnings } = await engine.compile(`<#attempt>${template}<#recover></#attempt>`).render();
  expect(warnings).not.toEqual([]);
  expect(JSON.stringify(warnings)).not.toMatch(/alice|ter2|hunt/);
});

it('shares one fetch, which outlives the abort of the render that began it', async () => {
  const controller = new AbortController();
  const { engine, data, requests } = await setUp((_, response) => {
    controller.abort();
    setTimeout(() => response.end('ok'), 10);
  });
  const aborted = faultOf(() => render(engine, LOAD, data, { signal: controller.signal }));
  expect(await Promise.all([render(engine, LOAD, data), render(engine, LOAD, data)])).toEqual(['ok', 'ok']);
  expect((await aborted).code).toBe('aborted');
  expect(requests).toHaveLength(1);
});

it('remembers a repeated failure for a second, and a success for a minute', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  let status = 500;
  const { engine, data, requests } = await setUp((_, response) => response.writeHead(status).end('ok'));
  const requestsAfter = async (ms) => {
    vi.advanceTimersByTime(ms);
    await render(engine, ATTEMPT, data);
    return requests.length;
  };
  expect([await requestsAfter(0), await requestsAfter(0), await requestsAfter(0)]).toEqual([1, 2, 2]);
  status = 200;
  expect([await requestsAfter(1001), await requestsAfter(59_000), await requestsAfter(2000)]).toEqual([
    3, 3, 4,
  ]);
});

it('starts no fetch for renderSync', async () => {
  const { engine, data, requests } = await setUp((_, response) => response.end('ok'));
  expect((await faultOf(() => engine.compile(ATTEMPT).renderSync(data))).code).toBe('async');
  expect(await render(engine, ATTEMPT, data)).toBe('ok');
  expect(requests).toHaveLength(1);
});
