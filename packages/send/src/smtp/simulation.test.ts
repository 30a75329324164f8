import { describe, expect, test } from 'vitest';
import { Simulation } from '../testing/simulation';
import { addressOf, everyoneUpTo, rowsUpTo } from '../testing/workspace';

const NO_SUCH_USER = '550 5.1.1 User unknown';
const THROTTLED = '454 Throttling failure: Maximum sending rate exceeded.';

const rowOf = (address) => Number(/\d+/.exec(address)?.[0]);
const recipientsOf = ({ server }) => server.delivered.map(({ to }) => to).sort();
const between = (from, to) => performance.now() >= from && performance.now() < to;

/** Each gives whether one more message is allowed now. */
const LIMITS = {
  bucket(rate, burst = rate) {
    let [tokens, at] = [burst, performance.now()];
    return () => {
      tokens = Math.min(burst, tokens + ((performance.now() - at) * rate) / 1000);
      at = performance.now();
      return tokens >= 1 && tokens-- > 0;
    };
  },
  window(count, ms = 1000) {
    const counts = [];
    return () => {
      const window = Math.floor(performance.now() / ms);
      return (counts[window] = (counts[window] ?? 0) + 1) <= count;
    };
  },
};

async function expectEveryoneOnce(simulation, rows, settings) {
  const ending = await simulation.run(settings);
  expect(ending.stop).toBeUndefined();
  expect(recipientsOf(simulation)).toEqual(everyoneUpTo(rows));
  expect(simulation.rowsThatAre('rendered')).toHaveLength(rows);
  return ending;
}

describe('a throttle', () => {
  test.each([
    ['a bucket', 14, 400, () => LIMITS.bucket(14), 'message', THROTTLED],
    [
      'a bucket with no burst',
      5,
      120,
      () => LIMITS.bucket(5, 1),
      'MAIL',
      '450 4.7.1 Error: too much mail from x',
    ],
    ['each five seconds', 20, 600, () => LIMITS.window(100, 5000), 'MAIL', '450 4.7.1 Error: too much mail'],
    ['each second', 50, 600, () => LIMITS.window(50), 'RCPT', THROTTLED],
    ['each minute', 0.5, 100, () => LIMITS.window(30, 60_000), 'MAIL', '421 4.4.2 Submission rate exceeded'],
    ['a bucket, in unknown words', 14, 400, () => LIMITS.bucket(14), 'message', '451 Bitte warten'],
    [
      'a small bucket, in unknown words at MAIL',
      14,
      200,
      () => LIMITS.bucket(14, 2),
      'MAIL',
      '451 4.7.500 Busy',
    ],
    ['a small bucket, that hangs up', 14, 200, () => LIMITS.bucket(14, 2), 'MAIL', '421 4.7.0 Later'],
    [
      'a small bucket, in unknown words and with 5xx',
      14,
      200,
      () => LIMITS.bucket(14, 2),
      'message',
      '554 Nein',
    ],
  ])('%s is met at seven tenths of its rate or more', async (_name, rate, rows, limit, at, reply) => {
    const simulation = new Simulation(rows);
    const allows = limit();
    simulation.server.script = (step) => (step === at && !allows() ? reply : undefined);
    const { ms, waitedFor } = await expectEveryoneOnce(simulation, rows);
    expect(rows / (ms / 1000)).toBeGreaterThan(rate * 0.7);
    expect(simulation.server.refusals).toBeLessThan(rows * (reply === THROTTLED ? 0.3 : 2));
    expect([...waitedFor].join()).toMatch(/takes only about|SMTP 4/);
  });

  test('that is lifted is left behind, up to --rate', async () => {
    const simulation = new Simulation(700);
    const allows = LIMITS.bucket(5);
    simulation.server.script = (step) =>
      step === 'message' && between(0, 5000) && !allows() ? THROTTLED : undefined;
    await expectEveryoneOnce(simulation, 700, { rate: 50 });
    const times = simulation.server.delivered.map(({ at }) => at);
    expect(times.at(-1) - times.at(-101)).toBeLessThan(2200);
    expect(Math.min(...times.slice(50).map((at, index) => at - times[index]))).toBeGreaterThan(950);
  });

  test('is not seen in greylisting', async () => {
    const seen = new Set();
    const simulation = new Simulation(400, (step, { to }) =>
      step === 'RCPT' && !seen.has(to) && seen.add(to) ? '450 4.2.0 Greylisted' : undefined,
    );
    expect((await expectEveryoneOnce(simulation, 400)).ms).toBeLessThan(10_000);
  });
});

