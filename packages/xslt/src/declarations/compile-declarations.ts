import { XSLT_NAMESPACE } from '@rplkit/xml';
import type { Program } from '../compile/program';
import type { Site } from '../compile/site';
import type { Declaration } from '../reading/modules';
import { describeUnknownElement, isXsltElement } from '../reading/vocabulary';
import { checkForCircularSets, compileAttributeSet } from './attribute-set';
import { declareDecimalFormats } from './decimal-format';
import { GlobalVariable } from './global-variable';
import { Key } from './key';
import { declareAlias } from './namespace-alias';
import { outputOf } from './output';
import { spaceRulesOf } from './space-rules';
import { compileSimplifiedStylesheet, compileTemplate } from './template';

/** Learns every name first and compiles afterwards, since anything may refer to what is declared later. */
export function compileDeclarations(declarations: readonly Declaration[], program: Program): void {
  const declarer = new Declarer(program);
  const compilations = declarations.map((declaration) => declarer.declare(declaration));
  declareDecimalFormats(declarations, program);
  program.output = outputOf(declarations);
  program.sources.spaceRules = spaceRulesOf(declarations);
  checkForCircularSets(declarer.attributeSets);
  for (const compile of compilations) compile?.();
}

const READ_TOGETHER = ['decimal-format', 'output', 'strip-space', 'preserve-space'];

/** What is left to do for a declaration once all names are known. */
type Compilation = (() => void) | undefined;

/** Takes declarations by rising precedence, so each replaces any earlier one of its name. */
class Declarer {
  readonly attributeSets = new Map<string, Site[]>();
  private readonly ranks = new Map<string, number>();

  constructor(private readonly program: Program) {}

  declare(declaration: Declaration): Compilation {
    const { site } = declaration;
    if (!site.parent) return () => compileSimplifiedStylesheet(declaration);
    if (site.is('template')) return this.template(declaration);
    if (site.is('variable') || site.is('param')) return this.global(declaration);
    if (site.is('key')) return this.key(site);
    if (site.is('attribute-set')) return this.attributeSet(site);
    if (site.is('namespace-alias')) declareAlias(site);
    else if (!READ_TOGETHER.some((name) => site.is(name))) this.ignore(site);
    return undefined;
  }

  private template(declaration: Declaration): Compilation {
    const { site } = declaration;
    site.routine.hasOnlyName = (site.optional('match') ?? site.optional('mode')) === undefined;
    if (site.optional('name') !== undefined) {
      this.program.templates.set(this.claimName('template', declaration), site.routine);
    }
    return () => compileTemplate(declaration);
  }

  private global(declaration: Declaration): Compilation {
    const { site } = declaration;
    const name = this.claimName('variable', declaration);
    const global = new GlobalVariable(site);
    this.program.globals.set(name, global);
    return () => {
      global.compile();
      if (this.program.globals.get(name) === global && holdsMessage(site))
        this.program.eagerGlobals.push(global);
    };
  }

  private key(site: Site): Compilation {
    const name = site.expand(site.required('name'));
    const key = this.program.keys.get(name) ?? new Key(name);
    this.program.keys.set(name, key);
    return site.isTopLevel ? () => key.define(site) : undefined;
  }

  private attributeSet(site: Site): Compilation {
    const name = site.expand(site.required('name'));
    append(this.attributeSets, name, site);
    append(this.program.attributeSets, name, site.routine);
    return () => compileAttributeSet(site);
  }

  /** Elements of other namespaces are the stylesheet's own data. */
  private ignore(site: Site): void {
    const { localName, namespaceUri } = site.element;
    if (namespaceUri !== '' && !site.isXslt) return;
    if (!site.isXslt || isXsltElement(localName)) {
      site.warn(`${site.name} is not allowed outside a template, and is ignored.`);
      return;
    }
    if (!site.isForwardsCompatible) throw site.error(describeUnknownElement(site));
    site.warn(`${describeUnknownElement(site)} It is ignored.`);
    if (localName === 'function') this.program.laterFunctions.add(site.optional('name') ?? '');
  }

  private claimName(kind: string, { site, precedence }: Declaration): string {
    const name = site.expand(site.required('name'));
    if (this.ranks.get(`${kind} ${name}`) === precedence.rank) {
      throw site.error(`There is already a ${kind} named "${site.required('name')}".`);
    }
    this.ranks.set(`${kind} ${name}`, precedence.rank);
    return name;
  }
}

function append<T>(lists: Map<string, T[]>, name: string, item: T): void {
  const list = lists.get(name);
  if (list) list.push(item);
  else lists.set(name, [item]);
}

function holdsMessage({ element }: Site): boolean {
  return element.tree.nodes
    .slice(element.order, element.lastOrder + 1)
    .some(({ localName, namespaceUri }) => localName === 'message' && namespaceUri === XSLT_NAMESPACE);
}
