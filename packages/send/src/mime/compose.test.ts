import fc from 'fast-check';
import { simpleParser } from 'mailparser';
import MailComposer from 'nodemailer/lib/mail-composer';
import { expect, test } from 'vitest';
import { failedMessage } from '../render/encode';
import { composeMail } from './compose';

async function compose(parts, options?) {
  const message = {
    ...failedMessage(7, ''),
    status: 'rendered',
    to: 'ann@example.com',
    from: { name: 'Shop', address: 'news@example.com' },
    subject: 'Hi',
    html: '<p>Hello</p>',
    ...parts,
  };
  const mail = composeMail(message, 'send', new Date(0), options);
  const raw = Buffer.from(mail.bytes).toString();
  const parsed = await simpleParser(raw, { keepCidLinks: true, skipHtmlToText: true, skipTextToHtml: true });
  return { ...mail, raw, parsed, headers: parsed.headerLines.map(({ key }) => key).sort() };
}

test('is multipart/alternative, in ASCII, with text made from the HTML', async () => {
  const { raw, parsed } = await compose({
    from: { name: 'Café, "Zoë"', address: 'news@example.com' },
    subject: 'Grüße 🎉',
    html: '<head><title>T</title><style>p{}</style></head><div style="display:none">teaser</div><h1>Größe</h1><table><tr><td>A</td><td><a href="https://example.com/b">B</a></td></tr></table>',
  });
  expect(raw).toMatch(/^[ -~\r\n]+$/);
  expect(raw).toMatch(/multipart\/alternative.*text\/plain.*text\/html/s);
  expect(parsed).toMatchObject({
    subject: 'Grüße 🎉',
    from: { value: [{ name: 'Café, "Zoë"', address: 'news@example.com' }] },
    messageId: '<send.7@example.com>',
    text: 'Größe\n\nA\nB [https://example.com/b]',
  });
});

test('the text keeps the words of an image, but not its address', async () => {
  const html =
    '<a href="https://example.com/"><img src="a.png" alt="Shop now"></a><img src="pixel.gif"><img hidden alt="x">';
  expect((await compose({ html })).parsed.text).toBe('Shop now [https://example.com/]');
});

test("uses the campaign's own text, alone when there is no HTML", async () => {
  expect((await compose({ text: 'Own\rtext' })).parsed.text).toBe('Own\ntext');
  expect((await compose({ text: 'Own', html: null })).raw).not.toContain('multipart');
});

test.each(['=?utf-8?q?Bcc=3A?=', 'x'.repeat(2000)])(
  'keeps an awkward subject as it is: %#',
  async (subject) => {
    expect((await compose({ subject })).parsed.subject).toBe(subject);
  },
);

test('offers one-click unsubscribe with an https link, and only then', async () => {
  const both = await compose({
    unsubscribeLink: 'https://example.com/u?a=<b>\r\nX: 1',
    unsubscribeMailbox: 'off@example.com',
  });
  expect(both.raw).toContain(
    'List-Unsubscribe: <https://example.com/u?a=%3Cb%3EX:%201>,\r\n <mailto:off@example.com>\r\n',
  );
  expect(both.raw).toContain('List-Unsubscribe-Post: List-Unsubscribe=One-Click\r\n');

  const plain = await compose({ unsubscribeLink: 'http://example.com/u' });
  expect([plain.headers.filter((key) => key.startsWith('list')), plain.warnings]).toEqual([
    ['list-unsubscribe'],
    [expect.stringContaining('https')],
  ]);
  const unusable = await compose({ unsubscribeLink: 'not a link' });
  expect([unusable.raw.includes('List-'), unusable.warnings.length]).toEqual([false, 1]);
});

test('refuses a second address', async () => {
  await expect(compose({ to: 'a@example.com, b@example.com' })).rejects.toThrow(/not one e-mail address/);
});

test('no text adds a header, an address or an overlong line', async () => {
  const pieces = [
    '\r',
    '\n',
    '\r\n\r\n',
    '\0',
    '\u2028',
    'Bcc: x@example.com',
    ',',
    '"',
    '\\',
    '<y@example.com>',
    '=?utf-8?q?a?=',
    'é',
    ' ',
    'x'.repeat(600),
    ' '.repeat(200),
  ];
  const text = fc.array(fc.constantFrom(...pieces)).map((parts) => `a${parts.join('')}`);
  const { headers } = await compose({ headers: { 'X-Note': 'a' } });
  const holds = fc.asyncProperty(text, text, text, async (subject, name, html) => {
    const mail = await compose({
      subject,
      html,
      toName: name,
      from: { name, address: 'news@example.com' },
      headers: { 'X-Note': subject },
      attachments: [{ name, base64: 'YQ==' }],
    });
    expect(mail.parsed.to).toMatchObject({ value: [{ address: 'ann@example.com' }] });
    expect(mail.parsed.attachments.map(({ content }) => String(content))).toEqual(['a']);
    expect(mail.raw).not.toMatch(/\n +\r/);
    expect(mail.headers).toEqual(headers);
    expect(mail.parsed.from!.value.map(({ address }) => address)).toEqual(['news@example.com']);
    expect(mail.envelope).toEqual({ from: 'news@example.com', to: 'ann@example.com' });
    expect(mail.raw.split('\r\n').filter((line) => line.length > 998 || /[\r\n\0]/.test(line))).toEqual([]);
  });
  await fc.assert(holds, { seed: 1, numRuns: 60 });
});

