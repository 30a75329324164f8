import { textToNumber } from '@rplkit/xml';
import { observed } from '../compile/branches';
import { compileContent, compileElement } from '../compile/content';
import { compilePattern } from '../patterns/pattern';
import type { Declaration } from '../reading/modules';
import { LEAVE } from '../runtime/run';

export function compileTemplate(declaration: Declaration): void {
  const { site } = declaration;
  const match = site.optional('match');
  if (match !== undefined) {
    const mode = site.optional('mode');
    addRules(declaration, match, mode === undefined ? '' : site.expand(mode), priorityOf(declaration));
  } else if (site.optional('name') === undefined) {
    site.warn(`${site.name} has neither a match nor a name, so it is never used.`);
  }
  site.routine.start = observed('xsl:template', site, compileContent(site))(LEAVE);
}

/** A simplified stylesheet is one literal result element, which stands for a template that matches the root. */
export function compileSimplifiedStylesheet(declaration: Declaration): void {
  const { site } = declaration;
  addRules(declaration, '/', '', undefined);
  site.routine.start = site.own(compileElement(site))(LEAVE);
}

function addRules(
  { site, precedence }: Declaration,
  match: string,
  modeName: string,
  priority?: number,
): void {
  const mode = site.program.mode(modeName);
  for (const { matches, localName, defaultPriority } of compilePattern(site, match).alternatives) {
    mode.add({
      matches,
      localName,
      priority: priority ?? defaultPriority,
      precedence,
      template: site.routine,
      mode,
    });
  }
}

function priorityOf({ site }: Declaration): number | undefined {
  const written = site.optional('priority');
  if (written === undefined) return undefined;
  const priority = textToNumber(written);
  if (Number.isNaN(priority)) throw site.error(`priority must be a number, not "${written}".`);
  return priority;
}
