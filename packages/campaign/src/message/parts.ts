import { type Diagnostic, diagnose, type Engine, RplError, type Template } from '@rplkit/engine';
import type { Mailbox, PartName, PlacedTemplate, TemplatePart } from '../api';
import { HAS_RPL } from '../config/templates';
import { quote } from '../file-error';
import { oneLine, readMailbox } from './address';

export interface CompiledPart extends TemplatePart {
  /** Absent when a value of campaign.yaml holds no RPL, which saves a render for each recipient. */
  readonly template: Template | undefined;
  /** What `mailboxesOf` gives for a part without a template. */
  readonly mailboxes: readonly Mailbox[] | undefined;
}

/** The parts that give an address, and how to write each. */
const ADDRESS_EXAMPLES: Partial<Record<PartName, string>> = {
  from: 'Example Shop <news@example.com>',
  replyTo: 'Example Shop <news@example.com>',
  bcc: 'archive@example.com, or as a list',
  returnPath: 'bounce@example.com',
  unsubscribeMailbox: 'stop@example.com',
};

export function isLiteral({ part, source }: TemplatePart): boolean {
  return part !== 'html' && part !== 'text' && !HAS_RPL.test(source.text);
}

export function compilePart(part: TemplatePart, engine: Engine, escapesHtml: boolean): CompiledPart {
  if (isLiteral(part))
    return { ...part, template: undefined, mailboxes: mailboxesOf(part, part.source.text) };
  return {
    ...part,
    template: compileAt(part, engine, escapesHtml && part.part === 'html'),
    mailboxes: undefined,
  };
}

export function compileAt(placed: PlacedTemplate, engine: Engine, autoEscape = false): Template {
  const { source, libraryPath } = placed;
  try {
    return engine.compile(source.text, { name: source.name, path: libraryPath, autoEscape });
  } catch (error) {
    throw error instanceof RplError ? new RplError(placed.locate(error), { cause: error.cause }) : error;
  }
}

/** The addresses in what a part gave. Only a literal bcc may hold several, so that a field cannot add one. */
export function mailboxesOf(part: TemplatePart, text: string): Mailbox[] {
  const example = ADDRESS_EXAMPLES[part.part];
  if (example === undefined || (part.part !== 'from' && oneLine(text) === '')) return [];
  const pieces =
    part.part === 'bcc' && isLiteral(part) ? text.split(/(?<=@[^\s,;"]+)\s*[,;]\s*(?=\S)/) : [text];
  return pieces.map((piece) => {
    const mailbox = readMailbox(piece);
    if (mailbox) return mailbox;
    const name = part.part === 'unsubscribeMailbox' ? 'unsubscribemailbox' : part.part;
    const description = `${name} is ${quote(piece)}, which is not one address. Write it as ${example}.`;
    throw new RplError(diagnosePart(part, 'address', description));
  });
}

/** A remark on what a part gave. For a value of campaign.yaml, it underlines that. */
export function diagnosePart(part: PlacedTemplate, code: string, description: string): Diagnostic {
  return part.locate(diagnose(code, description, part.source, { start: 0, end: part.source.text.length }));
}

/** Moves a diagnostic to its place, whichever of these templates it or its chain names. */
export function locatorOf(templates: readonly PlacedTemplate[]): PlacedTemplate['locate'] {
  const byName = new Map(templates.map((template) => [template.source.name, template]));
  return (diagnostic) =>
    [diagnostic, ...diagnostic.chain].reduce<Diagnostic>(
      (moved, { document }) => byName.get(document)?.locate(moved) ?? moved,
      diagnostic,
    );
}
