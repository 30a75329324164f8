import { execFileSync, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { encoderFor, failedMessage } from '../render/encode';
import { checkDkim } from './dkim-key';

const PYTHON = '/usr/bin/python3';
/** In CI a missing verifier is a failure. */
const lacksVerifier = !process.env.CI && spawnSync(PYTHON, ['-c', 'import dkim, nacl']).status !== 0;

/** Its DNS is the table that it is given. */
const VERIFIER = `
import dkim, json, sys
records, mails = json.load(sys.stdin)
lookup = lambda name, timeout=0: records.get(name.decode(), '').encode()
print(json.dumps([bool(dkim.verify(mail.encode(), dnsfunc=lookup)) for mail in mails]))`;

const rsa = generateKeyPairSync('rsa', { modulusLength: 1024 });
const ed25519 = generateKeyPairSync('ed25519');
const pem = (key, type = 'pkcs8', more = {}) => key.export({ format: 'pem', type, ...more });
const der = (key) => key.export({ format: 'der', type: 'spki' });

async function signed(dkim, parts = {}, format: 'eml' | 'smtp' = 'smtp') {
  const encode = await encoderFor({ format, now: '2030-01-01T00:00:00Z', seed: 1, sendId: 'send' }, dkim);
  const { content } = await encode({
    ...failedMessage(7, ''),
    status: 'rendered',
    to: 'ann@example.com',
    from: { name: 'Café', address: 'news@Example.com' },
    subject: `Two  spaces ${'and more '.repeat(12)}`,
    html: '<p>Größe </p> \n\n',
    unsubscribeLink: 'https://example.com/u',
    unsubscribeMailbox: 'off@example.com',
    ...parts,
  });
  return Buffer.from(content!).toString();
}

test.skipIf(lacksVerifier)(
  'python3-dkim accepts the signatures, and no changed mail (needs python3-dkim and python3-nacl)',
  async () => {
    const key = { privateKey: pem(rsa.privateKey, 'pkcs1'), selector: 'r' };
    const mail = await signed(key);
    const everything = {
      toName: 'Zoë',
      to: 'zoë@bücher.example',
      bcc: ['log@example.com'],
      returnPath: 'bounce@example.com',
      headers: { 'X-Tag': 'a', 'x-tag': 'b', [`X-${'long'.repeat(20)}`]: 'c' },
      attachments: [{ name: 'a.pdf', base64: 'YQ==' }],
    };
    const good = [
      mail,
      mail.replace('Subject: Two  spaces', 'subject:Two\r\n\tspaces'),
      await signed(key, everything, 'eml'),
      await signed(key, { html: null, text: 'Ends in empty lines\n\n\n' }),
      await signed(key, { html: null, text: '' }),
      await signed({ privateKey: pem(ed25519.privateKey), selector: 'e', domain: 'bücher.example' }),
    ];
    const bad = [
      mail.replace('example.com/u', 'example.com/v'),
      mail.replace('One-Click', 'Two-Click'),
      mail.replace('<p>', '<b>'),
      `Reply-To: other@example.com\r\n${mail}`,
    ];
    const records = {
      'r._domainkey.example.com.': `v=DKIM1; p=${der(rsa.publicKey).toString('base64')}`,
      'e._domainkey.xn--bcher-kva.example.': `v=DKIM1; k=ed25519; p=${der(ed25519.publicKey).subarray(-32).toString('base64')}`,
    };
    const verdicts = execFileSync(PYTHON, ['-c', VERIFIER], {
      input: JSON.stringify([records, [...good, ...bad]]),
    });
    expect(JSON.parse(String(verdicts))).toEqual([...good.map(() => true), ...bad.map(() => false)]);
  },
);

test.each([
  [/public key/, { privateKey: pem(rsa.publicKey, 'spki') }],
  [/passphrase/, { privateKey: pem(rsa.privateKey, 'pkcs8', { cipher: 'aes-128-cbc', passphrase: 'x' }) }],
  [/not a private key/, { privateKey: 'words' }],
  [/512 bits/, { privateKey: pem(generateKeyPairSync('rsa', { modulusLength: 512 }).privateKey) }],
  [/type ec/, { privateKey: pem(generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey) }],
  [/selector/, { selector: 'a; d=b' }],
  [/selector/, { selector: 'a._domainkey.example.com' }],
  [/domain/, { domain: 'news@example.com' }],
])('refuses what could give no valid signature: %s', (cause, options) => {
  expect(() => checkDkim({ privateKey: pem(rsa.privateKey), selector: 's', ...options })).toThrow(cause);
});
