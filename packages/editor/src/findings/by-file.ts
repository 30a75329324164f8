import { isAbsolute } from 'node:path';
import type { Examination, Finding } from '@rplkit/check';
import { canonical } from '../workspace/documents';
import type { Project } from '../workspace/project';

const grouped = new WeakMap<Examination, Map<string, Finding[]>>();

/** By file. One about a link's URL or the like has none, and goes to campaign.yaml. */
export function findingsOf(examination: Examination, { campaign }: Project): Map<string, Finding[]> {
  const known = grouped.get(examination);
  if (known) return known;
  const byFile = new Map<string, Finding[]>();
  grouped.set(examination, byFile);
  for (const [document, findings] of examination.findings()) {
    const file = isAbsolute(document) ? canonical(document) : campaign;
    if (file !== undefined) byFile.set(file, [...(byFile.get(file) ?? []), ...findings]);
  }
  return byFile;
}
