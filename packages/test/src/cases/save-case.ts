import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CampaignOptions, fileError } from '@rplkit/campaign';
import { Rig } from '../run/rig';
import type { Input } from '../run/input';
import { openSubject } from '../run/subject';
import type { Case } from './case';
import { readCases, testsFolder } from './read-cases';
import { runCases } from './run-cases';
import { SNAPSHOT_FOLDER, Snapshots } from './snapshots';
import { caseAsYaml } from './write-case';

const FILE = 'saved.yaml';

/**
 * Adds a case to tests/saved.yaml that holds a recipient's message to what it now is, and gives that file.
 * For a message that fails, the case asks that it render.
 */
export async function saveCase(
  path: string,
  engine: CampaignOptions,
  name: string,
  input: Input,
): Promise<string> {
  const subject = await openSubject(path, engine);
  const folder = testsFolder(subject.outline);
  const file = join(folder, FILE);
  if (readCases(subject.outline).some((one) => one.case.name === name && one.placeOf().document === file))
    throw fileError('config', file, 'It has a case of that name already. Choose another.');
  const { status, reason } = (await (await Rig.load(subject, 'branches')).run(input)).message;
  const expectations: Record<typeof status, Case['expect']> = {
    rendered: { snapshot: true },
    skipped: { status: 'skipped', ...(reason && { reason }) },
    failed: { status: 'rendered' },
  };
  mkdirSync(folder, { recursive: true });
  const gap = existsSync(file) ? (readFileSync(file, 'utf8').endsWith('\n') ? '\n' : '\n\n') : '';
  appendFileSync(file, gap + caseAsYaml({ name, ...input, expect: expectations[status] }));
  const saved = readCases(subject.outline).filter(
    (one) => one.case.name === name && one.placeOf().document === file,
  );
  await runCases(subject, saved, new Snapshots(join(folder, SNAPSHOT_FOLDER), true));
  return file;
}
