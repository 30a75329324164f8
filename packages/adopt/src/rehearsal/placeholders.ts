import type { Need } from '@rplkit/analysis';
import { isImagePath, isUrl, withoutCredentials } from '@rplkit/engine';
import { type Sample, toJson, toRpl } from '../samples/sample';
import type { Sampler } from '../samples/sampler';
import type { Shape } from '../samples/shape';
import { xmlElement } from '../samples/xml';

export interface Placeholder {
  readonly text: string;
  readonly extension: string;
}

const BOX = 'margin: 4px; padding: 8px; border: 2px dashed #c00; color: #c00; font: 13px monospace';

/** What stands in for an absent document: of the shape that the templates read, and marked where it can be. */
export function placeholderFor(path: string, needs: readonly Need[], sampler: Sampler): Placeholder {
  const shape = sampler.shapeOf('document', needs);
  // Nothing of the path may be read as markup or as RPL.
  const shown = withoutCredentials(path).replace(
    /[<>&"{}\\]|-(?=-)/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const mark = `PLACEHOLDER for ${shown}`;
  if (shape.part('xml').types.includes('stylesheet') || /\.xslt?$/i.test(path))
    return { text: stylesheet(mark), extension: '.xsl' };
  if (shape.has('xml')) return { text: `<!-- ${mark} -->\n${sampler.text(shape, 0)}\n`, extension: '.xml' };
  if (shape.has('json')) {
    const json = shape.part('json');
    const value = sampler.value(json, 0);
    const marked =
      value instanceof Map && !json.has('keys')
        ? new Map<string, Sample>([['_note', mark], ...value])
        : value;
    return { text: `${toJson(marked)}\n`, extension: '.json' };
  }
  if (shape.isParsed) return { text: sampler.text(shape, 0), extension: '.txt' };
  if (shape.keys.size > 0) {
    const members = [...shape.keys].map(([name, member]) => definitionOf(name, member, sampler, 'assign'));
    return { text: `<#-- ${mark} -->\n${members.join('\n')}\n`, extension: '.htm' };
  }
  if (/\.css$/i.test(path)) return { text: `/* ${mark} */\n`, extension: '.css' };
  // Captured text may end up in an attribute.
  const isText = shape.isUsed('printed') || isImagePath(path) || (!isUrl(path) && !/\.html?$/i.test(path));
  return isText
    ? { text: `[${mark}]`, extension: '.txt' }
    : { text: `<div style="${BOX}">${mark}</div>\n`, extension: '.htm' };
}

/** RPL that defines a name as the templates use it: a macro, a function, a library of those, or a value. */
export function definitionOf(
  name: string,
  shape: Shape,
  sampler: Sampler,
  scope: 'assign' | 'global',
): string {
  const call = shape.uses.find((use) => use.kind === 'called');
  if (call?.as === 'macro')
    return `<#macro ${name} arguments...>[PLACEHOLDER for the macro ${name}]<#nested></#macro>`;
  if (call) return `<#function ${name} arguments...><#return "[PLACEHOLDER for ${name}()]"></#function>`;
  return `<#${scope} ${name} = ${literalOf(shape, sampler)}>`;
}

function literalOf(shape: Shape, sampler: Sampler): string {
  if (shape.form === 'node') return `parsexml(${toRpl(xmlElement(shape, 0, sampler))})?children[0]`;
  return toRpl(sampler.value(shape, 0));
}

function stylesheet(mark: string): string {
  return `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html"/>
  <xsl:template match="/">
    <div style="${BOX}">${mark}</div>
  </xsl:template>
</xsl:stylesheet>
`;
}
