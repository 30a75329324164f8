import { randomInt } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { createTrace, plainTextOf, type Trace, tryXPath } from '@rplkit/campaign';
import type { Mailing, RenderedMessage } from '../mailing/mailing';
import type { PreviewOptions, Target } from '../options';
import type { Mail, Outcome, Problem, RenderRequest, Report, XPathReply, XPathRequest } from '../protocol';
import type { Loaded, Session } from '../session/session';
import { excerptOf } from './excerpt';
import { linksOf } from './links';
import { lookupsOf } from './lookups';
import { mergeProblems, problemOf, problemOfError } from './problems';
import { transformsOf } from './transforms';
import { readWallClock, writeWallClock } from './wall-clock';

const MOST_ITEMS = 500;

/** Gives the address at which a frame can show this HTML. */
type Publish = (html: string, folder: string) => string;

type Result = Pick<Report, 'outcome' | 'problems'> & Partial<Report>;

/** Renders what the page asks for, and tells all that happened. */
export class Reporter {
  /** The same for every render, so that an edit does not also change the random choices. */
  readonly seed: number;
  /** As the files last gave them, so that they stay while one is broken. */
  private heading: Pick<Report, 'name' | 'timeZone'>;

  constructor(
    private readonly target: Target,
    private readonly options: PreviewOptions,
    private readonly session: Session,
    private readonly publish: Publish,
  ) {
    this.seed = options.seed ?? randomInt(2 ** 32);
    this.heading = { name: basename(resolve(target.path)), timeZone: options.engine.timeZone ?? 'UTC' };
  }

  async report(request: RenderRequest, signal: AbortSignal, trace: Trace = createTrace()): Promise<Report> {
    const state = await this.session.fresh();
    if ('mailing' in state) this.heading = { name: state.mailing.name, timeZone: state.mailing.timeZone };
    const { name, timeZone } = this.heading;
    const now =
      request.date === null ? (this.options.now ?? new Date()) : readWallClock(request.date, timeZone);
    const result =
      'error' in state
        ? broken(state.error)
        : await this.render(state, request, now, signal, trace).catch((error: unknown) =>
            broken(problemOfError(error)),
          );
    return {
      name,
      kind: this.target.kind,
      row: request.row,
      date: writeWallClock(now, timeZone),
      timeZone,
      fields: [],
      variables: [],
      lookups: [],
      links: [],
      transforms: [],
      documents: [],
      ...result,
    };
  }

  /** Renders again, so that no parsed document has to be kept. */
  async tryXPath(request: XPathRequest, signal: AbortSignal): Promise<XPathReply> {
    const trace = createTrace();
    await this.report(request, signal, trace);
    const document = trace.parsed[request.document];
    if (!document) return { type: 'error', message: 'This render no longer parses that document.' };
    return tryXPath(document.node, request.expression);
  }

  private async render(
    { mailing, list, findings }: Loaded,
    { row, edits, emptyTables = [] }: RenderRequest,
    now: Date,
    signal: AbortSignal,
    trace: Trace,
  ): Promise<Result> {
    const recipient = await list.find(row, signal);
    if (!recipient) return { outcome: { status: 'no-row', rows: list.size ?? 0 }, problems: findings };

    const message = await mailing.render(recipient, {
      now,
      seed: this.seed,
      signal,
      trace,
      overrides: edits,
      ...(emptyTables.length > 0 && { tables: Object.fromEntries(emptyTables.map((name) => [name, []])) }),
    });
    this.session.watchDocuments(trace.documents);
    const outcome = this.outcomeOf(message, mailing);
    // Only the trace has the warnings of a part that failed.
    const warnings = new Map(
      [...message.warnings, ...trace.warnings].map((warning) => [warning.message, warning]),
    );
    const met = [
      ...('error' in outcome ? [outcome.error] : []),
      ...(list.fault ? [problemOfError(list.fault)] : []),
      ...Array.from(warnings.values(), (warning) => problemOf(warning, 'warning')),
    ];
    return {
      outcome,
      fields: mailing.fields(recipient),
      problems: mergeProblems(met, findings).slice(0, MOST_ITEMS),
      variables: trace.variables.slice(0, MOST_ITEMS),
      lookups: lookupsOf(trace.lookups).slice(0, MOST_ITEMS),
      links: linksOf(excerptOf(message.html ?? '').text, trace.links).slice(0, MOST_ITEMS),
      transforms: transformsOf(trace.transforms),
      documents: trace.parsed.slice(0, MOST_ITEMS).map(({ name }) => name),
    };
  }

  private outcomeOf(message: RenderedMessage, mailing: Mailing): Outcome {
    if (message.error) return { status: 'failed', error: problemOf(message.error, 'error') };
    if (message.status === 'skipped') return { status: 'skipped', reason: message.reason ?? '' };
    return { status: 'rendered', mail: this.mailOf(message, mailing) };
  }

  private mailOf(
    { subject, from, replyTo, to, html, text, ineligible }: RenderedMessage,
    mailing: Mailing,
  ): Mail {
    const source = excerptOf(html ?? '');
    return {
      subject,
      from,
      replyTo: replyTo?.address ?? null,
      to,
      html:
        html === null
          ? null
          : { ...source, bytes: Buffer.byteLength(html), url: this.publish(html, mailing.htmlFolder) },
      text:
        text === null
          ? { text: plainTextOf(source.text), isCut: source.isCut, isDerived: true }
          : { ...excerptOf(text), isDerived: false },
      ineligible,
    };
  }
}

function broken(error: Problem): Result {
  return { outcome: { status: 'broken', error }, problems: [error] };
}
