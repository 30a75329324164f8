import { compile, selectAll } from 'css-select';
import { type AnyNode, type Element, isTag, isText } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import { firstDifference, shortDiff } from './difference';
import type { Mismatch } from './mismatch';

/** Why it is no CSS selector, if it is none. */
export function complaintAboutSelector(selector: string): string | undefined {
  try {
    compile(selector);
    return undefined;
  } catch (error) {
    return `${JSON.stringify(selector)} is not a CSS selector: ${(error as Error).message}.`;
  }
}

/** One text is for every element that is found, and a list is for each in turn. */
export function selectorMismatches(
  html: string,
  wanted: Readonly<Record<string, string | string[]>>,
): Mismatch[] {
  const document = parseDocument(html, { withStartIndices: true, withEndIndices: true });
  return Object.entries(wanted).flatMap(([selector, texts]): Mismatch[] => {
    const path = ['select', selector];
    const elements = selectAll<AnyNode, Element>(selector, document);
    if (elements.length === 0) return [{ path, message: `${selector} finds nothing.` }];
    const expected = (typeof texts === 'string' ? elements.map(() => texts) : texts).map(asShown);
    const found = elements.map((element) => asShown(textOf(element)));
    const wrong = elements.find((_, index) => found[index] !== expected[index]);
    if (!wrong && expected.length === found.length) return [];
    const index = wrong ? elements.indexOf(wrong) : -1;
    const subject =
      elements.length === 1 ? selector : `the ${elements.length} elements that ${selector} finds`;
    return [
      {
        path,
        message: `The text of ${subject} differs.`,
        diff: shortDiff(expected.join('\n'), found.join('\n')),
        at: wrong && { part: 'html', offset: offsetOfDifference(wrong, expected[index] ?? '') },
      },
    ];
  });
}

function textOf(node: AnyNode): string {
  if (isText(node)) return node.data;
  if (!isTag(node)) return '';
  return node.name === 'br' ? ' ' : node.children.map(textOf).join('');
}

/** A no-break space counts as a space, since nobody can see which a test holds. */
function asShown(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** The start of the words in which the element's text leaves what was expected. */
function offsetOfDifference(element: Element, expected: string): number {
  const pieces = (node: AnyNode): AnyNode[] => (isTag(node) ? node.children.flatMap(pieces) : [node]);
  let rest = expected;
  for (const piece of pieces(element).filter(isText)) {
    const words = asShown(piece.data);
    const lead = piece.data.length - piece.data.trimStart().length;
    if (!rest.startsWith(words)) return (piece.startIndex ?? 0) + lead + firstDifference(rest, words);
    rest = rest.slice(words.length).trimStart();
  }
  return element.startIndex ?? 0;
}
