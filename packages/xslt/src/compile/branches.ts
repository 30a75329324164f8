import { placeOf } from '@rplkit/xml';
import type { Branch } from '../host';
import { action, type Instruction, sequence } from '../runtime/run';
import type { Site } from './site';

const NAMING_ATTRIBUTES = ['name', 'match', 'mode', 'test'];

/** Has `body` report each time that it runs, if the host is observing. Otherwise it stays as it is. */
export function observed(kind: Branch['kind'], site: Site, body: Instruction = (next) => next): Instruction {
  const block = site.is('when') || site.is('otherwise') ? (site.parent ?? site) : site;
  const hit = site.module.host.observe?.({
    kind,
    label: labelOf(kind, site),
    place: placeOf(site.element),
    block: placeOf(block.element),
  });
  return hit ? sequence([action((run) => run.host.take(hit)), body]) : body;
}

function labelOf(kind: Branch['kind'], site: Site): string {
  if (site.is('choose')) return 'no xsl:when';
  const attributes = NAMING_ATTRIBUTES.flatMap((name) => {
    const value = site.optional(name)?.replace(/\s+/g, ' ');
    return value === undefined ? [] : `${name}="${value}"`;
  });
  return [kind === 'xsl:else' ? 'not xsl:if' : kind, ...attributes].join(' ');
}
