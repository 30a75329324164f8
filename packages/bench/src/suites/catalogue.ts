import type { Figure } from '../figure';
import { finishedMails } from '../mails';
import { benchmarkSend } from '../send';
import { editor } from './editor';
import { compileGrowth, lookupGrowth, xmlGrowth } from './growth';
import { largeTables } from './large-tables';
import { memory } from './memory';
import { offerMail, offerMailVariants, ownXml, rules, sharedFeed, transform } from './races';
import { startUp } from './start-up';
import { awaitedLookups } from './waiting';

export interface Suite {
  readonly name: string;
  readonly title: string;
  readonly run: () => Figure[] | Promise<Figure[]>;
  readonly onlyWhenNamed?: boolean;
}

export const SUITES: readonly Suite[] = [
  { name: 'offer', title: 'A 27 KB offer mail', run: offerMail },
  {
    name: 'variants',
    title: 'That mail written in other ways: speed against FreeMarker',
    run: offerMailVariants,
  },
  { name: 'feed', title: 'One 200-item feed through XSLT for every recipient', run: sharedFeed },
  { name: 'transform', title: 'That transform with no reuse of results', run: transform },
  { name: 'own-xml', title: 'A different 20-item XML for each recipient', run: ownXml },
  { name: 'rules', title: '200 KB of rules with ten lookups', run: rules },
  { name: 'start-up', title: '`rpl render` as a whole process, against `node -e 0`', run: startUp },
  { name: 'lookups', title: 'Time against the size of a table', run: lookupGrowth },
  { name: 'waiting', title: 'Lookups that are awaited', run: awaitedLookups },
  { name: 'xml-growth', title: 'Time for 20,000 items against 2,000', run: xmlGrowth },
  { name: 'compile', title: 'Compile time against the size of a template', run: compileGrowth },
  { name: 'editor', title: 'The language server on 220 KB of rules', run: editor },
  { name: 'memory', title: 'A million renders, each with its own XML and `?exec` text', run: memory },
  {
    name: 'mails',
    title: 'Finished MIME mails from a JSON Lines list',
    run: finishedMails,
    onlyWhenNamed: true,
  },
  {
    name: 'large-tables',
    title: 'A million recipients with a million-row table',
    run: largeTables,
    onlyWhenNamed: true,
  },
  { name: 'send', title: '`rpl send` to a file', run: benchmarkSend, onlyWhenNamed: true },
];
