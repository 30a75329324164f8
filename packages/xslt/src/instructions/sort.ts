import { type Collator, collator, parseLocale } from '@rplkit/format';
import { asString, type NodeSet, parseXPath, textToNumber, type XmlNode } from '@rplkit/xml';
import { compileExpression, compileSelection } from '../compile/expressions';
import { isJavaInt } from '../compile/jdk-compiler';
import type { Site } from '../compile/site';
import { compileOption } from '../compile/value-template';
import type { Run } from '../runtime/run';

/** Compares two nodes by their places in the unsorted list. */
type Comparison = (a: number, b: number) => number;
type SortKey = (nodes: NodeSet, run: Run) => Comparison;

/** Collating takes memory many times the size of its text, and no real keys agree for this long. */
const LONGEST_KEY = 10_000;

/** The nodes that `xsl:for-each` or `xsl:apply-templates` visits, in the order of its `xsl:sort` children. */
export function compileSortedSelection(
  site: Site,
  source: string | undefined,
): (run: Run) => readonly XmlNode[] {
  const select = source === undefined ? ({ node }: Run) => node.children : compileSelection(site, source);
  const keys = site
    .children()
    .flatMap((child) => (typeof child !== 'string' && child.is('sort') ? compileKey(child) : []));
  if (keys.length === 0) return select;
  return (run) => {
    const nodes = select(run);
    if (nodes.length < 2) return nodes;
    const comparisons = keys.map((key) => key(nodes, run));
    const places = nodes.map((_, place) => place);
    places.sort((a, b) => {
      run.tick(1);
      for (const compare of comparisons) {
        const order = compare(a, b);
        if (order !== 0) return order;
      }
      return 0;
    });
    return places.map((place) => nodes[place] as XmlNode);
  };
}

function compileKey(site: Site): SortKey {
  const select = asString(compileExpression(site, site.optional('select') ?? '.'));
  const collatorIn = compileCollator(site);
  const isNumeric = sortsCounts(site) ? () => true : compileChoice(site, 'data-type', 'text', 'number');
  const isDescending = compileChoice(site, 'order', 'ascending', 'descending');
  const isUpperFirst = compileChoice(site, 'case-order', 'lower-first', 'upper-first');
  return (nodes, run) => {
    const rankOf = isNumeric(run)
      ? (text: string) => textToNumber(text, run)
      : textRanker(collatorIn(run), isUpperFirst(run), run);
    const sign = isDescending(run) ? -1 : 1;
    const ranks = run.keepingFocus(() =>
      nodes.map((node, index) => {
        run.focus(node, index + 1, nodes.length);
        run.tick(1);
        return rankOf(select(run));
      }),
    );
    return (a, b) => sign * compareRanks(ranks[a] as Rank, ranks[b] as Rank);
  };
}

/** The JDK sorts `position()`, `count()` and the like as numbers, unless it is told otherwise. */
function sortsCounts(site: Site): boolean {
  const source = site.optional('select');
  if (source === undefined || site.optional('data-type') !== undefined) return false;
  if (!site.attempt(() => isJavaInt(parseXPath(source)))) return false;
  site.warn('This key is sorted as a number, as in the JDK. XSLT 1.0 needs data-type="number" for that.');
  return true;
}

type Rank = number | string;

/** What is not a number sorts before all that is. */
function compareRanks(a: Rank, b: Rank): number {
  if (a === b) return 0;
  if (a < b) return -1;
  return a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

function compileCollator(site: Site): (run: Run) => Collator {
  const languageIn = compileOption(site, 'lang', 'en');
  let last: { language: string; collator: Collator } | undefined;
  return (run) => {
    const language = languageIn(run).slice(0, LONGEST_KEY);
    if (last?.language !== language) last = { language, collator: collator(parseLocale(language)) };
    return last.collator;
  };
}

function textRanker({ sortKey }: Collator, isUpperFirst: boolean, run: Run): (text: string) => string {
  return (text) => {
    const key = text.slice(0, LONGEST_KEY);
    run.tick(key.length);
    // The collator puts lower case first.
    return sortKey(isUpperFirst ? swapCase(key) : key);
  };
}

function swapCase(text: string): string {
  return text.replace(/\p{L}/gu, (letter) => {
    const swapped = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
    return swapped.length === letter.length ? swapped : letter;
  });
}

/** Tells whether an attribute has its `other` value. Like the JDK, it takes an unknown one for the usual. */
function compileChoice(site: Site, name: string, usual: string, other: string): (run: Run) => boolean {
  const option = compileOption(site, name, usual);
  return (run) => {
    const value = option(run);
    const meant = value.toLowerCase() === other ? other : usual;
    if (value !== meant) {
      run.host.warn(
        site.warning(`${name} must be "${usual}" or "${other}"; "${value}" is read as "${meant}".`),
      );
    }
    return meant === other;
  };
}
