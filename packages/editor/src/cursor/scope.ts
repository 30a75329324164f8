import type { Template } from '@rplkit/analysis';
import type { Scope, View } from '../workspace/view';
import type { Cursor } from './cursor';
import { type Markup, markupOf } from './markup';

const tagsOfTemplates = new WeakMap<Template, Markup[]>();

export function scopeAt(view: View, offset: number): Scope {
  return { ...view, place: view.usage.template.scopeAt(offset), tagStart: offset };
}

/**
 * The cursor's scope in an analysis of an earlier text. Only tags declare names and open blocks, so that analysis
 * still holds if no tag has changed but the one being typed. This spares a keystroke the parse of a large template.
 */
export function scopeInEarlierText(view: View, cursor: Cursor): Scope | undefined {
  const { template } = view.usage;
  const [oldText, { text }] = [template.origin.source.text, cursor.source];
  const old = tagsOfTemplates.get(template) ?? markupOf(oldText).filter(isTag);
  tagsOfTemplates.set(template, old);
  const rest = text.slice(cursor.offset);
  const [before, after] = [cursor.earlier.filter(isTag), markupOf(rest).filter(isTag)];
  const between = old.slice(before.length, old.length - after.length);
  const isSame = (tags: readonly Markup[], of: string, first: number): boolean =>
    tags.every(({ start, end }, index) => {
      const known = old[first + index];
      return known !== undefined && oldText.slice(known.start, known.end) === of.slice(start, end);
    });
  const [own, ...others] = between;
  if (others.length > 0 || (own && own.opener !== cursor.opener && own.isClosed)) return undefined;
  if (!isSame(before, text, 0) || !isSame(after, rest, before.length + between.length)) return undefined;
  return { ...scopeAt(view, old[before.length - 1]?.end ?? 0), tagStart: own?.start };
}

function isTag({ opener }: Markup): boolean {
  return opener.startsWith('<');
}
