import { placeOf, XmlError, type XmlNode, XSLT_NAMESPACE } from '@rplkit/xml';
import type { Program } from '../compile/program';
import { type Module, Site } from '../compile/site';
import type { CompileHost } from '../host';
import { withoutPastedIndentation } from './pasted-indentation';
import { fullPath } from './paths';

/** The import precedence of a stylesheet and its includes. What they import lies from `lowestImported` up to it. */
export interface Precedence {
  readonly rank: number;
  readonly lowestImported: number;
}

export interface Declaration {
  /** A top-level element, one that the JDK takes for such, or the root of a simplified stylesheet. */
  readonly site: Site;
  readonly precedence: Precedence;
}

/** A stylesheet, with the paths that led to it. */
interface Reference {
  readonly root: Site;
  readonly trail: readonly string[];
}

const HOLD_TEMPLATES = ['template', 'variable', 'param'];
/** The JDK knows of these before it runs, even when they stand inside a template. */
const DECLARED_ANYWHERE = ['attribute-set', 'import', 'include', 'key', 'namespace-alias', 'output'];

/** The declarations of a stylesheet and all that it includes and imports: by rising precedence, then in order. */
export function readDeclarations(node: XmlNode, program: Program, host: CompileHost): Declaration[] {
  const declarations: Declaration[] = [];
  let nextRank = 0;

  function readLevel(reference: Reference): void {
    const lowestImported = nextRank;
    const sites: Site[] = [];
    gather(reference, sites);
    const precedence = { rank: nextRank++, lowestImported };
    for (const site of sites) declarations.push({ site, precedence });
  }

  function gather({ root, trail }: Reference, sites: Site[]): void {
    if (!isStylesheetElement(root)) {
      sites.push(root);
      gatherMisplaced(root, trail, sites);
      return;
    }
    let mayImport = true;
    for (const site of root.childElements()) {
      if (site.is('import') && !mayImport)
        throw site.error(`${site.name} must come before all other declarations.`);
      mayImport = site.is('import');
      add(site, trail, sites);
      if (HOLD_TEMPLATES.some((name) => site.is(name))) gatherMisplaced(site, trail, sites);
    }
  }

  function add(site: Site, trail: readonly string[], sites: Site[]): void {
    if (site.is('import')) readLevel(follow(site, trail));
    else if (site.is('include')) gather(follow(site, trail), sites);
    else sites.push(site);
  }

  function gatherMisplaced(parent: Site, trail: readonly string[], sites: Site[]): void {
    for (const site of parent.children()) {
      if (typeof site === 'string') continue;
      if (DECLARED_ANYWHERE.some((name) => site.is(name))) add(site, trail, sites);
      gatherMisplaced(site, trail, sites);
    }
  }

  readLevel({ root: open(node, { program, host, isPrincipal: true }), trail: [node.tree.name] });
  return declarations;
}

function follow(site: Site, trail: readonly string[]): Reference {
  const path = site.attempt(() => fullPath(site.required('href'), site.name));
  if (trail.includes(path)) {
    const cycle = [...trail.slice(trail.indexOf(path)), path].join(' → ');
    throw site.error(`A stylesheet cannot include or import itself: ${cycle}.`);
  }
  const { module } = site;
  return { root: open(module.host.load(path), { ...module, isPrincipal: false }), trail: [...trail, path] };
}

function open(node: XmlNode, module: Module): Site {
  const cleaned = withoutPastedIndentation(node, module.host);
  const element =
    cleaned.kind === 'document' ? cleaned.children.find(({ kind }) => kind === 'element') : cleaned;
  if (element?.kind !== 'element') {
    throw new XmlError('xslt', 'A stylesheet must be a document or an element.', placeOf(node));
  }
  const root = new Site(element, module);
  const isSimplified = !root.isXslt && [...root.namespaces.values()].includes(XSLT_NAMESPACE);
  if (!isStylesheetElement(root) && !isSimplified) {
    throw root.error(
      `<${root.name}> is not a stylesheet. Expected <xsl:stylesheet version="1.0" xmlns:xsl="${XSLT_NAMESPACE}">, ` +
        'or another root element with an xsl:version attribute.',
    );
  }
  const version = isSimplified ? root.xsltAttribute('version') : root.attribute('version');
  if (version === undefined) {
    root.warn(
      `${root.name} needs ${isSimplified ? 'xsl:' : ''}version="1.0". Like the JDK, rplkit assumes it.`,
    );
  }
  return root;
}

function isStylesheetElement(site: Site): boolean {
  return site.is('stylesheet') || site.is('transform');
}
