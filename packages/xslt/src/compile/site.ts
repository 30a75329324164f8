import {
  type Compiled,
  expandedName,
  isQName,
  localNameOf,
  namespacesInScope,
  placeOf,
  prefixOf,
  wordsOf,
  XmlError,
  type XmlNode,
  type XmlWarning,
  XSLT_NAMESPACE,
} from '@rplkit/xml';
import { type CompileHost, placed } from '../host';
import { checkAttributes } from '../reading/vocabulary';
import { isWhiteSpace } from '../reading/white-space';
import { type Argument, type Instruction, Routine } from '../runtime/run';
import type { Program } from './program';

export interface Module {
  readonly program: Program;
  /** For use while compiling only. */
  readonly host: CompileHost;
  /** False for what is included or imported. */
  readonly isPrincipal: boolean;
}

export interface LocalVariable {
  readonly slot: number;
  readonly type: Compiled['type'];
  readonly isParameter?: boolean;
}

/** An element of a stylesheet, with all that is in scope there. */
export class Site {
  readonly namespaces: ReadonlyMap<string, string>;
  readonly extensionNamespaces: ReadonlySet<string>;
  readonly excludedNamespaces: ReadonlySet<string>;
  readonly isForwardsCompatible: boolean;
  /** The template, or other top-level element, whose slots hold the variables here. */
  readonly routine: Routine;
  /** What the children of this element have bound so far. */
  readonly variables = new Map<string, LocalVariable>();
  /** What the `xsl:with-param` elements inside a call pass. */
  readonly passed: Argument[] = [];
  /** Whether XSLT 1.0 would keep white space here. The JDK does not always. */
  private readonly preservesSpace: boolean;
  private content: (Site | string)[] | undefined;

  constructor(
    readonly element: XmlNode,
    readonly module: Module,
    readonly parent?: Site,
  ) {
    module.host.tick(1 + element.attributes.length);
    this.namespaces =
      parent && element.declarations.length === 0 ? parent.namespaces : namespacesInScope(element);
    this.extensionNamespaces = this.namespacesListedIn(
      'extension-element-prefixes',
      parent?.extensionNamespaces,
    );
    this.excludedNamespaces = this.namespacesListedIn('exclude-result-prefixes', parent?.excludedNamespaces);
    const version = this.standardAttribute('version');
    this.isForwardsCompatible =
      version === undefined ? !!parent?.isForwardsCompatible : Number(version) !== 1;
    const space = this.attribute('xml:space');
    this.preservesSpace = space === undefined ? !!parent?.preservesSpace : space === 'preserve';
    this.routine = !parent || this.isTopLevel || this.is('attribute-set') ? new Routine() : parent.routine;
    if (this.isXslt) checkAttributes(this);
  }

  get name(): string {
    return this.element.name;
  }

  get program(): Program {
    return this.module.program;
  }

  get isXslt(): boolean {
    return this.element.namespaceUri === XSLT_NAMESPACE;
  }

  get isTopLevel(): boolean {
    return this.parent !== undefined && !this.parent.parent && this.parent.isXslt;
  }

  is(localName: string): boolean {
    return this.isXslt && this.element.localName === localName;
  }

  /** Child elements and text, less comments and the white space that a stylesheet does not keep. */
  children(): readonly (Site | string)[] {
    if (this.content) return this.content;
    const merged: (Site | string)[] = [];
    for (const child of this.element.children) {
      if (child.kind === 'element') merged.push(new Site(child, this.module, this));
      else if (child.kind !== 'text') continue;
      else if (typeof merged.at(-1) === 'string') merged.push(`${merged.pop() as string}${child.value}`);
      else merged.push(child.value);
    }
    const isSoleText = merged.length === 1 && (this.is('attribute') || this.is('comment'));
    const keepsSpace = this.isXslt
      ? this.is('text') || isSoleText
      : this.attribute('xml:space') === 'preserve';
    this.content = merged.filter((child) => keepsSpace || typeof child !== 'string' || !isWhiteSpace(child));
    if (this.preservesSpace && this.content.length < merged.length) {
      this.warn(
        'The white space here is dropped: in the JDK, xml:space covers only the text of its own literal element.',
      );
    }
    return this.content;
  }

