import * as z from 'zod/mini';
import { about, asWritten, count, name } from '../config/schema-parts';

const fileSettings = {
  file: z
    .string()
    .check(
      z.minLength(1),
      z.describe('A CSV, TSV, JSON, JSON Lines or .xlsx file. It may be packed as .gz or .zip.'),
    ),
  sheet: about('The sheet of an .xlsx file. By default the first that is visible.', name),
  unpackedMegabytes: about(
    'The most that an archive or workbook may unpack to.',
    z.union([count, z.string().check(z.regex(/^[1-9]\d*$/))]),
  ),
  columns: about(
    'The types of columns. Any other CSV column is text, except RIID_ and those that end in _DATE_.',
    z.record(z.string(), z.enum(['text', 'number', 'timestamp'])),
  ),
  encoding: about('Such as windows-1250 or shift_jis. UTF-8, UTF-16 and Windows-1252 are recognised.', name),
  separator: about('What separates cells. By default it is recognised.', z.enum([',', ';', 'tab', '|'])),
  headerLine: about('The line that holds the column names. By default it is recognised.', count),
  decimal: about('The decimal mark, which settles numbers such as 1,234.', z.enum(['point', 'comma'])),
  dateOrder: about('Settles dates such as 03/04/2026.', z.enum(['DMY', 'MDY', 'YMD'])),
  timeZone: about("The zone of timestamps that name none. By default the campaign's.", name),
};

const tableSettings = {
  ...fileSettings,
  aliases: about('Further names for columns, as in email: EMAIL_ADDRESS_.', z.record(z.string(), name)),
  defaults: about('What stands in for NULL, by column.', z.record(z.string(), asWritten)),
  required: about('The columns that are never NULL.', z.array(name)),
};

export const linkTable = z.strictObject(fileSettings);

export const table = z.strictObject(tableSettings);

export const extension = z.strictObject({
  ...tableSettings,
  key: about('The column that it shares with the profile. By default RIID_.', name),
});

export const profile = z.strictObject({
  ...tableSettings,
  alias: about('What templates call the recipient. By default profile.', name),
  addressColumn: about('The column that mail goes to. By default EMAIL_ADDRESS_, or else EMAIL.', name),
  variables: about("The columns that give each recipient's own dynamic variables.", z.array(name)),
});

export type FileSettings = z.infer<typeof linkTable>;

export type TableSettings = z.infer<typeof table>;

/** `links: links.csv` is short for `links: { file: links.csv }`. */
export function longForm<Settings extends FileSettings>(
  entry: string | Settings,
): Partial<Settings> & FileSettings {
  return typeof entry === 'string' ? ({ file: entry } as Settings) : entry;
}
