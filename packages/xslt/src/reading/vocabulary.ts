import type { Site } from '../compile/site';

const STYLESHEET = 'id version extension-element-prefixes exclude-result-prefixes';

/** Every element of XSLT 1.0, with its attributes. */
const ELEMENTS = new Map(
  Object.entries({
    'apply-imports': '',
    'apply-templates': 'select mode',
    attribute: 'name namespace',
    'attribute-set': 'name use-attribute-sets',
    'call-template': 'name',
    choose: '',
    comment: '',
    copy: 'use-attribute-sets',
    'copy-of': 'select',
    'decimal-format':
      'name decimal-separator grouping-separator infinity minus-sign NaN percent per-mille zero-digit digit pattern-separator',
    element: 'name namespace use-attribute-sets',
    fallback: '',
    'for-each': 'select',
    if: 'test',
    import: 'href',
    include: 'href',
    key: 'name match use',
    message: 'terminate',
    'namespace-alias': 'stylesheet-prefix result-prefix',
    number: 'level count from value format lang letter-value grouping-separator grouping-size',
    otherwise: '',
    output:
      'method version encoding omit-xml-declaration standalone doctype-public doctype-system cdata-section-elements indent media-type',
    param: 'name select',
    'preserve-space': 'elements',
    'processing-instruction': 'name',
    sort: 'select lang data-type order case-order',
    'strip-space': 'elements',
    stylesheet: STYLESHEET,
    template: 'match name priority mode',
    text: 'disable-output-escaping',
    transform: STYLESHEET,
    'value-of': 'select disable-output-escaping',
    variable: 'name select',
    when: 'test',
    'with-param': 'name select',
  }),
);

const LATER_ELEMENTS = `accumulator analyze-string assert break catch character-map document evaluate for-each-group
  fork function import-schema iterate map map-entry matching-substring merge mode namespace next-iteration next-match
  non-matching-substring on-empty on-non-empty output-character package perform-sort result-document sequence
  source-document try use-package where-populated`;

const LATER_ATTRIBUTES = `as byte-order-mark collation copy-namespaces default-collation escape-uri-attributes
  expand-text html-version include-content-type inherit-namespaces ordinal required select separator stable tunnel
  type use-character-maps use-when validation xpath-default-namespace`;

const IS_LATER = 'belongs to XSLT 2.0 or later, and only XSLT 1.0 is supported';

export function isXsltElement(localName: string): boolean {
  return ELEMENTS.has(localName);
}

export function describeUnknownElement({ element: { name, localName } }: Site): string {
  if (!LATER_ELEMENTS.split(/\s+/).includes(localName)) return `XSLT 1.0 has no element ${name}.`;
  const advice = localName === 'for-each-group' ? ' Group with xsl:key and generate-id().' : '';
  return `${name} ${IS_LATER}.${advice}`;
}

/**
 * An unknown attribute is an error, unless the stylesheet says that it was written for a later version. The JDK also
 * ignores one that is wrong only in its capitals.
 */
export function checkAttributes(site: Site): void {
  const { element } = site;
  const known = ELEMENTS.get(element.localName)?.split(' ');
  if (!known) return;
  for (const { name, namespaceUri } of element.attributes) {
    if (namespaceUri !== '' || known.includes(name)) continue;
    const problem = LATER_ATTRIBUTES.split(/\s+/).includes(name)
      ? `The attribute "${name}" of ${element.name} ${IS_LATER}.`
      : `${element.name} has no attribute "${name}". It takes ${known.join(', ') || 'none'}.`;
    const isForgiven =
      known.some((other) => other.toLowerCase() === name.toLowerCase()) || name.startsWith('xml');
    if (!site.isForwardsCompatible && !isForgiven) throw site.error(problem);
    site.warn(`${problem} It is ignored.`);
  }
}
