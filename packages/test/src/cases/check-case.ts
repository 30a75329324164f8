import {
  type CampaignOutline,
  Columns,
  type DataSourceOutline,
  type KeyPath,
  readTimestamp,
  type YamlFile,
} from '@rplkit/campaign';
import { didYouMean, findTimeZone, isFullPath, resolvePath, UTC } from '@rplkit/engine';
import type { Cells } from '../run/input';
import type { Case } from './case';
import { complaintAboutSelector } from './selectors';

const CONTENT_KEYS = ['subject', 'html', 'text', 'links', 'select'] as const;

type Refuse = (path: KeyPath, description: string) => never;

/** Refuses what would make a case test something else than it says, or nothing. Gives it with its date in full. */
export function checkCase(written: Case, outline: CampaignOutline, yaml: YamlFile, index: number): Case {
  const refuse: Refuse = (path, description) => {
    throw yaml.keyError([index, ...path], description);
  };
  checkNames(written, outline, refuse);
  checkExpectation(written, refuse);
  if (written.now === undefined) return written;
  const zone = findTimeZone(outline.engineOptions.timeZone ?? 'UTC') ?? UTC;
  const now = readTimestamp(written.now, { zone, dateOrder: undefined });
  if (now instanceof Date) return { ...written, now: now.toISOString() };
  return refuse(['now'], `${written.now} ${now.complaint}. Write it as 2026-03-01 09:00.`);
}

function checkNames(written: Case, outline: CampaignOutline, refuse: Refuse): void {
  const sourceAt = (key: 'extensions' | 'tables', name: string): DataSourceOutline => {
    const names = outline[key].map((source) => source.name);
    const complaint = `The campaign has no ${name} among its ${key}.${didYouMean(name, names)}`;
    return outline[key][names.indexOf(name)] ?? refuse([key, name], complaint);
  };
  const checkCells = (cells: Cells, { name, columns }: DataSourceOutline, path: KeyPath): void => {
    const known = new Columns(columns);
    const unknown = Object.keys(cells).find((column) => known.indexOf(column) < 0);
    const names = columns.map((column) => column.name);
    if (unknown !== undefined)
      refuse([...path, unknown], `${name} has no column ${unknown}.${didYouMean(unknown, names)}`);
  };
  checkCells(written.profile ?? {}, outline.profile, ['profile']);
  for (const [name, cells] of Object.entries(written.extensions ?? {}))
    checkCells(cells, sourceAt('extensions', name), ['extensions', name]);
  for (const [name, rows] of Object.entries(written.tables ?? {})) {
    const table = sourceAt('tables', name);
    rows.forEach((cells, index) => checkCells(cells, table, ['tables', name, index]));
  }
  for (const name of Object.keys(written.variables ?? {})) {
    const hint = didYouMean(name, [...outline.variables.keys()]) || ' Declare it in campaign.yaml.';
    if (!outline.variables.has(name))
      refuse(['variables', name], `The campaign has no variable ${name}.${hint}`);
  }
  for (const path of Object.keys(written.documents ?? {})) {
    if (!isDocumentPath(path))
      refuse(['documents', path], 'Give a full path, such as cms://contentlibrary/footer.htm, or a URL.');
  }
}

function isDocumentPath(path: string): boolean {
  try {
    return isFullPath(path) && resolvePath(path) !== '';
  } catch {
    return false;
  }
}

function checkExpectation({ expect }: Case, refuse: Refuse): void {
  const { status = 'rendered', reason, select = {} } = expect;
  if (Object.values(expect).every((value) => value === false))
    refuse(['expect'], 'This case expects nothing. Say at least status: rendered.');
  if (reason !== undefined && status === 'rendered')
    refuse(
      ['expect', 'reason'],
      'Only a skipped or failed message has a reason. Add status: skipped or failed.',
    );
  for (const key of CONTENT_KEYS) {
    const wanted = expect[key];
    if (wanted !== undefined && status !== 'rendered')
      refuse(['expect', key], `A ${status} message has no content.`);
    if (typeof wanted === 'object' && Object.keys(wanted).length === 0)
      refuse(['expect', key], `${key} expects nothing.`);
  }
  for (const selector of Object.keys(select)) {
    const complaint = complaintAboutSelector(selector);
    if (complaint) refuse(['expect', 'select', selector], complaint);
  }
}
