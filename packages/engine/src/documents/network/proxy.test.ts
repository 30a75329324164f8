import { createServer } from 'node:http';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { createEngine } from '../../create-engine';
import { faultOf, render, serve } from '../../testing/fixtures';
import { proxyFor } from './proxy';

const LOAD = '${load(url)}';

function setProxies(variables) {
  for (const name of ['HTTP_PROXY', 'HTTPS_PROXY', 'NO_PROXY']) {
    vi.stubEnv(name.toLowerCase(), '');
    vi.stubEnv(name, variables[name] ?? '');
  }
}

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['', 'https://a.example.com', true],
  ['*', 'https://a.example.com', false],
  ['other.org, Example.com', 'https://a.example.com', false],
  ['.example.com', 'https://example.com', false],
  ['*.example.com', 'https://a.example.com', false],
  ['ample.com', 'https://example.com', true],
  ['example.com:443', 'https://example.com', false],
  ['example.com:8443', 'https://example.com', true],
  ['127.0.0.0/8', 'https://127.1.2.3', false],
  ['127.0.0.0/24,127.0.0.0/99', 'https://127.1.2.3', true],
  ['0.1', 'https://127.0.0.1', true],
  ['::1', 'https://[::1]:8443', false],
  ['[::1]:8443', 'https://[::1]:8443', false],
])('with NO_PROXY=%s, %s is proxied: %s', (NO_PROXY, url, proxied) => {
  const proxy = proxyFor(new URL(url), { https_proxy: 'localhost:3128', NO_PROXY });
  expect(proxy?.href).toBe(proxied ? 'http://localhost:3128/' : undefined);
});

it('uses the variable of the scheme, and does not quote one that is wrong', () => {
  expect(proxyFor(new URL('http://example.com'), { HTTPS_PROXY: 'localhost:1' })).toBeUndefined();
  expect(() =>
    proxyFor(new URL('http://example.com'), { HTTP_PROXY: 'socks5://a:secret@localhost' }),
  ).toThrow(/^HTTP_PROXY is not an http:\/\/ or https:\/\/ address$/);
});

it('fetches through HTTP_PROXY, and checks allowHosts on the target', async () => {
  const target = await serve((_, response) => response.end('direct'));
  const proxy = await serve((request, response) => response.end(request.headers['proxy-authorization']));
  const data = { url: `http://${target.host}/a?b` };
  setProxies({ HTTP_PROXY: `http://al:p%40ss@${proxy.host}` });
  const refusal = await faultOf(() => render(createEngine({ allowHosts: [proxy.host] }), LOAD, data));
  expect(refusal.message).toContain(`--allow-host ${target.host}`);
  expect(await render(createEngine({ allowHosts: [target.host] }), LOAD, data)).toBe(
    `Basic ${btoa('al:p@ss')}`,
  );

  setProxies({ HTTP_PROXY: proxy.host, NO_PROXY: '127.0.0.1' });
  expect(await render(createEngine({ allowHosts: [target.host] }), LOAD, data)).toBe('direct');
  expect(proxy.requests).toEqual([data.url]);
});

it('asks HTTPS_PROXY for a tunnel, and reports its refusal', async () => {
  const target = await serve((_, response) => response.end());
  const tunnels = [];
  const proxy = createServer().on('connect', (request, socket) => {
    tunnels.push(request.url);
    socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
  });
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void proxy.close());
  setProxies({ HTTPS_PROXY: `127.0.0.1:${proxy.address().port}` });
  const engine = createEngine({ allowHosts: [target.host] });
  const error = await faultOf(() => render(engine, LOAD, { url: `https://${target.host}/` }));
  expect([tunnels, error.message]).toEqual([[target.host], expect.stringContaining('answered 407')]);
});
