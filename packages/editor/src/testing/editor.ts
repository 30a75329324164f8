import { realpathSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { expect, onTestFinished } from 'vitest';
import {
  createConnection,
  type InitializeParams,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { campaignFolder, type Files } from '../../../campaign/src/testing/campaign-folder';
import { serve } from '../server';
import { Client } from './client';

export const SHOP: Files = {
  'campaign.yaml': `html: mail.htm
subject: Hello
library: content
profile: { file: list.csv, columns: { POINTS: number, JOINED: timestamp } }
tables: { PRODUCTS: { file: products.csv, columns: { PRICE: number } } }
links: links.csv
variables: { PROMO: SPRING }
`,
  'list.csv': 'EMAIL_ADDRESS_,NAME,POINTS,JOINED\nann@example.com,Ann,1200,2024-05-01\n',
  'products.csv': 'SKU,TITLE,PRICE\nA1,Cap,12.50\n',
  'links.csv': 'LINK_NAME,LINK_URL\nSale,https://example.com/sale\nHelp desk,https://example.com/help\n',
  'mail.htm': '<#include "cms://contentlibrary/parts.htm"><@button label=greeting/>',
  'content/parts.htm': `<#-- A link that looks like one. -->
<#macro button label colour="red">\${label}\${colour}</#macro>
<#function twice n><#return n * 2></#function>
<#assign greeting = "Hi">`,
  'content/lib/ui.htm': '<#macro card title>${title}</#macro><#assign width = 600>',
};

/** A server in this process, behind real streams, on a folder that lasts for one test. It must log no fault. */
export async function editorOn(files: Files, params: Partial<InitializeParams> = {}): Promise<Client> {
  const [toServer, fromServer] = [new PassThrough(), new PassThrough()];
  const client = new Client(realpathSync(campaignFolder(files)), fromServer, toServer);
  serve(createConnection(new StreamMessageReader(toServer), new StreamMessageWriter(fromServer)));
  onTestFinished(async () => {
    await client.connection.sendRequest('shutdown');
    expect(client.faults).toEqual([]);
  });
  await client.initialize(params);
  return client;
}

/** Writes a text in which `¦` marks the cursor, and gives that offset. */
export function typeIn(client: Client, name: string, marked: string): number {
  client.write(name, marked.replace('¦', ''));
  return marked.indexOf('¦');
}
