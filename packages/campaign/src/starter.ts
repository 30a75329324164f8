import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError } from './file-error';

const CONFIG = `version: 1
name: welcome
from: Example Shop <news@example.com>
subject: Welcome<#if profile.FIRST_NAME?has_content>, \${profile.FIRST_NAME}</#if>!
html: body.html

# Mails each address once, and none that opted out in any row.
duplicates: skip

# cms://contentlibrary/footer.htm is content/footer.htm.
library: content
locale: en_US
timeZone: UTC

# HTML-escapes what the HTML part prints. Remove it for templates that escape by themselves.
autoEscape: true

# A column is text unless it is declared here. An empty cell is NULL.
profile:
  file: recipients.csv
  columns: { POINTS: number, JOINED: timestamp }
  required: [JOINED]

variables:
  PROMO: WELCOME10

environment:
  unsubscribelink: https://example.com/unsubscribe?id=\${profile.RIID_?c}
`;

const BODY = `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Welcome</title>
</head>
<body style="max-width: 560px; margin: 32px auto; padding: 0 16px; font: 16px/1.5 Arial, sans-serif; color: #222">
  <h1>Hello<#if profile.FIRST_NAME?has_content> \${profile.FIRST_NAME}</#if>,</h1>
  <p>Thank you for joining us on \${profile.JOINED?string("MMMM d, yyyy")}.</p>
  <#if profile.POINTS?isnull>
  <p>Your first order earns your first points.</p>
  <#else>
  <p>You have \${profile.POINTS} points.</p>
  </#if>
  <p>Take 10% off your next order with the code <strong>\${PROMO}</strong>.</p>
  <#include "cms://contentlibrary/footer.htm">
</body>
</html>
`;

const FOOTER = `<p style="font-size: 13px; color: #666">
  Sent to \${profile.EMAIL_ADDRESS_}. <a href="\${environment.unsubscribelink}">Unsubscribe</a>
</p>
`;

const RECIPIENTS = `RIID_,EMAIL_ADDRESS_,FIRST_NAME,POINTS,JOINED
1001,sample1@example.com,Alex,1250,2026-01-15
1002,sample2@example.com,Zoë,80,2026-02-03
1003,sample3@example.com,,,2026-02-20
`;

const TESTS = `# rpl test runs these. Each starts from a row of the list, and may change its cells.
- name: a member with points sees them
  row: 1
  expect:
    subject: Welcome, Alex!
    html: { contains: ['1,250 points', WELCOME10] }
    links: { contains: unsubscribe?id=1001 }

- name: a member with no name or points is still welcomed
  profile: { FIRST_NAME: null, POINTS: null }
  expect:
    subject: Welcome!
    select: { h1: 'Hello,' }
    text: { contains: first points }
`;

const FILES = new Map([
  ['campaign.yaml', CONFIG],
  ['body.html', BODY],
  ['content/footer.htm', FOOTER],
  ['recipients.csv', RECIPIENTS],
  ['tests/welcome.yaml', TESTS],
]);

/** A send's journal and output hold recipients' data. */
const GITIGNORE = '.rpl/\n*.journal\n*.eml\n';

/** Writes a small campaign, and gives its files. */
export function writeStarter(folder: string): string[] {
  return writeCampaignFiles(folder, FILES);
}

/** Adds a .gitignore, and gives the files' names. If any of them is there already, it writes none. */
export function writeCampaignFiles(folder: string, texts: ReadonlyMap<string, string>): string[] {
  const taken = [...texts.keys(), 'campaign.yml'].find((name) => exists(join(folder, name)));
  if (taken) {
    throw fileError(
      'config',
      join(folder, taken),
      'This file exists, so nothing was written. Name a new folder.',
    );
  }
  const files = new Map(texts);
  if (!exists(join(folder, '.gitignore'))) files.set('.gitignore', GITIGNORE);
  for (const name of files.keys()) mkdirSync(dirname(join(folder, name)), { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text, { flag: 'wx' });
  return [...files.keys()];
}

// A link that leads nowhere counts too.
function exists(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}