  /** The children of an element that holds no text. */
  childElements(): Site[] {
    const stray = this.children().find((child) => typeof child === 'string' && !isWhiteSpace(child));
    if (typeof stray === 'string')
      this.warn(`The text "${stray.trim().slice(0, 40)}" in ${this.name} is ignored.`);
    return this.children().filter((child) => typeof child !== 'string');
  }

  attribute(name: string): string | undefined {
    return this.element.attributes.find((attribute) => attribute.name === name)?.value;
  }

  /** Like the JDK, this takes an empty attribute for an absent one. */
  optional(name: string): string | undefined {
    return this.attribute(name) || undefined;
  }

  /** One such as `xsl:version` on a literal result element. */
  xsltAttribute(localName: string): string | undefined {
    return this.element.attributes.find((a) => a.localName === localName && a.namespaceUri === XSLT_NAMESPACE)
      ?.value;
  }

  required(name: string): string {
    const value = this.attribute(name);
    if (value === undefined) throw this.error(`${this.name} needs the attribute "${name}".`);
    return value;
  }

  flag(name: string): boolean | undefined {
    const value = this.attribute(name);
    if (value === undefined) return undefined;
    if (value !== 'yes' && value !== 'no')
      this.warn(`${name} must be "yes" or "no"; "${value}" is read as "no".`);
    return value === 'yes';
  }

  /** The expanded form of a name of a template, a mode, a variable or the like. */
  expand(name: string): string {
    return this.attempt(() => expandName(name, this.namespaces));
  }

  attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw placed(error, placeOf(this.element));
    }
  }

  /** Has the errors of an instruction's first operation point at this element. */
  own(instruction: Instruction): Instruction {
    return (next) => {
      const operation = instruction(next);
      const { places } = this.program;
      if (operation !== next && !places.has(operation)) places.set(operation, this.element);
      return operation;
    };
  }

  error(message: string): XmlError {
    return new XmlError('xslt', message, placeOf(this.element));
  }

  warning(description: string, code = 'xslt'): XmlWarning {
    return { code, description, place: placeOf(this.element) };
  }

  warn(description: string): void {
    this.module.host.warn(this.warning(description));
  }

  /** An attribute that has no prefix on `xsl:stylesheet`, and XSLT's prefix on a literal result element. */
  private standardAttribute(name: string): string | undefined {
    if (!this.isXslt) return this.xsltAttribute(name);
    return this.parent ? undefined : this.attribute(name);
  }

  private namespacesListedIn(name: string, inherited: ReadonlySet<string> = new Set()): ReadonlySet<string> {
    const list = this.standardAttribute(name);
    if (list === undefined) return inherited;
    const uris = new Set(inherited);
    for (const prefix of wordsOf(list)) {
      const uri = this.namespaces.get(prefix === '#default' ? '' : prefix);
      if (uri !== undefined) uris.add(uri);
      else if (prefix !== '#default') this.warn(`${name} names "${prefix}", which is not a declared prefix.`);
    }
    return uris;
  }
}

/** The namespace of a qualified name. One without a prefix is in `fallback`. */
export function namespaceOfName(
  name: string,
  namespaces: ReadonlyMap<string, string>,
  fallback = '',
): string {
  checkName(name);
  const prefix = prefixOf(name);
  const uri = prefix === '' ? fallback : namespaces.get(prefix);
  if (uri === undefined) throw new XmlError('xslt', `The namespace prefix of "${name}" is not declared.`);
  return uri;
}

export function checkName(name: string): void {
  if (!isQName(name)) throw new XmlError('xslt', `"${name.slice(0, 200)}" is not a valid name.`);
}

export function expandName(written: string, namespaces: ReadonlyMap<string, string>): string {
  const name = written.trim();
  return expandedName(namespaceOfName(name, namespaces), localNameOf(name));
}
