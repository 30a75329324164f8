import { expect, test } from 'vitest';
import { renderAll } from './render-all';
import { addressOf, rowsUpTo, until, workspace } from './testing/workspace';

const recipient = (N) => ({ EMAIL_ADDRESS_: addressOf(N), NAME: `Name ${N}`, N });

test('reads an endless source only a little ahead, and closes it when the reader leaves', async () => {
  let read = 0;
  let closed = false;
  async function* endless() {
    try {
      for (;;) yield recipient(++read);
    } finally {
      closed = true;
    }
  }
  for await (const message of renderAll(workspace().campaign, { recipients: endless(), threads: 0 })) {
    expect(message.html).toBe(`<p>Hello Name ${message.row}</p>`);
    expect(read - message.row).toBeLessThan(2000);
    if (message.row === 3000) break;
  }
  await until(() => closed);
});

test('does not wait for a slow source to fill a batch', async () => {
  const rows = [];
  async function* inStep() {
    for (const row of [1, 2, 3]) {
      yield recipient(row);
      await until(() => rows.includes(row));
    }
  }
  for await (const { row } of renderAll(workspace().campaign, { recipients: inStep(), threads: 0 }))
    rows.push(row);
  expect(rows).toEqual([1, 2, 3]);
});

test.each([
  [undefined, 32],
  [3, 3],
  [80, 80],
])('with concurrency %s, %i renders wait at once, and come in order', async (concurrency, most) => {
  const waiting = [];
  let [answered, mostSeen] = [0, 0];
  const price = (n) =>
    new Promise((resolve) => {
      mostSeen = Math.max(
        mostSeen,
        waiting.push(() => resolve(n)),
      );
      // No render ends until enough of them wait, and then the last ends first.
      if (waiting.length < most && answered + waiting.length < most * 2) return;
      answered += waiting.length;
      for (const answer of waiting.splice(0).reverse()) answer();
    });
  const { campaign } = workspace({ list: most * 2, html: '${price(N)}' });
  const texts = [];
  for await (const { html } of renderAll(campaign, { concurrency, engine: { methods: { price } } }))
    texts.push(html);
  expect([mostSeen, texts]).toEqual([most, rowsUpTo(most * 2).map(String)]);
});

test('gives each recipient its own variables as text, and is no debug render', async () => {
  const { campaign } = workspace({
    html: '${CODE} ${environment.debug?string}',
    yaml: 'variables: { CODE: none }\nenvironment: { debug: true }',
  });
  const variables = ({ N }) => (N === 1 ? { CODE: '${1 + 1}' } : undefined);
  const texts = [];
  for await (const { html } of renderAll(campaign, {
    recipients: [1, 2].map(recipient),
    variables,
    threads: 0,
  }))
    texts.push(html);
  expect(texts).toEqual(['${1 + 1} false', 'none false']);
});

test('throws at <#fail>, and what its source throws, after the rows before', async () => {
  async function* breaking() {
    yield* rowsUpTo(2).map(recipient);
    throw new Error('the cursor broke');
  }
  const { campaign } = workspace({ html: '<#if N == 3><#fail "no prices"></#if>x' });
  for (const [recipients, message] of [
    [undefined, /no prices/],
    [breaking(), /cursor broke/],
  ] as const) {
    const rows = [];
    const readAll = async () => {
      for await (const { row } of renderAll(campaign, { recipients, threads: 0 })) rows.push(row);
    };
    await expect(readAll()).rejects.toThrow(message);
    expect(rows).toEqual([1, 2]);
  }
});
