import { type Need, needAt, type Template } from '@rplkit/analysis';
import type { XmlNode } from './xml-node';

const XSLT = 'http://www.w3.org/1999/XSL/Transform';
const STEP = String.raw`(?:\.\.?|@?[A-Za-z_][\w:.-]*|\*)(?:\[[^\]]*\])*`;
/** A literal, or else a path with what it is compared with. A name before a bracket is a function. */
const TERM = new RegExp(
  String.raw`'[^']*'|"[^"]*"|[\d.]*\d|[\w:-]+\s*\(|(?<path>(?:\$|//?)?${STEP}(?://?${STEP}(?![\w-]*\())*)(?:\s*=\s*['"](?<value>[^'"]*)['"])?`,
  'g',
);
const OPERATOR = /^(?:and|or|div|mod)$/;
const ARITHMETIC = /\b(?:format-number|sum|number|round|floor|ceiling)\(|[<>+]|\s(?:[*-]|div|mod)\s/;
const MOST_DEPTH = 12;
const MOST_VISITS = 5000;

/** Notes on the source of a transform the elements and attributes that a stylesheet's plain paths read. */
export function noteStylesheet(
  path: string,
  source: Need,
  template: Template,
  xmlAt: (path: string) => XmlNode | undefined,
): void {
  const declarations: XmlNode[] = [];
  const paths = new Set([path]);
  for (const each of paths) {
    for (const node of xmlAt(each)?.children.flatMap(({ children }) => children) ?? []) {
      const href = attributeOf(node, 'href');
      if (href) paths.add(href);
      else if (node.namespaceUri === XSLT) declarations.push(node);
    }
  }
  new Reading(declarations, source, template).start();
}

class Reading {
  private readonly variables = new Map<string, Need>();
  private readonly running = new Set<XmlNode>();
  private readonly applied = new Set<XmlNode>();
  private visits = 0;

  constructor(
    private readonly declarations: readonly XmlNode[],
    private readonly root: Need,
    private readonly template: Template,
  ) {}

  start(): void {
    for (const node of this.declarations) if (node.localName !== 'template') this.visit(node, this.root);
    const first = this.declarations.find((node) => attributeOf(node, 'match') === '/');
    if (first) this.run(first, this.root);
    else this.applyToChildren(this.root);
  }

  private run(rule: XmlNode, context: Need): void {
    if (this.running.has(rule) || this.running.size > MOST_DEPTH) return;
    this.running.add(rule);
    this.applied.add(rule);
    for (const child of rule.children) this.visit(child, context);
    this.running.delete(rule);
  }

  /** With no `select`, the children are whatever the rules that have not run yet can match. */
  private applyToChildren(context: Need): void {
    for (const rule of this.declarations) {
      const match = attributeOf(rule, 'match')?.split('|')[0]?.trim() ?? '';
      if (this.applied.has(rule) || !/^[\w/:-]*\w(?:\[.*\])?$/.test(match)) continue;
      const [top] = context.step?.kind === 'xml' && !match.startsWith('/') ? context.keys.values() : [];
      const [target] = this.read(match, top ?? context);
      if (target) this.run(rule, target);
    }
  }

  private visit(node: XmlNode, context: Need): void {
    if (this.visits++ > MOST_VISITS) return;
    const instruction = node.namespaceUri === XSLT ? node.localName : undefined;
    const [select, name] = [attributeOf(node, 'select'), attributeOf(node, 'name')];
    const selected = this.read(select ?? attributeOf(node, 'test') ?? '', context);
    const embedded = node.attributes.flatMap(({ value }) => value.match(/(?<=\{)[^{}]+(?=\})/g) ?? []);
    const printed =
      instruction === 'value-of' ? selected : embedded.flatMap((each) => this.read(each, context));
    for (const need of printed) need.add({ kind: 'printed' }, this.template);
    if (name && selected[0] && select) this.variables.set(name, selected[0]);
    if (instruction === 'for-each') selected[0]?.part({ kind: 'item' }, this.template);
    const inner = instruction === 'for-each' ? selected[0] : context;
    for (const child of node.children) if (inner) this.visit(child, inner);
    if (instruction === 'apply-templates' && select === undefined) this.applyToChildren(context);
    for (const rule of instruction === 'call-template' || instruction === 'apply-templates'
      ? this.declarations
      : []) {
      if (name !== undefined && attributeOf(rule, 'name') === name) this.run(rule, context);
      const matched = attributeOf(rule, 'match')
        ?.replace(/\[.*?\]/g, '')
        .match(/[\w:.-]+(?=\s*(?:\||$))/g);
      for (const need of selected) if (matched?.includes(need.name)) this.run(rule, need);
    }
  }

  /** The needs of the paths in an expression. */
  private read(expression: string, context: Need): Need[] {
    const isNumeric = ARITHMETIC.test(expression.replace(/'[^']*'|"[^"]*"|\[[^\]]*\]/g, ''));
    return [...expression.matchAll(TERM)].flatMap(({ groups: { path, value } = {} }) => {
      if (path === undefined || path === '*' || OPERATOR.test(path)) return [];
      const [, variable, rest = path] = /^\$([\w.-]+)(.*)/s.exec(path) ?? [];
      const from = variable ? this.variables.get(variable) : path.startsWith('/') ? this.root : context;
      if (!from) return [];
      const need = needAt(from, rest.startsWith('/') ? rest : `./${rest}`, this.template);
      if (value) need.add({ kind: 'compared', test: '==', value }, this.template);
      else if (isNumeric && !expression.includes('count(')) need.part({ kind: 'number' }, this.template);
      return [need];
    });
  }
}

function attributeOf({ attributes }: XmlNode, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value;
}