describe('a refusal of everything', () => {
  test.each([
    ['message', '454 Throttling failure: Daily message quota exceeded.', 10],
    ['message', '550 5.4.5 Daily user sending limit exceeded.', 10],
    ['RCPT', '553 5.7.1 <news@example.com>: Sender address rejected: not owned by user shop', 200],
    ['RCPT', '550 Nein', 200],
    ['message', '554 5.7.1 Nein', 200],
    ['message', '451 4.3.0 Queue file write error', 200],
    ['MAIL', '550 Nein', 400],
    ['MAIL', '530 5.7.0 Authentication required', 60],
    ['MAIL', 'drop', 60],
  ])('at %s, %s, fails no row, and the same command finishes', async (at, reply, mostTries) => {
    const simulation = new Simulation(150, (step, _, { delivered }) =>
      step === at && delivered.length >= 40 ? reply : undefined,
    );
    for (const run of [1, 2]) {
      expect((await simulation.run()).stop).toEqual({
        cause: 'smtp',
        message: expect.stringContaining(reply.replace('drop', 'closed')),
      });
      expect(simulation.server.refusals).toBeLessThan(mostTries * run ** 2);
      expect(simulation.rowsThatAre('failed')).toEqual([]);
    }
    simulation.server.script = () => undefined;
    await expectEveryoneOnce(simulation, 150);
  });

  test.each(['554 Nein', '451 Später', '421 Closing'])(
    'for two seconds, %s, is waited out',
    async (reply) => {
      const simulation = new Simulation(200, (step) =>
        step === 'RCPT' && between(300, 2300) ? reply : undefined,
      );
      await expectEveryoneOnce(simulation, 200);
    },
  );

  test('that says the mailboxes are bad is a bad list', async () => {
    const simulation = new Simulation(200, (step, { to }) =>
      step === 'RCPT' && rowOf(to) > 10 ? NO_SUCH_USER : undefined,
    );
    expect((await simulation.run()).stop).toBeUndefined();
    expect([simulation.rowsThatAre('failed').length, simulation.server.refusals]).toEqual([190, 190]);
  });
});

test.each([
  ['550 Nein', [1, 20, 21, 70, 71, 72, 73, 74, 100]],
  ['451 Später', [1, 20, 70, 71, 72, 73, 74]],
  ['452 4.2.2 Mailbox full', [97, 98, 99, 100]],
])('rows that get %s while others are accepted are failed', async (reply, rows) => {
  const simulation = new Simulation(100, (step, { to }) =>
    step === 'RCPT' && rows.includes(rowOf(to)) ? reply : undefined,
  );
  expect((await simulation.run()).stop).toBeUndefined();
  expect(simulation.rowsThatAre('failed')).toEqual(rows);
});

test('a stretch of the list that is refused in unknown words is got past by the same command', async () => {
  const stretch = rowsUpTo(60).map((row) => row + 20);
  const simulation = new Simulation(100, (step, { to }) =>
    step === 'RCPT' && stretch.includes(rowOf(to)) ? '550 5.7.1 Nein' : undefined,
  );
  expect((await simulation.run()).stop?.cause).toBe('smtp');
  expect((await simulation.run()).stop).toBeUndefined();
  expect(simulation.rowsThatAre('failed')).toEqual(stretch);
});

