import { expect, test, vi } from 'vitest';
import { loadCampaign } from '../load-campaign';
import { campaignFolder, messagesOf, outcomes, renderAll } from '../testing/campaign-folder';

const filesOf = (yaml, text, more = {}) => ({
  'campaign.yaml': `${yaml}\ntext: body.txt${/^profile/m.test(yaml) ? '' : '\nprofile: list.csv'}`,
  'body.txt': text,
  'list.csv': 'RIID_,EMAIL,LANG,CODE\n1001,a@example.com,de,007\n1002,b@example.com,en,',
  ...more,
});
const texts = async (files) => (await messagesOf(files)).map(({ text, reason }) => text ?? reason);

test('a variable gives its output, from campaign.yaml or from a file', async () => {
  const market = '<#if LANG == "de">at<#else>ie</#if>';
  const body = '${(A == "at")?string} ${DynamicVariable.B?upper_case}. ${B?exec}';
  const files = filesOf(`variables: { A: '${market}', B: { file: v/b } }`, body, {
    'v/b': `${market} \r\n\r\n`,
  });
  expect(await texts(files)).toEqual(['true AT. at', 'false IE. ie']);
});

test('it runs once for all parts of a message', async () => {
  const next = vi.fn(() => next.mock.calls.length);
  const files = filesOf(
    "variables: { N: '${next()}', UNREAD: '<#fail>' }\nsubject: ${N}\nheaders: { X: '${N}' }",
    '${N}${N}',
  );
  const messages = await renderAll(await loadCampaign(campaignFolder(files), { methods: { next } }));
  expect(messages.map(({ subject, headers, text }) => `${subject}${headers!.X}${text}`)).toEqual([
    '1111',
    '2222',
  ]);
});

test('text, and what does not parse, is never run', async () => {
  const [message] = await messagesOf(
    filesOf(
      "variables:\n  A: { text: '${1}' }\n  B: 'for ${ only'\n  C: { text: }",
      '${A} ${A?exec} ${B}${C}',
    ),
  );
  expect(message.text).toBe('${1} ${1} for ${ only');
  expect(message.warnings).toMatchObject([{ code: 'variable-not-rpl', document: 'campaign.yaml', line: 3 }]);
});

test.each([
  ["A: 'x${1 / 0}'", /^campaign.yaml:2:\d+: /],
  ['A: { file: a.htm }', /^a.htm:2:3: /],
  ["A: '${B}'\n  B: '${A}'", /^campaign.yaml:3:9: .*A → B → A/],
])('an error in %j has its place', async (variables, reason) => {
  const [message] = await messagesOf(
    filesOf(`variables:\n  ${variables}\nsubject: \${A}`, '', { 'a.htm': '\n${a.b}' }),
  );
  expect(message.reason).toMatch(reason);
  expect(message.error!.chain.at(-1)!.document).toBe('campaign.yaml');
});

test("a column gives a recipient's own value, as text, and an empty cell leaves the default", async () => {
  const yaml =
    "profile: { file: list.csv, variables: [CODE, NOTE], columns: { CODE: number } }\nvariables: { CODE: '${LANG}', ALL: '[${CODE}]' }";
  const files = filesOf(yaml, '${CODE} ${ALL} ${DynamicVariable.NOTE}${NOTE?exec}', {
    'list.csv': 'LANG,code,NOTE\nde,007,${1}\nen,,',
  });
  expect(await texts(files)).toEqual(['007 [007] ${1}${1}', 'en [en] ']);
  expect(await outcomes(filesOf('profile: { file: list.csv, variables: [COD] }', ''))).toEqual([
    expect.stringMatching(/^refused: campaign.yaml:1:40: .*no column COD/),
  ]);
});

test("a host gives a recipient's own values with the recipient or the render", async () => {
  const campaign = await loadCampaign(
    campaignFolder(filesOf('variables: { A: a, B: b }', '${A} ${B} ${DynamicVariable.C!"-"}')),
  );
  const recipient = structuredClone(campaign.recipient(1, {}, { A: '<#stop>', C: '' }));
  expect((await campaign.render(recipient)).text).toBe('<#stop> b ');
  expect((await campaign.render(recipient, { variables: { B: '${A}' } })).text).toBe('<#stop> ${A} ');
  expect((await campaign.render(campaign.recipient(2, {}))).text).toBe('a b -');
});

test('tracking is encoded, and stands before the fragment', async () => {
  const yaml = "name: a & é\nlinks: links.csv\ntracking: { src: 007, c: '${campaign.name}', id: '${RIID_}' }";
  const files = filesOf(yaml, '${clickthrough("A")}', {
    'links.csv': 'LINK_NAME,LINK_URL\nA,https://example.com/?x=1#top',
  });
  expect((await texts(files))[0]).toBe('https://example.com/?x=1&src=007&c=a%20%26%20%C3%A9&id=1001#top');
});

test('debug is false in a send, and from a snapshot', async () => {
  const folder = campaignFolder(filesOf('environment: { debug: true }', '${environment.debug?string}'));
  const proof = await loadCampaign(folder);
  const all = [
    proof,
    await loadCampaign(folder, {}, { sending: true }),
    await loadCampaign(await proof.snapshot()),
  ];
  const messages = await Promise.all(all.map((campaign) => campaign.render(campaign.recipient(1, {}))));
  expect(messages.map(({ text }) => text)).toEqual(['true', 'false', 'false']);
});

test.each([
  ['${profile.N?c}', 'write profile: { file: list.csv, columns: { N: number } }.'],
  ['${n + 1 - 1 * n}', 'columns: { N: number } }.'],
  ['${DAY?string("d MMM")}', 'columns: { DAY: timestamp } }.'],
  ['<#data T as t><#fields P>${t.P * 2}</#data>', 'set columns: { P: number } under tables.T.'],
  ['${NAME * 2}', 'Convert it with ?number.'],
])('the advice on %s', async (text, advice) => {
  const more = { 'list.csv': 'N,DAY,NAME\n12,2026-01-02,Ann', 't.csv': 'P\n9.5' };
  const [reason] = await outcomes(filesOf('tables: { T: { file: t.csv } }', text, more));
  expect(reason.slice(-advice.length)).toBe(advice);
});

test('$lookup(…)$ in any output warns', async () => {
  const [{ warnings }] = await messagesOf(
    filesOf('subject: Hi $LOOKUP(NAME)$', '$5 or $lookup\n<#include "a.txt">', { 'a.txt': '$lookup(A)$' }),
  );
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^campaign.yaml:1:13: \$LOOKUP\(NAME\)\$ goes out .* write \$\{NAME\}/),
    expect.stringMatching(/^body.txt:1:1: \$lookup\(A\)\$/),
  ]);
});
