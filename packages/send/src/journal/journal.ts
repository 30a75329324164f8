import { createHash, randomUUID } from 'node:crypto';
import { SendError } from '../send-error';
import {
  type Entry,
  type Fingerprints,
  type Header,
  JOURNAL_FORMAT,
  JOURNAL_VERSION,
  type OutputKind,
  type SendingEntry,
  type WrittenEntry,
} from './entries';
import { readEntries, readHeader } from './reader';
import { JournalState } from './state';
import { JournalWriter } from './writer';

/** The send that the caller has in mind. */
export interface Intention extends Fingerprints {
  readonly output: OutputKind;
  readonly now?: Date;
  readonly seed?: number;
  readonly allowChangedCampaign?: boolean;
}

/** A journal as found on disk. */
export interface History {
  readonly header: Header;
  readonly state: JournalState;
  /** How many of its bytes count. */
  readonly length: number;
}

/** Reads a journal, changing nothing. It ends before the first batch that the output no longer `holds`. */
export async function readHistory(
  path: string,
  output: OutputKind,
  holds: (batch: WrittenEntry) => boolean = () => true,
): Promise<History | undefined> {
  const header = await readHeader(path);
  if (header === undefined) return undefined;
  if (header.value.output !== output) {
    throw new SendError(
      'journal',
      `${path} is the journal of a send to --${header.value.output}. Name another with --journal.`,
    );
  }
  const state = new JournalState();
  let length = header.end;
  for await (const { value, end } of readEntries(path, header)) {
    if (value.type === 'written' && !holds(value)) break;
    state.apply(value);
    length = end;
  }
  return { header: header.value, state, length };
}

/** The record of one send, on disk and summed up in memory. */
export class Journal {
  private constructor(
    readonly header: Header,
    readonly state: JournalState,
    private readonly writer: JournalWriter,
  ) {}

  /**
   * Carries `history` on. It is `binding` once anything has reached the output. Until then it gives way
   * to a different send, and a false start does not fix the clock.
   */
  static async open(
    path: string,
    history: History | undefined,
    binding: boolean,
    intention: Intention,
  ): Promise<Journal> {
    if (history !== undefined) {
      const { header, state, length } = history;
      const change = changeFrom(header, intention);
      if (change === undefined && (binding || state.finished || state.tally.counts.failed > 0)) {
        return new Journal(header, state, await JournalWriter.open(path, length));
      }
      if (binding) throw new SendError('changed', `${change} ${howToStartOver(path, intention)}`);
    }
    const header = headerFor(history?.header.id ?? randomUUID(), intention);
    const writer = await JournalWriter.open(path, 0);
    try {
      writer.append(header);
    } catch (error) {
      await writer.close();
      throw error;
    }
    return new Journal(header, new JournalState(), writer);
  }

  /** Opens a journal that has been written anew. */
  static async reopen(path: string, output: OutputKind): Promise<Journal> {
    const history = await readHistory(path, output);
    if (history === undefined) throw new SendError('journal', `${path} has gone.`);
    return new Journal(history.header, history.state, await JournalWriter.open(path, history.length));
  }

  record(entry: Entry): void {
    this.writer.append(entry);
    this.state.apply(entry);
  }

  /** Takes effect at once, and resolves when it is safe on disk. */
  recordIntent(entry: SendingEntry): Promise<void> {
    this.writer.reserve();
    this.record(entry);
    return this.writer.flush();
  }

  close(): Promise<void> {
    return this.writer.close();
  }
}

function headerFor(id: string, { output, campaign, list, now = new Date(), seed }: Intention): Header {
  return {
    format: JOURNAL_FORMAT,
    version: JOURNAL_VERSION,
    id,
    output,
    campaign,
    list,
    now: now.toISOString(),
    seed: seed ?? seedFrom(now),
  };
}

/** So a given clock is enough to make a send repeatable. */
export function seedFrom(now: Date): number {
  return createHash('sha256').update(now.toISOString()).digest().readUInt32BE() >>> 1;
}

function changeFrom(header: Header, intention: Intention): string | undefined {
  const { campaign, list, now, seed, allowChangedCampaign } = intention;
  if (list !== header.list)
    return 'The list of recipients has changed since this send began. Put it back to carry on.';
  if (campaign !== header.campaign && !allowChangedCampaign) {
    return 'The campaign has changed since this send began. Put it back to carry on, or give the remaining rows the new version with --allow-changed-campaign.';
  }
  if (now !== undefined && now.toISOString() !== header.now)
    return `This send began with --now ${header.now}.`;
  if (seed !== undefined && seed !== header.seed) return `This send began with --seed ${header.seed}.`;
  return undefined;
}

function howToStartOver(path: string, { output }: Intention): string {
  return output === 'smtp'
    ? `To start a new send, which mails everyone again, delete ${path} or name another --journal.`
    : 'To start a new send, delete the output or name another.';
}
