import { expect, test } from 'vitest';
import { outlineCampaign } from '../outline';
import { campaignFolder, messagesOf, outcomes } from '../testing/campaign-folder';
import { whyUnsendable } from '../unsendable';
import { messageText } from './message-text';

const filesOf = (yaml, list = 'RIID_,EMAIL,NAME\n1,a@example.com,Ann') => ({
  'campaign.yaml': `${yaml}\nhtml: body.html\nprofile: list.csv`,
  'body.html': '<p>Hi</p>',
  'list.csv': list,
});

test('the further headers are RPL, and data stays on one line', async () => {
  const yaml = `toName: \${NAME}
bcc: ['Archive <x@example.com>, y@example.com', '<#if NAME?has_content>z@example.com</#if>']
returnPath: b+\${RIID_?c}@example.com
headers: { X-Name: '\${NAME}', X-Id: 007 }
subject: \${environment.unsubscribemailbox}
environment: { unsubscribemailbox: 'off+\${RIID_?c}@example.com' }`;
  const [one, two] = await messagesOf(
    filesOf(yaml, 'RIID_,EMAIL,NAME\n1,a@example.com,"A\r\nBcc: c"\n2,b@example.com,'),
  );
  expect(one).toMatchObject({
    toName: 'A Bcc: c',
    bcc: ['x@example.com', 'y@example.com', 'z@example.com'],
    returnPath: 'b+1@example.com',
    headers: { 'X-Name': 'A Bcc: c', 'X-Id': '007' },
    subject: 'off+1@example.com',
    unsubscribeMailbox: 'off+1@example.com',
  });
  expect([two.toName, two.bcc, two.headers]).toEqual([
    undefined,
    ['x@example.com', 'y@example.com'],
    { 'X-Id': '007' },
  ]);
});

test.each(['bcc: ${NAME}', 'returnPath: ${NAME}'])('a field cannot add an address to %s', async (yaml) => {
  const [message] = await messagesOf(
    filesOf(yaml, 'EMAIL,NAME\na@example.com,"x@example.com, y@example.com"'),
  );
  expect(message).toMatchObject({ status: 'failed', error: { code: 'address', line: 1 } });
});

test('EMAIL_FORMAT_ T gets only the text', async () => {
  const list = 'EMAIL,Email Format\na@example.com,t\nb@example.com,H';
  const messages = await messagesOf(filesOf('', list));
  expect(messages.map(({ html, text }) => [html, text])).toEqual([
    [null, 'Hi'],
    ['<p>Hi</p>', null],
  ]);
  expect(messages.map(messageText)).toEqual(['Hi', 'Hi']);
  const [own] = await messagesOf({ ...filesOf('text: own.txt', list), 'own.txt': 'Own' });
  expect([own.html, own.text]).toEqual([null, 'Own']);
});

test.each([
  ['from: Shop', 'EMAIL\na@example.com', /campaign.yaml:1:7: from is "Shop"/],
  ['bcc: a@b', 'EMAIL\na@example.com', /:1:6: bcc is "a@b"/],
  ['environment: { unsubscribemailbox: stop }', 'EMAIL\na@example.com', /unsubscribemailbox is "stop"/],
  ['', 'Contact,Name\na@example.com,Ann', /:3:10: The list has no address column: it has Contact, Name\./],
])('%j with the list %j cannot be sent', async (yaml, list, message) => {
  const outline = await outlineCampaign(campaignFolder(filesOf(yaml, list)));
  expect(whyUnsendable(outline)).toMatchObject([
    { code: 'address', message: expect.stringMatching(message) },
  ]);
  expect(whyUnsendable(outline, { hostRecipients: true })).toHaveLength(yaml ? 1 : 0);
  expect((await outcomes(filesOf(yaml, list)))[0].startsWith('refused')).toBe(yaml !== '');
});