describe('connections', () => {
  test.each([
    ['message', '432 4.3.2 Concurrent connections limit exceeded'],
    ['greeting', '421 4.7.0 Error: too many connections from x'],
  ])('keep to a limit that shows at %s', async (at, reply) => {
    const simulation = new Simulation(600, (step, _, { sockets }) =>
      step === at && sockets.size > 3 ? reply : undefined,
    );
    const { ms } = await expectEveryoneOnce(simulation, 600, { connections: 8 });
    expect(ms).toBeLessThan((600 * 10) / 3 / 0.6);
    expect(simulation.server.refusals).toBeLessThan(60);
  });

  test.each([
    ['message', '451 Nein', 2],
    ['MAIL', '451 Nein', 1],
    ['RCPT', '554 Nein', 3],
  ])('find a limit that shows at %s only as %s', async (at, reply, limit) => {
    const simulation = new Simulation(150, (step, _, { sockets }) =>
      step === at && sockets.size > limit ? reply : undefined,
    );
    await expectEveryoneOnce(simulation, 150);
  });

  test('come back after a spell of 421 greetings', async () => {
    const open = [];
    const simulation = new Simulation(500, (step, { number }, { sockets }) => {
      open.push(sockets.size);
      return step === 'greeting' && number > 1 && between(0, 500) ? '421 Busy' : undefined;
    });
    await expectEveryoneOnce(simulation, 500);
    expect([open.at(-1), Math.max(...open)]).toEqual([4, 4]);
  });

  test.each([
    ['MAIL', '451 Nein'],
    ['MAIL', '550 Nein'],
    ['MAIL', '452 4.5.3 Rate limited'],
    ['RCPT', '452 4.5.3 Too many messages'],
    ['MAIL', '530 5.7.0 Authentication required'],
    ['RCPT', '452 4.5.3 Too many messages in this session'],
    ['RCPT', '421 Closing'],
  ])('that answer %s with %s after ten messages are replaced', async (at, reply) => {
    const simulation = new Simulation(120, (step, { accepted }) =>
      step === at && accepted >= 10 ? reply : undefined,
    );
    expect((await expectEveryoneOnce(simulation, 120, { retries: 0 })).ms).toBeLessThan(1000);
  });

  test.each(['451 Nein', '554 Nein'])('that keep answering %s are replaced', async (reply) => {
    const simulation = new Simulation(120, (step, { number }) =>
      step === 'RCPT' && number === 2 ? reply : undefined,
    );
    await expectEveryoneOnce(simulation, 120);
    expect(simulation.server.refusals).toBe(3);
  });

  test.each(['greeting', 'EHLO', 'AUTH', 'MAIL', 'message'])(
    'that fall silent at %s hold up no other',
    async (at) => {
      const simulation = new Simulation(250, (step, { number }) =>
        step === at && number <= 3 ? 'silence' : undefined,
      );
      expect((await simulation.run()).stop).toBeUndefined();
      expect(recipientsOf(simulation)).toEqual(everyoneUpTo(250));
      expect(simulation.server.delivered.at(-4).at).toBeLessThan(7000);
      expect(simulation.rowsThatAre('uncertain')).toHaveLength(at === 'message' ? 3 : 0);
    },
  );

  test.each([
    ['AUTH', 0],
    ['RCPT', 2000],
    ['message', 10_000],
  ])('that are silent at %s let an interruption end the send', async (at, graceMs) => {
    const simulation = new Simulation(10, (step) => (step === at ? 'silence' : undefined));
    const { stop, ms } = await simulation.run({ interruptAfterMs: 500 });
    expect([stop?.cause, ms < 700 + graceMs]).toEqual(['interrupted', true]);
    expect(simulation.outcomes.size).toBe(simulation.server.delivered.length);
  });
});

