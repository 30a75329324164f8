// Stylesheets as people write them against the JDK: mostly right, with the slips that it may or may not forgive.
import type { Dice } from '../dice';
import type { Topic } from '../trial';
import { expression, path } from './stylesheet-expressions';

const FEED = `<feed xmlns:g="urn:g" sent="2026-03-09T14:05:00Z">
  <item id="1"><name>Tea</name><price>1234.5</price><note>&lt;b&gt;Soft&lt;/b&gt; &amp; warm</note></item>
  <item id="2"><name>café au lait</name><price>+9.90</price></item>
  <item id="3"><name>Tea</name><price>1.5E2</price><note> </note></item>
  <g:id>7</g:id>
</feed>`;

const NAMESPACES =
  'xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:g="urn:g" xmlns:exsl="http://exslt.org/common" ' +
  'xmlns:date="http://exslt.org/dates-and-times" exclude-result-prefixes="g exsl date"';

const DECLARATIONS = [
  '<xsl:decimal-format name="eu" decimal-separator="," grouping-separator="."/>',
  '<xsl:decimal-format name="eu" NaN="-"/>',
  '<xsl:decimal-format NaN="0"/>',
  '<xsl:attribute-set name="cell"><xsl:attribute name="align">left</xsl:attribute></xsl:attribute-set>',
  '<xsl:strip-space elements="*"/>',
  '<xsl:strip-space elements="item, note feed"/>',
  '<xsl:preserve-space elements="feed/item/note"/>',
  '<xsl:output doctype-system="" doctype-public=""/>',
  '<xsl:output omit-xml-declaration="yes"/>',
];
const KEY = '<xsl:key name="by-name" match="item" use="name"/>';
const TEXTS = ['Hi', ', ', ' ', '\n  ', '&amp;', '&#160;', 'é', '<!-- aside -->'];
const UNESCAPED = 'disable-output-escaping="yes"';
const SORT_KEYS = ['name', 'price', '@id', 'position()', 'string-length(.)'];
const SORT_OPTIONS = ['', ' order="descending"', ' order="Descending"', ' data-type="number"'];

/** Writes the content of one template. */
class Writer {
  private names = 0;

  constructor(
    private readonly dice: Dice,
    /** Only the first template calls others, so nothing recurses. */
    private readonly mayCall: boolean,
  ) {}

  content(variables: readonly string[], depth: number): string {
    const { dice } = this;
    if (depth > 0 && dice.oneIn(4)) return this.withVariable(variables, depth);
    return dice.some(1, 3, () =>
      depth === 0 || dice.oneIn(3) ? this.leaf(variables) : this.block(variables, depth - 1),
    );
  }

  private withVariable(variables: readonly string[], depth: number): string {
    const { dice } = this;
    const name = `v${this.names++}`;
    if (dice.oneIn(2)) {
      const body = `<td>${this.content(variables, depth - 1)}</td>`;
      const copy = dice.pick([`$${name}`, `exsl:node-set($${name})`, `exsl:node-set($${name})/td/node()`]);
      return `<xsl:variable name="${name}">${body}</xsl:variable><xsl:copy-of select="${copy}"/>`;
    }
    // The JDK drops a variable that nothing reads, with all that it holds.
    const read = `<xsl:if test="$${name}">yes</xsl:if>`;
    return (
      this.binding(dice.pick(['variable', 'variable', 'param']), name, variables) +
      read +
      this.content([...variables, `$${name}`], depth - 1)
    );
  }

  private binding(element: string, name: string, variables: readonly string[]): string {
    const { dice } = this;
    if (dice.oneIn(2)) return `<xsl:${element} name="${name}" select="${expression(dice, variables)}"/>`;
    const content = dice.pick([' ', '2', `<xsl:value-of select="${path(dice)}"/>`, '<br/>']);
    return `<xsl:${element} name="${name}">${content}</xsl:${element}>`;
  }

