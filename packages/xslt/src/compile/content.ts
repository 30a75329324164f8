import { INSTRUCTIONS } from '../instructions/catalogue';
import type { CompileContent } from '../instructions/instruction';
import { compileLiteralElement } from '../instructions/literal-element';
import { MISPLACED_DECLARATIONS } from '../instructions/misplaced-declarations';
import { describeUnknownElement, isXsltElement } from '../reading/vocabulary';
import { action, type Instruction, sequence } from '../runtime/run';
import type { Site } from './site';

/** Compiles the children of an element as a template. */
export const compileContent: CompileContent = (site, children = site.children()) => {
  const instructions: Instruction[] = [];
  for (const child of children) {
    if (typeof child === 'string') instructions.push(site.own(action((run) => run.out.text(child))));
    else if (!child.is('sort') || !(site.is('for-each') || site.is('apply-templates')))
      instructions.push(child.own(compileElement(child)));
  }
  return sequence(instructions);
};

export function compileElement(site: Site): Instruction {
  const { localName, namespaceUri } = site.element;
  if (!site.isXslt) {
    if (!site.extensionNamespaces.has(namespaceUri)) return compileLiteralElement(site, compileContent);
    return compileFallback(site, `The extension element ${site.name} is not supported.`);
  }
  const compile = INSTRUCTIONS.get(localName) ?? MISPLACED_DECLARATIONS.get(localName);
  if (compile) return compile(site, compileContent);
  const problem = isXsltElement(localName)
    ? `${site.name} is not allowed inside ${site.parent?.name}.`
    : describeUnknownElement(site);
  if (!site.isForwardsCompatible) throw site.error(problem);
  return compileFallback(site, problem);
}

/** An element that we cannot run is an error only when it is reached and has no `xsl:fallback`. */
function compileFallback(site: Site, problem: string): Instruction {
  const fallbacks = site
    .children()
    .filter((child): child is Site => typeof child !== 'string' && child.is('fallback'));
  if (fallbacks.length > 0) return sequence(fallbacks.map((fallback) => compileContent(fallback)));
  return action(() => {
    throw site.error(problem);
  });
}