test('any text comes back from an independent parser as it went in', async () => {
  const pieces = [
    '\r',
    '\n',
    '\r\n',
    ' ',
    '\t',
    '=',
    '=20',
    '.',
    '~',
    '\x7f',
    '\x1f',
    '\0',
    'é',
    '🎉',
    '<',
    '>',
  ];
  const runs = fc.integer({ min: 1, max: 80 }).map((length) => 'x'.repeat(length));
  const boundary = fc.constant('\n----=_alternative-send--\n');
  const text = fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 8 },
        { arbitrary: runs, weight: 4 },
        boundary,
      ),
      { maxLength: 30, size: 'max' },
    )
    .map((parts) => `a${parts.join('')}`);
  const holds = fc.asyncProperty(text, text, async (text, html) => {
    const { raw, parsed } = await compose({ text, html });
    expect([parsed.text, parsed.html]).toEqual([text, html].map((part) => part.replace(/\r\n?/g, '\n')));
    expect(raw.split('\r\n').filter((line) => !/^([\t -~]{0,75}[!-~])?$/.test(line))).toEqual([]);
  });
  await fc.assert(holds, { seed: 1, numRuns: 150 });
});

test('a body may outgrow the buffer, even when every byte is escaped', async () => {
  for (const html of ['ÿ'.repeat(30_000), '€'.repeat(30_000)]) {
    expect((await compose({ html })).parsed).toMatchObject({ html, text: html });
  }
});

test("the headers are those of nodemailer's own composer", async () => {
  const words = fc.array(fc.constantFrom('Ann', ' Lee', 'é', 'Ж', '"', ',', '.', ' x'.repeat(20)), {
    maxLength: 6,
  });
  const text = words.map((parts) => parts.join('').trim());
  const address = fc.constantFrom(
    'a+b@example.com',
    'Ann@Example.COM',
    'a@bücher.example',
    'zoë@bücher.example',
  );
  const mailbox = fc.record({ name: text, address });
  const holds = fc.asyncProperty(mailbox, mailbox, mailbox, text, async (from, to, replyTo, subject) => {
    const { raw, envelope } = await compose({ from, to: to.address, toName: to.name, replyTo, subject });
    const root = new MailComposer({ from, to, replyTo, subject, text: 'a' }).compile();
    expect(raw.split('Message-ID:')[0]).toBe(root.buildHeaders().split('Message-ID:')[0]);
    expect({ from: envelope.from, to: [envelope.to] }).toEqual(root.getEnvelope());
  });
  await fc.assert(holds, { seed: 1, numRuns: 60 });
});

test('bcc and the return path are in the envelope, and in the headers of a file alone', async () => {
  const parts = { bcc: ['log@bücher.example', 'ANN@example.com'], returnPath: 'bounce+7@example.com' };
  const sent = await compose(parts);
  expect(sent.envelope).toEqual({
    from: parts.returnPath,
    to: 'ann@example.com',
    bcc: ['log@xn--bcher-kva.example'],
  });
  expect(sent.raw).not.toMatch(/log@|bounce/);
  const file = await compose(parts, { isFile: true });
  expect(file.raw).toBe(
    `Return-Path: <bounce+7@example.com>\r\nBcc: log@xn--bcher-kva.example\r\n${sent.raw}`,
  );
});

test("a campaign's headers keep their spelling and their syntax", async () => {
  const headers = { 'X-MC-Tags': '{"a": "b"}', 'List-Id': 'Café <news.example.com>', 'X-Empty': ' ' };
  const { raw } = await compose({ headers });
  expect(raw).toMatch(
    /^X-MC-Tags: \{"a": "b"\}\r\nList-Id: =\?UTF-8\?Q\?Caf=C3=A9\?= <news.example.com>\r\nFrom:/,
  );
});

test('attachments lie beside the text, and images beside the HTML', async () => {
  const file = (name, size, cid?) => ({
    name,
    cid,
    base64: Buffer.from(Array.from({ length: size }, (_, at) => at * 7)).toString('base64'),
  });
  const attachments = [
    file('logo.png', 57, 'logo@x'),
    file('Größe "1".pdf', 1000),
    file('a.ics', 3),
    file('b.csv', 114),
    file('c.eml', 0),
  ];
  const { raw, parsed } = await compose({ html: '<img src="cid:logo@x" alt="Shop">', attachments });
  expect(raw.match(/(?<=^Content-Type: )[\w/-]+(; charset=utf-8)?/gm)).toEqual([
    ...['multipart/mixed', 'multipart/alternative', 'text/plain; charset=utf-8'],
    ...['multipart/related', 'text/html; charset=utf-8', 'image/png'],
    ...['application/pdf', 'text/calendar; charset=utf-8', 'text/csv', 'application/octet-stream'],
  ]);
  expect(
    parsed.attachments.map(({ filename: name, cid, content }) => ({
      name,
      cid,
      base64: content.toString('base64'),
    })),
  ).toEqual(attachments);
  expect(parsed.attachments.map(({ contentDisposition }) => contentDisposition).slice(0, 2)).toEqual([
    'inline',
    'attachment',
  ]);
  expect(raw).not.toMatch(/.{79}/);
});
