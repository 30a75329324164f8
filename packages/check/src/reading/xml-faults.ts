import type { Library } from '@rplkit/analysis';
import { checkXml, type XmlFaults } from '@rplkit/engine';
import type { Source } from '@rplkit/syntax';

/** What is wrong with an XML document; and, for a stylesheet, with compiling it and those that it includes. */
export function xmlFaults(source: Source, isStylesheet: boolean, library: Library): XmlFaults {
  return checkXml(source, isStylesheet, library.limits, (path) => {
    const lookup = library.find(path, undefined);
    return lookup.status === 'found'
      ? library.source(lookup)
      : lookup.status === 'missing'
        ? lookup.description
        : undefined;
  });
}
