import { definitionOf } from '../rehearsal/placeholders';
import type { Roles } from '../roles';
import { toRpl } from '../samples/sample';
import type { Sampler } from '../samples/sampler';
import type { Shape } from '../samples/shape';
import { type Entry, loadingOf } from './entry';

const NOTE =
  '<#-- Gives the template below what the one that includes it would give. The values are samples. -->';

/** The template to put around an entry that expects more than a campaign's data can be. */
export function wrapperOf(entry: Entry, { given, routines }: Roles, sampler: Sampler): string | undefined {
  if (given.size + routines.size + entry.helpers.length === 0) return undefined;
  const definitions = [...routines, ...given].flatMap(([name, need]) => {
    const shape = sampler.shapeOf(name, [need]);
    return routines.has(name) && shape.keys.size > 0
      ? libraryOf(name, shape, sampler)
      : definitionOf(name, shape, sampler, 'global');
  });
  // An included template goes by the prefixes of the one that includes it.
  const prefixes = entry.template.ast.namespacePrefixes;
  const header = prefixes.size > 0 ? [`<#ftl ns_prefixes=${toRpl(new Map(prefixes))}>`] : [];
  return `${[...header, NOTE, ...definitions, ...loadingOf(entry)].join('\n')}\n`;
}

/** A hash of macros does what an imported library does. */
function libraryOf(alias: string, shape: Shape, sampler: Sampler): string[] {
  const members = [...shape.keys].map(([name, member]) => ({ name, own: `${alias}_${name}`, member }));
  return [
    ...members.map(({ own, member }) => definitionOf(own, member, sampler, 'assign')),
    `<#global ${alias} = {${members.map(({ name, own }) => `"${name}": ${own}`).join(', ')}}>`,
  ];
}
