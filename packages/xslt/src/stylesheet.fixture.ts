// What the tests of this package share.
import { UTC } from '@rplkit/format';
import { parseXml, XmlError, type XmlWarning } from '@rplkit/xml';
import { compileStylesheet, type TransformHost } from './index';

const PREFIXES = {
  xsl: 'http://www.w3.org/1999/XSL/Transform',
  exsl: 'http://exslt.org/common',
  str: 'http://exslt.org/strings',
  math: 'http://exslt.org/math',
  set: 'http://exslt.org/sets',
};

export const FEED =
  '<feed><p id="1" cat="shoes"><name>boot</name><price>1234.5</price></p><p id="2" cat="hats"><name>Cap</name>' +
  '<price>9.5</price></p><p id="3" cat="shoes"><name>Éclair</name><price>20</price></p></feed>';

export interface Setup extends Partial<TransformHost> {
  readonly source?: string;
  readonly files?: Readonly<Record<string, string>>;
  readonly version?: string;
  readonly warnings?: XmlWarning[];
}

export function sheet(declarations: string, version = '1.0'): string {
  const namespaces = Object.entries(PREFIXES).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);
  const attributes = `version="${version}" ${namespaces.join(' ')} exclude-result-prefixes="exsl str math set"`;
  return `<xsl:stylesheet ${attributes}>${declarations}</xsl:stylesheet>`;
}

export const root = (body: string): string => `<xsl:template match="/">${body}</xsl:template>`;
export const value = (expression: string): string => `<xsl:value-of select="${expression}"/>`;
export const each = (select: string, body: string): string =>
  `<xsl:for-each select="${select}">${body}</xsl:for-each>`;

export function hostFor(setup: Setup = {}): TransformHost {
  return {
    load(path) {
      const text = setup.files?.[path];
      if (text === undefined) throw new XmlError('xml', `No file ${path}`);
      return parseXml(text, { name: path });
    },
    warn: (warning) => setup.warnings?.push(warning),
    tick() {},
    clock: () => ({ time: Date.UTC(2026, 2, 9, 14, 5), zone: UTC }),
    random: () => 0.25,
    take: (hit) => hit(),
    maxDepth: 1000,
    maxLength: 1 << 22,
    maxItems: 1_000_000,
    ...setup,
  };
}

/** The result of a whole stylesheet, less the XML declaration. */
export function runText(text: string, setup: Setup = {}): string {
  const host = hostFor(setup);
  const stylesheet = compileStylesheet(parseXml(text, { name: 'cms://main.xsl' }), host);
  return stylesheet.transform(parseXml(setup.source ?? FEED), host).replace(/^<\?xml .*?\?>/, '');
}

export function run(declarations: string, setup: Setup = {}): string {
  return runText(sheet(declarations, setup.version), setup);
}

export function failureOf(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Expected a failure.');
}
