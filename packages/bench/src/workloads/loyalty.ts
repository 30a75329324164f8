import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ROWS_PER_WRITE = 10_000;
/** A prime, so that stepping by it visits every row once, in an order unlike the list's. */
const STRIDE = 7919;
const TIERS = ['bronze', 'silver', 'gold'];
const TYPES = 'columns: { POINTS: number, JOINED: timestamp }';
const BODY =
  '${LOYALTY.TIER}, ${LOYALTY.POINTS} points since ${LOYALTY.JOINED?string("yyyy")}, card ${LOYALTY.CARD}';

/** Two campaigns over the same files: one joins the table to the list, and one looks rows up in it. */
export interface LoyaltyCampaigns {
  readonly extension: string;
  readonly lookup: string;
}

export function writeLoyaltyCampaigns(folder: string, rows: number): LoyaltyCampaigns {
  mkdirSync(folder, { recursive: true });
  writeRows(
    join(folder, 'list.csv'),
    'RIID_,EMAIL_ADDRESS_,FIRST_NAME',
    rows,
    (id) => `${id},user${id}@example.com,Name${id}`,
  );
  writeRows(join(folder, 'loyalty.csv'), 'RIID_,TIER,POINTS,JOINED,CARD,STORE,CITY,ADVISER', rows, (row) =>
    loyaltyLine(((row * STRIDE) % rows) + 1),
  );
  const campaign = (name: string, key: string, body: string): string => {
    const own = join(folder, name);
    mkdirSync(own);
    writeFileSync(join(own, 'body.html'), `<p>Hello \${profile.FIRST_NAME}: ${body}</p>\n`);
    const yaml = `html: body.html\nprofile: ../list.csv\n${key}: { LOYALTY: { file: ../loyalty.csv, ${TYPES} } }\n`;
    writeFileSync(join(own, 'campaign.yaml'), yaml);
    return own;
  };
  const lookup = `<#data LOYALTY as LOYALTY><#filter RIID_ = RIID_><#fields TIER POINTS JOINED CARD>${BODY}</#data>`;
  return {
    extension: campaign('extension', 'extensions', BODY),
    lookup: campaign('lookup', 'tables', lookup),
  };
}

export function cardOf(id: number): string {
  return `C-${String(id).padStart(10, '0')}`;
}

function loyaltyLine(id: number): string {
  const joined = `20${10 + (id % 15)}-0${1 + (id % 9)}-1${id % 10}`;
  return [
    id,
    TIERS[id % 3],
    (id * 37) % 9000,
    joined,
    cardOf(id),
    `Store ${id % 400}`,
    `Town ${id % 9000}`,
    `Adviser ${id % 70}`,
  ].join();
}

function writeRows(path: string, header: string, rows: number, lineOf: (row: number) => string): void {
  writeFileSync(path, `${header}\n`);
  for (let done = 0; done < rows; done += ROWS_PER_WRITE) {
    const length = Math.min(ROWS_PER_WRITE, rows - done);
    appendFileSync(path, Array.from({ length }, (_, index) => `${lineOf(done + index + 1)}\n`).join(''));
  }
}
