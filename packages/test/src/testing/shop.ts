import { campaignFolder, type Files } from '../../../campaign/src/testing/campaign-folder';

const CONFIG = `subject: Hi \${profile.NAME}
html: body.html
library: content
profile:
  file: list.csv
  columns: { POINTS: number, JOINED: timestamp }
extensions:
  CLUB: { file: club.csv, columns: { RENEWS: timestamp } }
tables:
  STORES: { file: stores.csv, columns: { OPENED: timestamp } }
variables: { CODE: VIP50 }
`;

const FILES = {
  'campaign.yaml': CONFIG,
  'body.html': '<p>Hello</p>',
  'content/footer.htm': '<footer>Bye</footer>',
  'list.csv': `RIID_,EMAIL_ADDRESS_,EMAIL_PERMISSION_STATUS_,NAME,TIER,CITY,POINTS,JOINED
1,a@example.com,I,Ann Lee,gold,Oslo,120,2024-03-05
2,b@example.com,I,Bo Berg,silver,Rome,40,2025-06-07
3,c@example.com,O,Cy Holm,silver,Oslo,7,2023-01-02
`,
  'club.csv': 'RIID_,LEVEL,RENEWS\n1,2,2026-05-01\n2,1,2026-07-01\n',
  'stores.csv':
    'CITY,URL,OPENED\nOslo,https://example.com/oslo,2020-01-01\nRome,https://example.com/rome,2021-01-01\nBern,,\n',
};

/** A small campaign's folder, with these files in place of its own. It lasts for one test. */
export function shop(files: Files = {}): string {
  return campaignFolder({ ...FILES, ...files });
}

export function configWith(from: string, to: string): string {
  return CONFIG.replace(from, to);
}
