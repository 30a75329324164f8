import { createServer } from 'node:http';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { renderAll } from '../render-all';
import { send } from '../send';
import { recordsIn, rowsUpTo, workspace } from '../testing/workspace';

const quick = { threads: 0, retryDelayMs: 1 };
const refused = Object.assign(new Error('no route'), { code: 'ECONNREFUSED' });
const failedRows = (out) => recordsIn(out).flatMap(({ row, status }) => (status === 'failed' ? [row] : []));

beforeEach(() => void vi.stubEnv('no_proxy', '*'));
afterEach(() => void vi.unstubAllEnvs());

/** A feed on loopback that answers each row with the status that `statusOf` gives. */
async function feedOf(statusOf) {
  const server = createServer(({ url }, response) =>
    response.writeHead(statusOf(Number(url.slice(1)))).end('ok'),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  return { load: `\${load("http://${host}/" + N?c)}`, engine: { allowHosts: [host] } };
}

test('a feed that stays down stops a file at its first open row, and the same command finishes it', async () => {
  let isDown = true;
  const { load, engine } = await feedOf((row) => (isDown && row > 40 ? 503 : 200));
  const { campaign, out } = workspace({ list: 100, html: load });
  expect(await send(campaign, { ...quick, out, engine, retries: 1 })).toMatchObject({
    stop: { message: expect.stringMatching(/answered 503.*\n60 rows are left/) },
    rowsLeft: 60,
    counts: { rendered: 40, failed: 0 },
  });
  isDown = false;
  expect((await send(campaign, { ...quick, out, engine })).counts.rendered).toBe(100);
  expect(recordsIn(out).map(({ row }) => row)).toEqual(rowsUpTo(100));
});

test("a URL that always fails, or is not there, is its row's own fault", async () => {
  const { load, engine } = await feedOf((row) => ({ 3: 500, 50: 404, 51: 403 })[row] ?? 200);
  const { campaign, out } = workspace({ list: 60, html: load });
  expect((await send(campaign, { ...quick, out, engine, retries: 1 })).status).toBe('finished');
  expect(failedRows(out)).toEqual([3, 50, 51]);
});

test('<#attempt> around a feed that is down lets the mail go, and is counted', async () => {
  const { load, engine } = await feedOf((row) => (row > 4 ? 503 : 200));
  const { campaign, out } = workspace({ html: `<#attempt>${load}<#recover>fallback</#attempt>` });
  const { counts, groups } = await send(campaign, { ...quick, out, engine });
  expect([counts.rendered, recordsIn(out)[9].html]).toEqual([10, 'fallback']);
  expect(groups).toContainEqual(
    expect.objectContaining({ reason: expect.stringContaining('covered up an outage'), count: 6 }),
  );
});

test.each([
  ['a refused connection', refused],
  ['any error', new Error('down')],
])('a method that gives many rows %s for a while costs none', async (_name, error) => {
  let calls = 0;
  const methods = { price: async (n) => (++calls > 20 && calls <= 120 ? Promise.reject(error) : n) };
  const { campaign } = workspace({ list: 200, html: '${price(N)}' });
  const texts = [];
  for await (const { html } of renderAll(campaign, { ...quick, engine: { methods } })) texts.push(html);
  expect(texts).toEqual(rowsUpTo(200).map(String));
});

test('a method that refuses one row is not asked again, and one that refuses all stops the send', async () => {
  const asked = [];
  let isRefused = (n) => n === 5;
  const methods = { price: async (n) => (asked.push(n), isRefused(n) ? Promise.reject(new Error('no')) : n) };
  const { campaign, out, eml } = workspace({ list: 40, html: '${price(N)}' });
  await send(campaign, { ...quick, out, engine: { methods } });
  expect([failedRows(out), asked.length]).toEqual([[5], 40]);
  isRefused = (n) => n > 20;
  expect(await send(campaign, { ...quick, eml, engine: { methods } })).toMatchObject({
    rowsLeft: 20,
    counts: { failed: 0 },
  });
});
