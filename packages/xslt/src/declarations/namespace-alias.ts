import type { NamespaceDeclaration } from '@rplkit/xml';
import type { Site } from '../compile/site';

export function declareAlias(site: Site): void {
  site.program.aliases.set(namespaceIn(site, 'stylesheet-prefix').uri, namespaceIn(site, 'result-prefix'));
}

function namespaceIn(site: Site, attribute: string): NamespaceDeclaration {
  const prefix = site.required(attribute);
  if (prefix === '#default') {
    site.warn(`rplkit applies "#default" in ${site.name}, but the JDK ignores it or applies it in part.`);
    return { prefix: '', uri: site.namespaces.get('') ?? '' };
  }
  const uri = site.namespaces.get(prefix);
  if (uri === undefined) throw site.error(`${attribute} names "${prefix}", which is not a declared prefix.`);
  return { prefix, uri };
}
