import type { CampaignOutline } from '@rplkit/campaign';
import { Source, type Span } from '@rplkit/engine';
import type { Trial } from './trial';

export type WrittenPart = 'subject' | 'html' | 'text';

/** The place in a template that wrote a part's character at `offset`; failing that, the start of the part's template. */
export function originOf(
  { message, seen }: Trial,
  outline: CampaignOutline,
  part: WrittenPart,
  offset: number,
): { source: Source; span: Span } | undefined {
  const template = outline.templates.find((one) => one.part === part)?.source;
  if (!template) return undefined;
  const printed = seen.printed.find((one) => one.template.name === template.name);
  // A message's line ends are not its template's, but its lines are.
  const position = new Source('', message[part] ?? '').positionAt(offset);
  const at = new Source('', printed?.text ?? '').offsetAt(position);
  return (
    printed?.pieces.findLast(({ start }) => start <= at) ?? { source: template, span: { start: 0, end: 1 } }
  );
}
