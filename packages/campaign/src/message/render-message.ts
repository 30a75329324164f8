import {
  createTrace,
  findOldLookup,
  type RenderResult,
  RplError,
  type Template,
  type Trace,
  type TracedRenderOptions,
  VariableOutputs,
} from '@rplkit/engine';
import type { Addressee, Message, Recipient, TracedMessageOptions } from '../api';
import { type Draft, emptyDraft, place, withoutContent } from './draft';
import { addresseeOf, wantsOnlyText } from './eligibility';
import { messageText } from './message-text';
import type { CompiledPart } from './parts';
import type { MessagePlan } from './plan';
import { remarkOn } from './remarks';
import { seedFor } from './seed';
import { TopLevelHash } from './top-level-hash';
import { addWarnings, mergeTrace } from './traces';

export function addresseeOfRecipient(plan: MessagePlan, recipient: Recipient): Addressee {
  try {
    return addresseeOf(plan.rows.profile(recipient), plan.addressColumn);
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
  const { profile, hashes: rows, tables } = plan.rows.of(recipient, options);
  const { to, ineligible } = addresseeOf(profile, plan.addressColumn);
  draft.to = to;
  draft.ineligible = ineligible;
  if (options.skipIneligible && ineligible !== null) return ineligible;

  const variables = plan.variables.of(profile, rows[0], recipient.variables, options.variables);
  const environment = new Map(plan.environment);
  const data = new TopLevelHash(plan.rows.aliases, rows, variables, plan.campaign, environment);
  // One seed for all parts, so that the subject, the HTML and the text make the same random choices.
  const renderOptions: TracedRenderOptions = {
    now: options.now ?? new Date(),
    seed: seedFor(recipient.row, options.seed),
    signal: options.signal,
    tables,
    onContact: options.onContact,
    outputs: new VariableOutputs(),
  };
  draft.warnings.push(...plan.variables.warnings);
  let attachmentName = '';
  for (const part of plan.parts) {
    const { template } = part;
    const result =
      template &&
      (await (options.trace
        ? renderTraced(part, template, data, renderOptions, options.trace, plan)
        : template.render(data, renderOptions)));
    if (result) addWarnings(draft.warnings, result.warnings, plan.locate);
    if (result?.status === 'skipped') return result.reason;
    const text = result ? result.text : part.source.text;
    warnOfOldLookup(draft, part, text);
    if (part.part === 'attachment') plan.attachments.add(draft, part, text, attachmentName);
    else place(draft, part, text);
    // An attachment's name comes just before its path.
    attachmentName = part.part === 'attachmentName' ? text : '';
    if (part.part === 'unsubscribeLink') environment.set('unsubscribelink', draft.unsubscribeLink);
    if (part.part === 'unsubscribeMailbox') environment.set('unsubscribemailbox', draft.unsubscribeMailbox);
  }
  // The HTML is rendered all the same: it may skip the recipient, and the text may be made from it.
  if (wantsOnlyText(profile)) Object.assign(draft, { text: messageText(draft), html: null });
  else plan.images.apply(draft);
  return undefined;
}

async function renderTraced(
  { part }: CompiledPart,
  template: Template,
  data: TopLevelHash,
  options: TracedRenderOptions,
  whole: Trace,
  { locate }: MessagePlan,
): Promise<RenderResult> {
  const traced: TracedRenderOptions & { trace: Trace } = { ...options, trace: createTrace() };
  try {
    return await template.render(data, traced);
  } finally {
    mergeTrace(whole, traced.trace, part === 'html', locate);
  }
}

function warnOfOldLookup(draft: Draft, part: CompiledPart, text: string): void {
  const found = findOldLookup(text);
  if (found) draft.warnings.push(remarkOn(part, found.code, found.description, found.call));
}