describe('a bcc', () => {
  const ARCHIVE = 'archive@example.com';
  const withBcc = (script) =>
    Object.assign(new Simulation(6, (step, { to }) => (step === 'RCPT' ? script(to) : undefined)), {
      bcc: [ARCHIVE],
    });
  const copiesIn = (simulation) => recipientsOf(simulation).filter((to) => to === ARCHIVE).length;

  test('gets one copy of each mail that goes, and none of one that does not', async () => {
    const replies = {
      [addressOf(2)]: [NO_SUCH_USER],
      [addressOf(3)]: ['451 Later'],
      [ARCHIVE]: ['452 4.2.2 Full'],
    };
    const simulation = withBcc((to) => replies[to]?.pop());
    await simulation.run();
    expect(simulation.rowsThatAre('rendered')).toEqual([1, 3, 4, 5, 6]);
    expect([copiesIn(simulation), simulation.server.delivered.length]).toEqual([5, 10]);
  });

  test('that is refused for good is a warning, and one that is deferred stops the send', async () => {
    let reply = '452 4.2.2 Full';
    const simulation = withBcc((to) => (to === ARCHIVE ? reply : undefined));
    expect((await simulation.run()).stop?.message).toMatch(/452 4.2.2 Full \(for the bcc\)/);
    expect([simulation.outcomes.size, simulation.server.delivered]).toEqual([0, []]);
    reply = NO_SUCH_USER;
    await expectEveryoneOnce(simulation, 6);
    expect(simulation.outcomes.get(6).warnings).toEqual([`The bcc got no copy: SMTP ${NO_SUCH_USER}`]);
  });
});

describe('a feed', () => {
  const FEED = 'http://feed.example.com';

  test.each([
    ['one URL', () => `${FEED}/all`],
    ['a URL for each row', (row) => `${FEED}/${row}`],
    ['a URL for each of some rows', (row) => (row % 7 === 0 ? `${FEED}/${row}` : undefined)],
  ])('with %s is waited for, and stops the send when it stays down', async (_name, urlOf) => {
    const simulation = new Simulation(400);
    const downUntil = (end) => (row) =>
      urlOf(row) && { url: urlOf(row), cause: row > 60 && between(0, end) ? { status: 503 } : undefined };
    simulation.feed = downUntil(Infinity);
    const { stop, waitedFor } = await simulation.run();
    expect([stop?.message, [...waitedFor].join()]).toEqual(Array(2).fill(expect.stringContaining('503')));
    simulation.feed = downUntil(performance.now() + 2000);
    await expectEveryoneOnce(simulation, 400);
  });

  test('is left alone for as long as Retry-After says', async () => {
    const simulation = new Simulation(300);
    const times = [];
    simulation.feed = (row) => {
      times.push(performance.now());
      return {
        url: `${FEED}/${row}`,
        cause: between(0, 30_000) ? { status: 429, headers: { 'retry-after': '30' } } : undefined,
      };
    };
    await expectEveryoneOnce(simulation, 300);
    expect(times.filter((at) => at > 50 && at < 30_000)).toEqual([]);
  });

  test('that is unsteady costs no row', async () => {
    const simulation = new Simulation(200);
    const random = seeded(1);
    simulation.feed = (row) => ({
      url: `${FEED}/${row}`,
      cause: random() < 0.5 ? { code: 'ECONNRESET' } : undefined,
    });
    await expectEveryoneOnce(simulation, 200);
  });

  test('that hangs for one row holds up the others only once', async () => {
    const simulation = new Simulation(600);
    simulation.feed = (row) =>
      row === 7 ? { url: FEED, cause: { code: 'ETIMEDOUT' }, ms: 10_000 } : undefined;
    await simulation.run({ rate: 50 });
    expect(simulation.rowsThatAre('failed')).toEqual([7]);
    expect(simulation.server.delivered.at(-1).at).toBeLessThan(23_000);
  });

  test('that always fails some rows holds up no other', async () => {
    const simulation = new Simulation(300);
    const bad = [1, 2, 3, 4, 120, 200, 300];
    simulation.feed = (row) => ({
      url: `${FEED}/${row}`,
      cause: bad.includes(row) ? { status: 500 } : undefined,
    });
    expect((await simulation.run()).stop).toBeUndefined();
    expect(simulation.rowsThatAre('failed')).toEqual(bad);
    expect(simulation.server.delivered.at(-1).at).toBeLessThan(1500);
  });
});