  private leaf(variables: readonly string[]): string {
    const { dice } = this;
    const value = (): string => `<xsl:value-of select="${expression(dice, variables, 2)}"/>`;
    return dice.pick([
      value,
      value,
      value,
      () => dice.pick(TEXTS),
      () => dice.pick(DECLARATIONS),
      () => `<xsl:value-of select="//note" ${UNESCAPED}/>`,
      () => `<xsl:text ${UNESCAPED}>&amp;nbsp;</xsl:text>`,
      () => `<xsl:text>${dice.pick(TEXTS)}${dice.pick(['', '', '<br/>'])}</xsl:text>`,
      () => `<xsl:copy-of select="${dice.pick(['//item[1]/name', '//note/text()', '//g:id'])}"/>`,
      () => `<img alt="{${expression(dice, variables)}}"/>`,
      () => `<xsl:number value="position()" format="${dice.pick(['1', 'a.', '01', 'I'])}"/>`,
      () => '<xsl:with-param name="unused" select="1"/>',
    ])();
  }

  private block(variables: readonly string[], depth: number): string {
    const { dice } = this;
    const body = (): string => this.content(variables, depth);
    const test = (): string => `test="${expression(dice, variables, 2)}"`;
    const argument = (): string =>
      dice.pick(['', '', 'stray']) + (dice.oneIn(3) ? '' : this.binding('with-param', 'p', variables));
    const blocks = [
      () => `<p${dice.pick(['', '', ' xmlns="urn:page"', ' xml:space="preserve"'])}>${body()}</p>`,
      () =>
        `<td><xsl:attribute name="${dice.pick(['class', 'title'])}">${dice.pick(TEXTS)}</xsl:attribute>${body()}</td>`,
      () => `<xsl:element name="${dice.pick(['b', 'b', 'span ', 'v:rect'])}">${body()}</xsl:element>`,
      () => `<xsl:if ${test()}>${body()}</xsl:if>`,
      () => {
        const arms = [`<xsl:when ${test()}>${body()}</xsl:when>`, `<xsl:otherwise>${body()}</xsl:otherwise>`];
        return `<xsl:choose>${(dice.oneIn(3) ? arms.reverse() : arms).join('')}</xsl:choose>`;
      },
      () => {
        const sort = `<xsl:sort select="${dice.pick(SORT_KEYS)}"${dice.pick(SORT_OPTIONS)}/>`;
        return `<xsl:for-each select="//item">${dice.pick(['', sort])}${body()}</xsl:for-each>`;
      },
    ];
    const calls = [
      () => `<xsl:call-template name="${dice.pick(['named', 'both'])}">${argument()}</xsl:call-template>`,
      () =>
        `<xsl:apply-templates select="${dice.pick(['//item', '//name'])}">${argument()}</xsl:apply-templates>`,
    ];
    return dice.pick(this.mayCall ? [...blocks, ...calls] : blocks)();
  }
}

function stylesheet(dice: Dice): string {
  const callee = (attributes: string): string =>
    `<xsl:template ${attributes}><xsl:param name="p"/>${new Writer(dice, false).content(['$p'], 1)}</xsl:template>`;
  const [outerKey, innerKey] = dice.oneIn(4) ? ['', KEY] : [KEY, ''];
  // The JDK crashes on most templates that stand deeper inside another.
  const innerTemplate = dice.oneIn(8) ? `<xsl:template name="inner">${dice.pick(TEXTS)}</xsl:template>` : '';
  return `<xsl:stylesheet ${dice.oneIn(10) ? '' : 'version="1.0" '}${NAMESPACES}>
<xsl:output method="${dice.pick(['xml', 'html', 'html', 'text'])}" indent="no"/>
${dice.some(0, 2, () => dice.pick(DECLARATIONS))}${outerKey}<xsl:variable name="shop" select="'Tea'"/>
<xsl:template match="/">${innerKey}<div>${new Writer(dice, true).content(['$shop'], 3)}${innerTemplate}</div></xsl:template>
${callee('name="named"')}
${callee('name="both" match="item"')}
</xsl:stylesheet>`;
}

export const stylesheets: Topic = {
  name: 'stylesheets',
  title: 'sloppy stylesheets',
  count: 2000,
  compare: 'tree',
  generate: (dice) => ({
    template: '${xslt(parsexml(feed), parsexml(sheet))}',
    data: { feed: FEED, sheet: stylesheet(dice) },
  }),
};
