import { isQName, localNameOf, prefixOf, XML_NAMESPACE } from '@rplkit/xml';
import { checkName, namespaceOfName, type Site } from '../compile/site';
import { compileValueTemplate, isConstant } from '../compile/value-template';
import { action, type Instruction, type Run, sequence } from '../runtime/run';
import { compileAttributeSetUse } from './attribute-sets';
import { canAddAttribute, type CompileContent, withTextOf } from './instruction';

interface Name {
  readonly name: string;
  readonly namespaceUri: string;
}

export function compileComputedElement(site: Site, content: CompileContent): Instruction {
  const written = site.required('name');
  if (isConstant(written) && (!isQName(written) || hasUndeclaredPrefix(site, written))) {
    const problem = isQName(written) ? 'has a prefix that is not declared' : 'is not a valid name';
    site.warn(`"${written}" ${problem}. As in the JDK, the element is left out and its content stays.`);
    return content(
      site,
      site.children().filter((child) => typeof child === 'string' || !child.is('attribute')),
    );
  }
  const nameIn = compileName(site, site.namespaces.get('') ?? '');
  return sequence([
    action((run) => {
      const { name, namespaceUri } = nameIn(run);
      run.out.startElement(name, namespaceUri);
    }),
    compileAttributeSetUse(site),
    content(site),
    site.own(action((run) => run.out.endElement())),
  ]);
}

export function compileAttribute(site: Site, content: CompileContent): Instruction {
  const written = site.required('name');
  const isUndeclared =
    isQName(written) && prefixOf(written) !== 'xmlns' && hasUndeclaredPrefix(site, written);
  if (isUndeclared)
    site.warn(`The prefix of "${written}" is not declared. As in the JDK, it is written all the same.`);
  const nameIn = isUndeclared ? (): Name => ({ name: written, namespaceUri: '' }) : compileName(site, '');
  return withTextOf(site, content, (value, run) => {
    const { name, namespaceUri } = nameIn(run);
    if (name === 'xmlns') throw site.error('An attribute cannot be named "xmlns".');
    if (canAddAttribute(name, site, run)) run.out.attribute(name, namespaceUri, value);
  });
}

function hasUndeclaredPrefix(site: Site, name: string): boolean {
  const prefix = prefixOf(name);
  return prefix !== '' && site.attribute('namespace') === undefined && !site.namespaces.has(prefix);
}

/** The `name` and `namespace` attributes together. Prefixes are chosen as the JDK chooses them. */
function compileName(site: Site, defaultNamespace: string): (run: Run) => Name {
  const name = site.required('name');
  const namespace = site.attribute('namespace');
  const resolve = (written: string, uri: string | undefined, newPrefix: (uri: string) => string): Name => {
    if (uri === undefined) {
      return { name: written, namespaceUri: namespaceOfName(written, site.namespaces, defaultNamespace) };
    }
    checkName(written);
    return { name: prefixed(written, uri, newPrefix), namespaceUri: uri };
  };
  if (isConstant(name) && isConstant(namespace ?? '')) {
    const resolved = site.attempt(() => resolve(name, namespace, (uri) => prefixInStylesheet(site, uri)));
    return () => resolved;
  }
  const nameIn = compileValueTemplate(site, name);
  const namespaceIn = namespace === undefined ? undefined : compileValueTemplate(site, namespace);
  const isUnprefixed = isConstant(name) && site.is('element');
  return (run) =>
    resolve(nameIn(run), namespaceIn?.(run), () => (isUnprefixed ? '' : `ns${run.generatedPrefixes++}`));
}

function prefixed(name: string, uri: string, newPrefix: (uri: string) => string): string {
  let prefix = prefixOf(name);
  if (uri === '') prefix = '';
  else if (uri === XML_NAMESPACE) prefix = 'xml';
  else if (prefix === '' || prefix === 'xml' || prefix === 'xmlns') prefix = newPrefix(uri);
  return prefix === '' ? localNameOf(name) : `${prefix}:${localNameOf(name)}`;
}

function prefixInStylesheet(site: Site, uri: string): string {
  for (const [prefix, declared] of site.namespaces) {
    if (declared === uri && (prefix !== '' || site.is('element'))) return prefix;
  }
  return `ns${site.program.generatedPrefixes++}`;
}
