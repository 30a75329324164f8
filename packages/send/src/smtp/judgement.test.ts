import { expect, test } from 'vitest';
import { judge } from './judgement';

/** The blame, then "passing" if waiting may help, "?" for a guess, and any limit. */
function verdictOn(stage, text, facts = {}) {
  const { blame, passing, sure, limit } = judge({ stage, text, code: parseInt(text) || undefined, ...facts });
  return [blame, passing && 'passing', !sure && '?', limit].filter(Boolean).join(' ');
}

test.each([
  ['recipient', '550 5.1.1 <a@example.com>: Recipient address rejected: User unknown', 'recipient'],
  ['recipient', '550-5.1.1 No such account; this goes back to its sender', 'recipient'],
  ['recipient', '550 No such user <daily-rate-quota@example.com>', 'recipient'],
  ['recipient', '552 5.2.2 The account is over quota', 'recipient'],
  ['recipient', '550 <a@example.com> is not a valid mailbox', 'recipient'],
  ['recipient', '550 That account does not exist', 'recipient'],
  ['recipient', '452 4.2.2 Mailbox full', 'recipient passing'],
  ['recipient', '450 4.2.1 The user is receiving mail too quickly', 'recipient passing'],
  [
    'recipient',
    '450 4.1.2 <a@example.com>: Recipient address rejected: Domain not found',
    'server passing ?',
  ],
  ['recipient', '550 Rejected', 'recipient ?'],
  ['recipient', '550 5.1.0 <b@example.com>: Sender address rejected: User unknown', 'account ?'],
  ['recipient', '454 4.7.1 <a@example.com>: Relay access denied', 'account passing ?'],
  ['sender', '552 5.3.4 Message size exceeds fixed limit', 'message ?'],
  ['sender', '450 4.7.1 Error: too much mail from 127.0.0.1', 'server passing rate'],
  ['sender', '530 5.7.0 Authentication required', 'account'],
  ['data', '554 5.7.1 Looks like spam', 'message ?'],
  ['data', '454 Throttling failure: Maximum sending rate exceeded.', 'server passing rate'],
  ['data', '454 Throttling failure: Daily message quota exceeded.', 'account'],
  ['data', '550 5.4.5 Limit reached', 'account'],
  ['data', '554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException', 'account'],
  ['data', '432 4.3.2 Concurrent connections limit exceeded', 'server passing connections'],
  ['connect', '421 Busy', 'server passing'],
  ['connect', '554 No service here', 'server'],
  ['connect', 'Timed out at the greeting', 'server passing'],
  ['login', '535 5.7.8 Wrong password', 'account'],
  ['login', '454 4.7.0 Temporary authentication failure', 'server passing'],
])('at %s, "%s" is: %s', (stage, text, expected) => {
  expect(verdictOn(stage, text)).toBe(expected);
});

test.each([
  ['sender', '451 Later', { reused: true }, 'connection passing'],
  ['sender', '530 5.7.0 Authentication required', { reused: true }, 'connection passing'],
  ['sender', '530 5.7.0 Authentication required', { loggedIn: true }, 'account passing'],
  ['recipient', 'Connection closed', { reused: true }, 'connection passing'],
  [
    'data',
    '432 4.3.2 Concurrent connections limit exceeded',
    { crowded: true },
    'connection passing connections',
  ],
])('at %s, "%s" with %j is: %s', (stage, text, facts, expected) => {
  expect(verdictOn(stage, text, facts)).toBe(expected);
});
