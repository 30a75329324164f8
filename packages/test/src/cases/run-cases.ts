import { type Message, messageText } from '@rplkit/campaign';
import { RplError } from '@rplkit/engine';
import { faultsOf } from '../run/faults';
import { originOf } from '../run/origins';
import { Rig } from '../run/rig';
import type { Subject } from '../run/subject';
import type { Trial } from '../run/trial';
import type { CaseInFile, CaseResult, Failure } from './case';
import { contentMismatches, linkMismatches } from './content';
import type { Mismatch } from './mismatch';
import type { Expectation } from './schema';
import { selectorMismatches } from './selectors';
import type { Snapshots } from './snapshots';

export async function runCases(
  subject: Subject,
  cases: readonly CaseInFile[],
  snapshots: Snapshots,
): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  let shared: Rig | undefined;
  for (const one of cases) {
    const { name, documents, expect } = one.case;
    if (expect.snapshot) snapshots.claim(one.snapshotStem);
    const rig = documents
      ? await Rig.load(subject, 'output', documents)
      : (shared ??= await Rig.load(subject, 'output'));
    const failures = await rig.run(one.case).then(
      (trial) => failuresOf(trial, one, subject, snapshots),
      (error: unknown): Failure[] => {
        if (error instanceof RplError)
          return [{ message: error.description, diff: '', place: one.placeOf() }];
        throw error;
      },
    );
    results.push({ name, ...one.placeOf(), failures });
  }
  return results;
}

function failuresOf(trial: Trial, one: CaseInFile, subject: Subject, snapshots: Snapshots): Failure[] {
  const { message } = trial;
  const { expect } = one.case;
  const wrongEnding = complaintAboutEnding(message, expect);
  if (wrongEnding) {
    const origin = message.error ? subject.places.locate(message.error) : undefined;
    return [{ message: wrongEnding, diff: '', place: one.placeOf('expect'), origin }];
  }
  const text = messageText(message);
  const mismatches = [
    ...mismatchesOf(message, text, expect),
    ...(expect.snapshot ? snapshots.compare(one.snapshotStem, message, text) : []),
  ];
  const failures = mismatches.map(({ path, message, diff = '', at }): Failure => {
    const written = at && originOf(trial, subject.outline, at.part, at.offset);
    const origin = written && subject.places.diagnose('', '', written);
    return { message, diff, place: one.placeOf('expect', ...path), origin };
  });
  for (const fault of expect.sound ? faultsOf(trial, subject) : [])
    failures.push({
      message: fault.description,
      diff: '',
      place: one.placeOf('expect', 'sound'),
      origin: fault,
    });
  return failures;
}

function complaintAboutEnding(
  message: Message,
  { status = 'rendered', reason }: Expectation,
): string | undefined {
  const why = message.error?.description ?? message.reason;
  const ending = { rendered: 'was rendered', skipped: 'was skipped', failed: 'failed' }[message.status];
  const told = `${ending}${why ? `: ${why}` : '.'}`;
  if (message.status !== status) return `Expected status ${status}, but the message ${told}`;
  if (reason === undefined || message.reason?.includes(reason)) return undefined;
  return `Expected the reason ${JSON.stringify(reason)}, but the message ${told}`;
}

function mismatchesOf(
  { subject, html, text: ownText }: Message,
  text: string | null,
  expect: Expectation,
): Mismatch[] {
  return [
    ...(expect.subject === undefined ? [] : contentMismatches('subject', subject, expect.subject)),
    ...(expect.html ? contentMismatches('html', html, expect.html) : []),
    ...(expect.text ? contentMismatches('text', text, expect.text) : []),
    ...(expect.links ? linkMismatches(html, ownText, expect.links) : []),
    ...(expect.select ? selectorMismatches(html ?? '', expect.select) : []),
  ];
}
