import type { NamespaceDeclaration } from '@rplkit/xml';
import type { Site } from '../compile/site';

export function declareAlias(site: Site): void {
  const written = namespaceIn(site, 'stylesheet-prefix');
  const result = namespaceIn(site, 'result-prefix');
  if (written && result) site.program.aliases.set(written.uri, result);
}

function namespaceIn(site: Site, attribute: string): NamespaceDeclaration | undefined {
  const prefix = site.required(attribute);
  if (prefix === '#default') {
    site.warn(`rplkit applies "#default" in ${site.name}, but the JDK ignores it or applies it in part.`);
    return { prefix: '', uri: site.namespaces.get('') ?? '' };
  }
  const uri = site.namespaces.get(prefix);
  if (uri !== undefined) return { prefix, uri };
  site.warn(
    `${attribute} names "${prefix}", which is not a declared prefix. As in the JDK, the alias is ignored.`,
  );
  return undefined;
}
