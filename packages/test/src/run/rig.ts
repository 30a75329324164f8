import {
  type CampaignOptions,
  findRecipient,
  loadCampaign,
  type LoadedCampaign,
  type Recipient,
} from '@rplkit/campaign';
import { createTrace, type LibraryReader, type Observer, resolvePath } from '@rplkit/engine';
import { cellsByKey, FIXED_NOW, FIXED_SEED, type Input } from './input';
import type { Subject } from './subject';
import { Sightings, type Trial } from './trial';

/** Each level sees all that the one before it does, and costs more. Only the last is kept off the network. */
export type Attention = 'branches' | 'output' | 'values';

/** All that follows would miss what they define or give. */
const CANNOT_BE_DROPPED = /^<#(?:include|import|return)\b/;

/** A campaign, loaded so that its renders can be watched. It makes one message at a time. */
export class Rig {
  private readonly recipients = new Map<number, Recipient>();

  static async load(
    subject: Subject,
    attention: Attention,
    documents: Input['documents'] = {},
  ): Promise<Rig> {
    const replaced = new Map(Object.entries(documents).map(([path, text]) => [resolvePath(path), text]));
    const watch: Watch = { seen: new Sightings(), carriesOn: false };
    const options: CampaignOptions & { observer: Observer } = {
      ...subject.options,
      ...(attention === 'values' && { allowHosts: [] }),
      ...(replaced.size > 0 && { library: overlaid(subject, replaced) }),
      observer: observerOf(subject, attention, replaced, watch),
    };
    return new Rig(subject, await loadCampaign(subject.path, options, { sending: true }), attention, watch);
  }

  private constructor(
    readonly subject: Subject,
    readonly campaign: LoadedCampaign,
    private readonly attention: Attention,
    private readonly watch: Watch,
  ) {}

  async recipient(row: number): Promise<Recipient> {
    const recipient = this.recipients.get(row) ?? (await findRecipient(this.campaign, row));
    this.recipients.set(row, recipient);
    return recipient;
  }

  /** With `carriesOn`, a statement that fails is dropped. No real message is made so, and it covers nothing. */
  async run(input: Input, carriesOn = false): Promise<Trial> {
    return this.render(await this.recipient(input.row ?? 1), input, carriesOn);
  }

  async render(recipient: Recipient, input: Input, carriesOn = false): Promise<Trial> {
    const { outline } = this.subject;
    const seen = new Sightings();
    Object.assign(this.watch, { seen, carriesOn });
    const trace = this.attention === 'values' ? createTrace() : undefined;
    const message = await this.campaign.render(recipient, {
      now: new Date(input.now ?? FIXED_NOW),
      seed: input.seed ?? FIXED_SEED,
      skipIneligible: outline.addressColumn !== undefined,
      overrides: input.profile || input.extensions ? cellsByKey(input, outline.profile.name) : undefined,
      variables: input.variables,
      tables: input.tables,
      trace,
      onRead: trace && ((key) => seen.read(key)),
    });
    seen.lookups = trace?.lookups ?? [];
    if (!carriesOn) for (const branch of seen.branches) branch.hits++;
    return { message, seen };
  }
}

/** The message that is being made. */
interface Watch {
  readonly seen: Sightings;
  readonly carriesOn: boolean;
}

function observerOf(
  { coverage }: Subject,
  attention: Attention,
  replaced: ReadonlyMap<string, string>,
  watch: Watch,
): Observer {
  const branches: Observer = {
    branch(observed) {
      if (replaced.has(observed.source.name)) return () => undefined;
      const branch = coverage.branchOf(observed);
      return () => watch.seen.entered(branch);
    },
    swallowed: (error) => watch.seen.swallowed.push(error),
    nullDate: (warning) => watch.seen.nullDates.push(warning),
  };
  if (attention === 'branches') return branches;
  const output: Observer = { ...branches, printed: (printed) => watch.seen.printed.push(printed) };
  if (attention === 'output') return output;
  return {
    ...output,
    compared: (comparison) => watch.seen.compared(comparison),
    tested: (place, truth) => watch.seen.compared({ ...place, operator: 'truth', left: truth, right: true }),
    failed(error, statement, source) {
      if (!watch.carriesOn || CANNOT_BE_DROPPED.test(source.excerpt(statement))) return false;
      watch.seen.passed.push({ error, statement, source });
      return true;
    },
  };
}

function overlaid({ outline }: Subject, replaced: ReadonlyMap<string, string>): LibraryReader {
  const library = outline.engineOptions.library as LibraryReader;
  return { ...library, read: (path) => replaced.get(path) ?? library.read(path) };
}
