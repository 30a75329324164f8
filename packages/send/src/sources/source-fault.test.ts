import { expect, test } from 'vitest';
import { sourceFault } from './source-fault';

const NOW = Date.UTC(2030, 0, 1);
const faultFor = (cause) => sourceFault(1, 'The table T', new Error('It failed', { cause }), NOW);

test.each([
  [{ status: 503 }, 'passing', undefined],
  [{ status: 429 }, 'passing', 0],
  [{ status: 403, message: 'timed out' }, 'unclear', undefined],
  [{ response: { status: 503, headers: { 'retry-after': '7' } } }, 'passing', 7000],
  [
    new Response(null, { status: 429, headers: { 'retry-after': new Date(NOW + 9000).toUTCString() } }),
    'passing',
    9000,
  ],
  [new TypeError('no luck', { cause: { code: 'ECONNREFUSED' } }), 'passing', undefined],
  [new Error('Query read timeout'), 'passing', undefined],
  [new Error('no such product'), 'unclear', undefined],
  [undefined, 'lasting', undefined],
])('judges the cause %#', (cause, kind, retryAfterMs) => {
  const fault = faultFor(cause);
  expect([fault.kind, fault.retryAfterMs]).toEqual([kind, retryAfterMs]);
});
