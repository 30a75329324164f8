import { localNameOf, type OutputSettings, wordsOf } from '@rplkit/xml';
import { namespaceOfName, type Site } from '../compile/site';
import type { Declaration } from '../reading/modules';

/** Merges every `xsl:output`. As in the JDK, the main stylesheet's win over those of its includes. */
export function outputOf(declarations: readonly Declaration[]): OutputSettings {
  const sites = declarations.map(({ site }) => site).filter((site) => site.is('output'));
  const late = sites.find((site, index) => !site.module.isPrincipal && sites[index - 1]?.module.isPrincipal);
  late?.warn(
    `rplkit merges this ${late.name} with the main stylesheet's, but the JDK can lose settings of both.`,
  );
  return sites
    .sort((a, b) => Number(a.module.isPrincipal) - Number(b.module.isPrincipal))
    .reduce(mergeOutput, {});
}

function mergeOutput(earlier: OutputSettings, site: Site): OutputSettings {
  // An empty attribute cancels an earlier one, and then counts as absent.
  const text = (name: string, inherited: string | undefined): string | undefined =>
    (site.attribute(name) ?? inherited) || undefined;
  const flag = (name: string, inherited: boolean | undefined): boolean | undefined =>
    site.attribute(name) === '' ? undefined : (site.flag(name) ?? inherited);
  for (const { name, value } of site.element.attributes) {
    if (value === '' && name !== 'cdata-section-elements')
      site.warn(`An empty ${name} counts as absent, as in the JDK.`);
  }
  return {
    method: site.attribute('method') === undefined ? earlier.method : methodOf(site),
    version: text('version', earlier.version),
    encoding: text('encoding', earlier.encoding),
    omitXmlDeclaration: flag('omit-xml-declaration', earlier.omitXmlDeclaration),
    standalone: flag('standalone', earlier.standalone),
    doctypePublic: text('doctype-public', earlier.doctypePublic),
    doctypeSystem: text('doctype-system', earlier.doctypeSystem),
    cdataSectionElements: new Set([...(earlier.cdataSectionElements ?? []), ...cdataElementsOf(site)]),
    indent: flag('indent', earlier.indent),
    mediaType: text('media-type', earlier.mediaType),
  };
}

function methodOf(site: Site): OutputSettings['method'] {
  const written = site.attribute('method');
  const method = written?.trim().toLowerCase() || undefined;
  if (method === undefined || method === 'xml' || method === 'html' || method === 'text') return method;
  const advice = method === 'xhtml' ? ' "xhtml" belongs to XSLT 2.0; use "xml" with an XHTML doctype.' : '';
  throw site.error(`The output method must be "xml", "html" or "text", not "${written}".${advice}`);
}

function cdataElementsOf(site: Site): string[] {
  return [...wordsOf(site.attribute('cdata-section-elements') ?? '')].map((name) => {
    const uri = site.attempt(() => namespaceOfName(name, site.namespaces, site.namespaces.get('')));
    return `{${uri}}${localNameOf(name)}`;
  });
}
