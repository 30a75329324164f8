import {
  adviceOnFunction,
  CORE_FUNCTIONS,
  defineFunction,
  localNameOf,
  type XPathFunction,
  XSLT_NAMESPACE,
} from '@rplkit/xml';
import { namespaceOfName, type Site } from '../compile/site';
import { isXsltElement } from '../reading/vocabulary';
import { EXSLT_COMMON } from './exslt-common';
import { EXSLT_DATES } from './exslt-dates';
import { EXSLT_MATH } from './exslt-math';
import { EXSLT_SETS, hasSameNodes } from './exslt-sets';
import { EXSLT_STRINGS } from './exslt-strings';
import { formatNumberAt } from './format-number';
import { current, documentAt, generateId, keyAt, unparsedEntityUri } from './node-functions';

type Library = Readonly<Record<string, XPathFunction>>;

/** Xalan's older names for some EXSLT functions. */
const XALAN: Library = {
  nodeset: EXSLT_COMMON['node-set'],
  'has-same-nodes': hasSameNodes,
  tokenize: EXSLT_STRINGS.tokenize,
  distinct: EXSLT_SETS.distinct,
  difference: EXSLT_SETS.difference,
  intersection: EXSLT_SETS.intersection,
};

/** The JDK knows these in its own namespace, and without a prefix. */
const XSLTC: Library = { nodeset: EXSLT_COMMON['node-set'], 'object-type': EXSLT_COMMON['object-type'] };

const EXTENSIONS = new Map<string, Library>([
  ['', XSLTC],
  ['http://xml.apache.org/xalan/xsltc', XSLTC],
  ['http://exslt.org/dates-and-times', EXSLT_DATES],
  ['http://exslt.org/common', EXSLT_COMMON],
  ['http://exslt.org/math', EXSLT_MATH],
  ['http://exslt.org/sets', EXSLT_SETS],
  ['http://exslt.org/strings', EXSLT_STRINGS],
  ['http://xml.apache.org/xalan', XALAN],
  ['http://xml.apache.org/xslt', XALAN],
]);

const SYSTEM_PROPERTIES = new Map([
  ['version', '1.0'],
  ['vendor', 'rplkit'],
]);

/** Asks about a qualified name, whose prefix means what it means at the calling element. */
function availability(
  has: (namespaceUri: string, localName: string) => boolean,
): (site: Site) => XPathFunction {
  return ({ namespaces }) =>
    defineFunction(['string'], 'boolean', (_, name) =>
      has(namespaceOfName(name, namespaces), localNameOf(name)),
    );
}

function systemPropertyAt({ namespaces }: Site): XPathFunction {
  return defineFunction(['string'], 'string', (_, name) =>
    namespaceOfName(name, namespaces) === XSLT_NAMESPACE
      ? (SYSTEM_PROPERTIES.get(localNameOf(name)) ?? '')
      : '',
  );
}

/** What XSLT adds to XPath. Most depend on the element that calls them. */
const XSLT_FUNCTIONS: ReadonlyMap<string, (site: Site) => XPathFunction> = new Map(
  Object.entries({
    current: () => current,
    document: documentAt,
    'format-number': formatNumberAt,
    'generate-id': () => generateId,
    key: keyAt,
    'unparsed-entity-uri': () => unparsedEntityUri,
    'system-property': systemPropertyAt,
    'element-available': availability((uri, name) => uri === XSLT_NAMESPACE && isXsltElement(name)),
    'function-available': availability(
      (uri, name): boolean =>
        (uri === '' && (CORE_FUNCTIONS.has(name) || XSLT_FUNCTIONS.has(name))) ||
        extension(uri, name) !== undefined,
    ),
  }),
);

/** In the JDK these are Java methods, so `month-name` can also be spelt `monthName`. */
function extension(namespaceUri: string, localName: string): XPathFunction | undefined {
  const library = EXTENSIONS.get(namespaceUri);
  const name = localName.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return library && Object.hasOwn(library, name) ? library[name] : undefined;
}

export function functionAt(
  site: Site,
  uri: string,
  localName: string,
  written: string,
): XPathFunction | undefined {
  const standard = uri === '' ? XSLT_FUNCTIONS.get(localName)?.(site) : undefined;
  if (standard) return standard;
  const known = extension(uri, localName);
  if (known && uri === '')
    site.warn(`${written}() without a prefix works only in the JDK. EXSLT's common module has it too.`);
  if (known || (uri === '' && !site.isForwardsCompatible && !isGuarded(site))) return known;
  // The call may be guarded by function-available(), so it is an error only when it is made.
  return {
    minArguments: 0,
    maxArguments: Infinity,
    compile: (_, compiler) => ({
      type: 'any',
      evaluate() {
        throw compiler.error(`There is no function ${written}()`, adviceOn(site, uri, localName, written));
      },
    }),
  };
}

function isGuarded(site: Site | undefined): boolean {
  return (
    site !== undefined && (site.attribute('test')?.includes('function-available') || isGuarded(site.parent))
  );
}

const JAVA =
  /^(?:java:|xalan:\/\/|http:\/\/xml\.apache\.org\/(?:xalan|xslt)\/(?:xsltc\/)?java|http:\/\/www\.oracle\.com\/XSL\/Transform\/java|(?:\w+\.)+[A-Z]\w*$)/;

function adviceOn(site: Site, uri: string, localName: string, written: string): string {
  if (JAVA.test(uri)) return 'It is a call into Java, which cannot run here.';
  if (site.program.laterFunctions.has(written))
    return 'xsl:function belongs to XSLT 2.0, and only 1.0 is supported.';
  if (uri === '' || uri.endsWith('/xpath-functions')) return adviceOnFunction(localName);
  if (uri === 'http://exslt.org/dates-and-times') {
    return `The JDK has only these of EXSLT's dates: ${Object.keys(EXSLT_DATES).join(', ')}.`;
  }
  if (uri === 'http://www.w3.org/2001/XMLSchema')
    return 'Types belong to XPath 2.0, and only 1.0 is supported.';
  return "The extension functions here are xalan:nodeset and EXSLT's common, strings, math, sets and dates modules.";
}
