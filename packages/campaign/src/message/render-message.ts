import {
  createTrace,
  type Diagnostic,
  RplError,
  type RenderResult,
  type Template,
  type Trace,
  type TracedRenderOptions,
} from '@rplkit/engine';
import type { Addressee, Message, Recipient, TracedMessageOptions } from '../api';
import { type Draft, emptyDraft, place, withoutContent } from './draft';
import { addresseeOf } from './eligibility';
import type { CompiledPart } from './parts';
import type { RecipientRows } from './recipient-rows';
import { TopLevelHash } from './top-level-hash';

/** What all messages of a campaign are made from. */
export interface MessagePlan {
  /** In the order of rendering. */
  readonly parts: readonly CompiledPart[];
  readonly rows: RecipientRows;
  readonly addressColumn: string | undefined;
  readonly shared: ReadonlyMap<string, unknown>;
  readonly environment: ReadonlyMap<string, unknown>;
  readonly locate: (diagnostic: Diagnostic) => Diagnostic;
}

export function addresseeOfRecipient(plan: MessagePlan, recipient: Recipient): Addressee {
  try {
    return addresseeOf(plan.rows.profile(recipient, undefined), plan.addressColumn);
  } catch (error) {
    if (!(error instanceof RplError)) throw error;
    return { to: null, key: null, optedOut: false, ineligible: null };
  }
}

export async function renderMessage(
  plan: MessagePlan,
  recipient: Recipient,
  options: TracedMessageOptions,
): Promise<Message> {
  options.signal?.throwIfAborted();
  const draft = emptyDraft(recipient.row);
  try {
    const reason = await fill(draft, plan, recipient, options);
    return reason === undefined ? draft : { ...withoutContent(draft), status: 'skipped', reason };
  } catch (error) {
    if (!(error instanceof RplError) || options.signal?.aborted) throw error;
    const fault = plan.locate(error.toJSON());
    return { ...withoutContent(draft), status: 'failed', reason: fault.message, error: fault };
  }
}

/** Gives the reason when the recipient is skipped. */
async function fill(
  draft: Draft,
  plan: MessagePlan,
  recipient: Recipient,
  options: TracedMessageOptions,
): Promise<string | undefined> {
  const profile = plan.rows.profile(recipient, options.overrides);
  const { to, ineligible } = addresseeOf(profile, plan.addressColumn);
  draft.to = to;
  draft.ineligible = ineligible;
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
      part.template && (await renderPart(part, part.template, data, renderOptions, options.trace, plan));
    if (result) addWarnings(draft.warnings, result.warnings, plan);
    if (result?.status === 'skipped') return result.reason;
    place(draft, part, result ? result.text : part.source.text);
    if (part.part === 'unsubscribeLink') environment.set('unsubscribelink', draft.unsubscribeLink);
    if (part.part === 'unsubscribeMailbox') environment.set('unsubscribemailbox', draft.unsubscribeMailbox);
  }
  return undefined;
}

async function renderPart(
  part: CompiledPart,
  template: Template,
  data: TopLevelHash,
  options: TracedRenderOptions,
  wholeTrace: Trace | undefined,
  plan: MessagePlan,
): Promise<RenderResult> {
  const trace = wholeTrace && createTrace();
  const tracedOptions: TracedRenderOptions = trace ? { ...options, trace } : options;
  try {
    return await template.render(data, tracedOptions);
  } finally {
    if (wholeTrace && trace) mergeTrace(wholeTrace, trace, part, plan);
  }
}

/** A macro library that two parts import warns once. */
function addWarnings(known: Diagnostic[], warnings: readonly Diagnostic[], { locate }: MessagePlan): void {
  if (warnings.length === 0) return;
  const messages = new Set(known.map(({ message }) => message));
  for (const warning of warnings.map(locate)) if (!messages.has(warning.message)) known.push(warning);
}

function mergeTrace(whole: Trace, trace: Trace, part: CompiledPart, plan: MessagePlan): void {
  if (part.part === 'html' || whole.variables.length === 0) whole.variables = trace.variables;
  whole.lookups = whole.lookups.concat(trace.lookups);
  whole.links = whole.links.concat(trace.links);
  whole.documents = [...new Set([...whole.documents, ...trace.documents])];
  addWarnings(whole.warnings, trace.warnings, plan);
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
