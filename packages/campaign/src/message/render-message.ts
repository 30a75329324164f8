import {
  createTrace,
  type Diagnostic,
  RplError,
  type RenderResult,
  type Template,
  type Trace,
  type TracedRenderOptions,
} from '@rplkit/engine';
import type { Message, Recipient, TracedMessageOptions } from '../api';
import { oneLine } from './address';
import { addresseeOf } from './eligibility';
import { type CompiledPart, located, mailboxOf } from './parts';
import type { RecipientRows } from './recipient-rows';
import { TopLevelHash } from './top-level-hash';

/** What all messages of a campaign are made from. */
export interface MessagePlan {
  /** In the order of rendering. The unsubscribe link is first, since the others may print it. */
  readonly parts: readonly CompiledPart[];
  readonly rows: RecipientRows;
  readonly addressColumn: string | undefined;
  readonly shared: ReadonlyMap<string, unknown>;
  readonly environment: ReadonlyMap<string, unknown>;
  readonly unsubscribeMailbox: string | null;
}

type Draft = { -readonly [Key in keyof Message]: Message[Key] } & { warnings: Diagnostic[] };

const NO_CONTENT = {
  subject: null,
  html: null,
  text: null,
  from: null,
  replyTo: null,
  unsubscribeLink: null,
};

export async function renderMessage(
  plan: MessagePlan,
  recipient: Recipient,
  options: TracedMessageOptions,
): Promise<Message> {
  options.signal?.throwIfAborted();
  const draft = emptyDraft(recipient.row, plan.unsubscribeMailbox);
  try {
    const reason = await fill(draft, plan, recipient, options);
    return reason === undefined ? draft : { ...draft, ...NO_CONTENT, status: 'skipped', reason };
  } catch (error) {
    if (!(error instanceof RplError) || options.signal?.aborted) throw error;
    return { ...draft, ...NO_CONTENT, status: 'failed', reason: error.message, error: error.toJSON() };
  }
}

function emptyDraft(row: number, unsubscribeMailbox: string | null): Draft {
  return {
    row,
    status: 'rendered',
    to: null,
    subject: null,
    html: null,
    text: null,
    reason: null,
    from: null,
    replyTo: null,
    unsubscribeLink: null,
    unsubscribeMailbox,
    ineligible: null,
    warnings: [],
    error: null,
  };
}

/** Gives the reason when the recipient is skipped. */
async function fill(
  draft: Draft,
  plan: MessagePlan,
  recipient: Recipient,
  options: TracedMessageOptions,
): Promise<string | undefined> {
  const profile = plan.rows.profile(recipient, options.overrides);
  Object.assign(draft, addresseeOf(profile, plan.addressColumn));
  if (options.skipIneligible && draft.ineligible !== null) return draft.ineligible;

  const rows = plan.rows.values(profile, options.overrides);
  const environment = new Map(plan.environment);
  const data = new TopLevelHash(plan.shared, plan.rows.aliases, rows, environment);
  // One seed for all parts, so that the subject, the HTML and the text make the same random choices.
  const renderOptions = {
    now: options.now ?? new Date(),
    seed: seedFor(recipient.row, options.seed),
    signal: options.signal,
  };
  for (const part of plan.parts) {
    const result =
      part.template && (await renderPart(part, part.template, data, renderOptions, options.trace));
    if (result) addWarnings(draft.warnings, result.warnings, part);
    if (result?.status === 'skipped') return result.reason;
    place(draft, part, result ? result.text : part.source.text);
    if (part.part === 'unsubscribeLink') environment.set('unsubscribelink', draft.unsubscribeLink);
  }
  return undefined;
}

async function renderPart(
  part: CompiledPart,
  template: Template,
  data: TopLevelHash,
  options: TracedRenderOptions,
  wholeTrace: Trace | undefined,
): Promise<RenderResult> {
  const trace = wholeTrace && createTrace();
  const tracedOptions: TracedRenderOptions = trace ? { ...options, trace } : options;
  try {
    return await template.render(data, tracedOptions);
  } catch (error) {
    throw located(error, part);
  } finally {
    if (wholeTrace && trace) mergeTrace(wholeTrace, trace, part);
  }
}

function place(draft: Draft, part: CompiledPart, text: string): void {
  if (part.part === 'html' || part.part === 'text') draft[part.part] = withLineFeeds(text);
  else if (part.part === 'subject') draft.subject = oneLine(text);
  else if (part.part === 'unsubscribeLink') draft.unsubscribeLink = oneLine(text) || null;
  else if (part.part === 'from' || oneLine(text) !== '') draft[part.part] = mailboxOf(part, text);
}

/** A message is the same however its files were saved. Templates themselves see their line ends as they are. */
function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** A macro library that two parts import warns once. */
function addWarnings(known: Diagnostic[], warnings: readonly Diagnostic[], part: CompiledPart): void {
  if (warnings.length === 0) return;
  const messages = new Set(known.map(({ message }) => message));
  for (const warning of warnings.map(part.locate)) if (!messages.has(warning.message)) known.push(warning);
}

function mergeTrace(whole: Trace, trace: Trace, part: CompiledPart): void {
  if (part.part === 'html' || whole.variables.length === 0) whole.variables = trace.variables;
  whole.lookups = whole.lookups.concat(trace.lookups);
  whole.links = whole.links.concat(trace.links);
  whole.documents = [...new Set([...whole.documents, ...trace.documents])];
  addWarnings(whole.warnings, trace.warnings, part);
}

/** Neighbouring rows and neighbouring seeds give unrelated seeds. */
function seedFor(row: number, seed = Math.floor(Math.random() * 2 ** 32)): number {
  return scramble(scramble(scramble(seed) ^ Math.floor(seed / 2 ** 32)) + row);
}

// The 32-bit finaliser of MurmurHash3.
function scramble(number: number): number {
  const first = Math.imul(number ^ (number >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}
