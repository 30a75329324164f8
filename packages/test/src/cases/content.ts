import { linksIn } from '../run/links';
import type { WrittenPart } from '../run/origins';
import { firstDifference, lineAround, shortDiff } from './difference';
import type { Mismatch } from './mismatch';
import type { Content } from './schema';

const NAMES = { subject: 'The subject', html: 'The HTML', text: 'The text part' };
const SHORTEST_NEAR_MISS = 4;
const LINKS_SHOWN = 5;

export function contentMismatches(
  part: WrittenPart,
  text: string | null,
  wanted: string | Content,
): Mismatch[] {
  if (text === null) return [{ path: [part], message: `The campaign has no ${part}.` }];
  if (typeof wanted === 'string') {
    const at = { part, offset: firstDifference(wanted, text) };
    return text === wanted
      ? []
      : [{ path: [part], message: `${NAMES[part]} differs.`, diff: shortDiff(wanted, text), at }];
  }
  const absent = listOf(wanted.contains).flatMap((phrase): Mismatch[] => {
    if (text.includes(phrase)) return [];
    const offset = nearMiss(text, phrase);
    const near =
      offset < 0 ? {} : { diff: `- ${phrase}\n+ ${lineAround(text, offset)}`, at: { part, offset } };
    return [
      { path: [part, 'contains'], message: `${NAMES[part]} lacks ${JSON.stringify(phrase)}.`, ...near },
    ];
  });
  const present = listOf(wanted.lacks).flatMap((phrase): Mismatch[] => {
    const offset = text.indexOf(phrase);
    if (offset < 0) return [];
    const message = `${NAMES[part]} contains ${JSON.stringify(phrase)}.`;
    return [{ path: [part, 'lacks'], message, diff: `+ ${lineAround(text, offset)}`, at: { part, offset } }];
  });
  return [...absent, ...present];
}

export function linkMismatches(html: string | null, text: string | null, wanted: Content): Mismatch[] {
  const links = [
    ...linksIn(html ?? '').map(({ url, offset }) => ({ url, at: { part: 'html' as const, offset } })),
    ...Array.from((text ?? '').matchAll(/\b(?:https?:\/\/|mailto:)[^\s<>]+/g), (found) => ({
      url: found[0],
      at: { part: 'text' as const, offset: found.index },
    })),
  ];
  const absent = listOf(wanted.contains).flatMap((phrase): Mismatch[] => {
    if (links.some(({ url }) => url.includes(phrase))) return [];
    const nearest = links.toSorted((a, b) => firstDifference(phrase, b.url) - firstDifference(phrase, a.url));
    const shown = [...new Set(nearest.map(({ url }) => `+ ${url}`))].slice(0, LINKS_SHOWN);
    const message = `No link contains ${JSON.stringify(phrase)}.`;
    return [{ path: ['links', 'contains'], message, diff: shown.join('\n'), at: nearest[0]?.at }];
  });
  const present = listOf(wanted.lacks).flatMap((phrase): Mismatch[] => {
    const link = links.find(({ url }) => url.includes(phrase));
    const message = `A link contains ${JSON.stringify(phrase)}.`;
    return link ? [{ path: ['links', 'lacks'], message, diff: `+ ${link.url}`, at: link.at }] : [];
  });
  return [...absent, ...present];
}

function listOf(phrases: Content['contains'] = []): readonly string[] {
  return typeof phrases === 'string' ? [phrases] : phrases;
}

/** Where the text parts from the longest start of `phrase` that it holds, or -1. */
function nearMiss(text: string, phrase: string): number {
  for (
    let length = phrase.length - 1;
    length >= Math.min(SHORTEST_NEAR_MISS, phrase.length * 0.6);
    length--
  ) {
    const start = text.indexOf(phrase.slice(0, length));
    if (start >= 0) return start + length;
  }
  return -1;
}