function seeded(seed) {
  let state = seed * 7919;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** Each is a script for a spell of trouble. */
const TROUBLES = [
  () =>
    (
      (allows) => (step) =>
        step === 'message' && !allows() && THROTTLED
    )(LIMITS.bucket(14, 3)),
  () => (step) => step === 'message' && '550 5.4.5 Daily user sending limit exceeded',
  () => (step) => step === 'RCPT' && '554 5.7.1 <news@example.com>: Sender address rejected: Access denied',
  () => (step) => step === 'RCPT' && '550 Nein',
  () => (step) => step === 'message' && '451 4.3.0 Later',
  () =>
    (step, _, { sockets }) =>
      step === 'message' && sockets.size > 2 && '432 4.3.2 Concurrent connections limit',
  () =>
    (step, { accepted }) =>
      step === 'MAIL' && accepted > 3 && '451 Enough',
  () =>
    (step, { accepted }) =>
      step === 'MAIL' && accepted > 0 && '530 5.7.0 Authentication required',
  () => (step) => (step === 'greeting' || step === 'MAIL') && '421 Busy',
  () =>
    (step, _, { sockets }) =>
      step === 'message' && sockets.size > 2 && '451 Nein',
  (random) => () => random() < 0.1 && 'drop',
  (random) => () => random() < 0.05 && 'silence',
];

test.each(rowsUpTo(Number(process.env.SIMULATIONS ?? 12)))(
  'seed %i: through any mix of troubles and kills, each good row is delivered once or named as uncertain',
  async (seed) => {
    const ROWS = 150;
    const random = seeded(seed);
    const badMailboxes = rowsUpTo(ROWS).filter(() => random() < 0.05);
    const simulation = new Simulation(ROWS);
    let spell = { until: 200 };
    const spellNow = () => {
      if (performance.now() < spell.until) return spell;
      const kind = Math.floor(random() * (TROUBLES.length + 1) * 1.3);
      const until = performance.now() + 400 + random() ** 3 * 30_000;
      return (spell = { until, script: TROUBLES[kind]?.(random), feedIsDown: kind === TROUBLES.length });
    };
    simulation.server.script = (step, caller, server) =>
      spellNow().script?.(step, caller, server) ||
      (step === 'RCPT' && badMailboxes.includes(rowOf(caller.to)) ? NO_SUCH_USER : undefined);
    simulation.feed = () => ({
      url: 'http://feed.example.com/',
      cause: spellNow().feedIsDown ? { status: 503 } : undefined,
    });

    for (let runs = 1; ; runs++) {
      const end =
        random() < 0.6 ? { [random() < 0.7 ? 'killAfterMs' : 'interruptAfterMs']: random() * 2000 } : {};
      if ((await simulation.run({ rate: 40, ...end })).stop === undefined) break;
      expect(runs).toBeLessThan(100);
      spell.until -= 5000;
    }
    const delivered = simulation.server.delivered.map(({ to }) => rowOf(to));
    const uncertain = simulation.rowsThatAre('uncertain');
    const certain = (row) => !uncertain.includes(row);
    expect(new Set(delivered).size).toBe(delivered.length);
    expect(simulation.rowsThatAre('failed')).toEqual(badMailboxes.filter(certain));
    const good = rowsUpTo(ROWS).filter((row) => certain(row) && !badMailboxes.includes(row));
    expect([delivered.filter(certain).sort((a, b) => a - b), simulation.rowsThatAre('rendered')]).toEqual([
      good,
      good,
    ]);
  },
);
