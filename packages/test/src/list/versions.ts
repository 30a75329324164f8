import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Message, Recipient } from '@rplkit/campaign';
import type { Branch } from '../coverage/coverage';
import { faultsOf, keyOfFault } from '../run/faults';
import { type Finding, findingOf } from '../run/finding';
import type { Input } from '../run/input';
import { Rig } from '../run/rig';
import type { Subject } from '../run/subject';

/** The recipients who take the same branches, and end alike. */
export interface Version {
  readonly count: number;
  readonly sampleRow: number;
  readonly status: Message['status'];
  /** As it reads for the sample row. */
  readonly reason: string | null;
  /** The branches that it takes and the commonest version does not; for that one, those that not all take. */
  readonly takes: readonly Branch[];
  /** The commonest version's branches that it does not take, where `takes` does not already say so. */
  readonly misses: readonly Branch[];
}

export interface ListSurvey {
  readonly recipients: number;
  /** The commonest first. */
  readonly versions: readonly Version[];
  /** How many recipients get a version beyond those that are kept. */
  readonly others: number;
  readonly findings: readonly Finding[];
}

export interface ListOptions extends Pick<Input, 'now' | 'seed'> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ListProgress) => void;
}

export interface ListProgress {
  readonly recipients: number;
  readonly versions: number;
  /** From 0 to 1. */
  readonly share: number;
}

interface Group extends Pick<Version, 'sampleRow' | 'status' | 'reason'> {
  readonly branches: ReadonlySet<Branch>;
  count: number;
}

/** These keep memory flat when nearly every recipient gets a version of their own. */
const MOST_VERSIONS = 10_000;
const MOST_FAULTS = 200;
const TURN_MS = 50;

/** Renders the whole list, as a send would. */
export async function surveyList(
  subject: Subject,
  { now, seed, signal, onProgress }: ListOptions = {},
): Promise<ListSurvey> {
  const input = { ...(now && { now }), ...(seed !== undefined && { seed }) };
  const rig = await Rig.load(subject, 'branches');
  const groups = new Map<string, Group>();
  const faulty = new Map<string, Recipient>();
  let [recipients, others, turnBegan] = [0, 0, performance.now()];
  for await (const batch of rig.campaign.batches()) {
    for (const recipient of batch.recipients) {
      const trial = await rig.render(recipient, input);
      const { status, error, reason } = trial.message;
      const { branches } = trial.seen;
      const key = `${endingOf(trial.message)} ${Array.from(branches, ({ id }) => id)
        .sort((a, b) => a - b)
        .join()}`;
      const group = groups.get(key);
      if (group) group.count++;
      else if (groups.size >= MOST_VERSIONS) others++;
      else
        groups.set(key, {
          count: 1,
          sampleRow: recipient.row,
          status,
          reason: error?.description ?? reason,
          branches,
        });
      for (const fault of faultsOf(trial, subject)) {
        const kind =
          fault.frame === ''
            ? endingOf(trial.message)
            : keyOfFault(fault) + (fault.code === 'empty-link' ? key : '');
        if (faulty.size < MOST_FAULTS && !faulty.has(kind)) faulty.set(kind, recipient);
      }
      recipients++;
      if (performance.now() - turnBegan < TURN_MS) continue;
      onProgress?.({ recipients, versions: groups.size, share: batch.progress });
      await nextTurn();
      signal?.throwIfAborted();
      turnBegan = performance.now();
    }
  }
  const findings = await placedFindings(subject, new Set(faulty.values()), input);
  return { recipients, versions: versionsOf([...groups.values()]), others, findings };
}

/** Alike for reasons that differ only in a row's own values. */
function endingOf({ status, error, reason }: Message): string {
  if (error?.frame) return `${error.document}:${error.line}:${error.column}`;
  return reason === null ? status : status + reason.replace(/"(?:[^"\\]|\\.)*"|\S+@\S+|\d+/g, '');
}

/** Where output was written costs too much to follow for every row, so the faulty ones are rendered again. */
async function placedFindings(
  subject: Subject,
  recipients: ReadonlySet<Recipient>,
  input: Input,
): Promise<Finding[]> {
  const findings = new Map<string, Finding>();
  let rig: Rig | undefined;
  for (const recipient of recipients) {
    rig ??= await Rig.load(subject, 'output');
    for (const fault of faultsOf(await rig.render(recipient, input), subject))
      if (!findings.has(keyOfFault(fault)))
        findings.set(keyOfFault(fault), findingOf(fault, { row: recipient.row, ...input }));
  }
  return [...findings.values()];
}

function versionsOf(groups: Group[]): Version[] {
  groups.sort((a, b) => b.count - a.count || a.sampleRow - b.sampleRow);
  const mails = groups.filter(({ status }) => status === 'rendered');
  const usual = mails[0]?.branches ?? new Set<Branch>();
  const blockOf = ({ block }: Branch): string => `${block.document}:${block.line}:${block.column}`;
  return groups.map(({ branches, ...group }) => {
    const isUsual = branches === usual;
    const takes = [...branches].filter((branch) =>
      isUsual ? mails.some((other) => !other.branches.has(branch)) : !usual.has(branch),
    );
    const explained = new Set(takes.map(blockOf));
    const missed = group.status === 'rendered' ? [...usual].filter((branch) => !branches.has(branch)) : [];
    return { ...group, takes, misses: missed.filter((branch) => !explained.has(blockOf(branch))) };
  });
}
