import { outwardsFrom, type Place, placeInside, Template } from '@rplkit/analysis';
import { Source } from '@rplkit/syntax';
import type { Scope, View } from '../workspace/view';
import type { Cursor } from './cursor';
import { type Markup, markupOf } from './markup';

/** What these say reaches beyond their own block. */
const DEFINING = /^<\/?#(?:assign|global|local|macro|function|include|import|ftl)$/;

interface Tag extends Omit<Markup, 'isInert'> {
  readonly text: string;
}

const tagsOfTemplates = new WeakMap<Template, Tag[]>();

export function scopeAt(view: View, offset: number): Scope {
  return { ...view, place: view.usage.template.scopeAt(offset), tagStart: offset };
}

/**
 * The cursor's scope in an analysis of an earlier text, which spares a keystroke the parse of a large template.
 * That analysis holds if no tag that defines a name has come or gone, but for the one that is being typed.
 */
export function scopeInEarlierText(view: View, cursor: Cursor): Scope | undefined {
  const { template } = view.usage;
  const old = tagsOfTemplates.get(template) ?? tagsIn(template.origin.source.text);
  tagsOfTemplates.set(template, old);
  const { text } = cursor.source;
  const [before, after] = [tagsIn(text, cursor.earlier), tagsIn(text.slice(cursor.offset))];
  const kept = sharedStart(old, before);
  const keptAfter = sharedStart(old.slice(kept).reverse(), after.toReversed());
  const [removed, added] = [old.slice(kept, old.length - keptAfter), before.slice(kept)];
  const own = removed.find(({ opener, isClosed }) => opener === cursor.opener || !isClosed);
  const others = [...removed, ...after.slice(0, after.length - keptAfter)].filter((tag) => tag !== own);
  if ([...others, ...added].some(({ opener }) => DEFINING.test(opener))) return undefined;
  if (others.some(({ opener }) => opener === '<#fields')) return undefined;
  if (cursor.opener.startsWith('</') && others.length + added.length > 0) return undefined;
  const place = placeAfter(added, template.scopeAt(old[kept - 1]?.end ?? 0));
  return place && { ...view, place, tagStart: own?.start };
}

/** Inside the blocks that some new tags leave open. Nothing when those tags make no sense by themselves. */
function placeAfter(tags: readonly Tag[], start: Place): Place | undefined {
  const text = tags.map((tag) => tag.text).join('');
  const fragment = new Template({ source: new Source('', text), path: undefined }, {});
  if (fragment.parse.brokenTags.length > 0) return undefined;
  const opened = [...outwardsFrom(fragment.scopeAt(text.length).parent)];
  const holder = opened.reduceRight<Place | undefined>(
    (outer, { node }) => placeInside(outer, node),
    start.parent,
  );
  return placeInside(holder, start.node);
}

function tagsIn(text: string, markup: readonly Markup[] = markupOf(text)): Tag[] {
  return markup
    .filter(({ opener }) => opener.startsWith('<'))
    .map(({ opener, start, end, isClosed }) => ({
      opener,
      start,
      end,
      isClosed,
      text: text.slice(start, end),
    }));
}

function sharedStart(first: readonly Tag[], second: readonly Tag[]): number {
  const index = first.findIndex(({ text }, at) => text !== second[at]?.text);
  return index < 0 ? first.length : index;
}
