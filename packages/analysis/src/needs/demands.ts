import { BUILTINS, METHODS } from '@rplkit/builtins';
import type { Binary, Builtin, Call, Data, Expression, Interpolation } from '@rplkit/syntax';
import { guardOf, isFormatting } from '../template/access';
import { isAttempted, type Node } from '../template/place';
import { isMethodCall } from '../unit/calls';
import type { Usage } from '../unit/usage';
import type { Flow } from './flow';
import type { Inputs } from './inputs';
import type { Fact, ImpliedType, Test } from './need';
import { constantsIn, knownType, needsIn, type Origins, spellingsOf } from './origin';
import { itemsOf, join, lookUp, named, partsOf } from './parts';

/** By the names that the definitions of built-ins and methods give to types. */
const DECLARED_TYPES: Readonly<Record<string, ImpliedType | undefined>> = {
  string: 'text',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  date: 'timestamp',
  sequence: 'sequence',
  hash: 'hash',
  node: 'node',
};
/** For those whose definitions take any value. */
const OPERAND_TYPES: Readonly<Record<string, ImpliedType | undefined>> = {
  c: 'number',
  long: 'number',
  keys: 'hash',
  values: 'hash',
};
const MIRRORED: Partial<Record<Test, Test>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const SETTINGS: Readonly<Record<string, string | undefined>> = {
  locale: 'en_US',
  time_zone: 'UTC',
  number_format: '0.##',
  date_format: 'yyyy-MM-dd',
};
const NUMBER_PATTERN = /^(?:number|currency|percent|computer)$|^[^a-zA-Z]*[#0]/;
const ADDRESS_ATTRIBUTE = /\b(href|src|background)\s*=\s*["']?$/i;

/** Notes on each need what one template does with it. */
export class Demands {
  constructor(
    private readonly flow: Flow,
    private readonly inputs: Inputs,
    private readonly usage: Usage,
  ) {}

  note(node: Node): void {
    switch (node.type) {
      case 'Interpolation':
        return this.printed(node);
      case 'If':
        return node.branches.forEach(({ condition }) => this.mustBe('boolean', this.of(condition)));
      case 'Switch':
        return node.cases.forEach(({ value }) => this.compare(this.of(node.subject), 'case', this.of(value)));
      case 'List':
        return this.mustBe(node.variables.length > 1 ? 'hash' : 'sequence', this.of(node.source));
      case 'Data':
        return this.lookup(node);
      case 'Visit':
        return this.mustBe('node', this.of(node.node));
      case 'Setting': {
        const value = SETTINGS[node.name.name];
        if (value) this.state({ kind: 'compared', test: 'case', value }, this.of(node.value));
        return;
      }
      case 'MacroCall':
        return this.state({ kind: 'called', as: 'macro' }, this.of(node.callee));
      case 'Call':
        return this.call(node);
      case 'Builtin':
        return this.builtin(node);
      case 'Binary':
        return this.binary(node);
      case 'Unary':
        return this.mustBe(node.operator === '!' ? 'boolean' : 'number', this.of(node.operand));
      case 'Range':
        return this.mustBe('number', [...this.of(node.from), ...this.of(node.to)]);
      case 'Default': {
        const type = knownType(this.of(node.fallback));
        return this.mayBe(type, this.of(node.operand));
      }
      case 'Index':
        if (isFormatting(node.target))
          return this.formatted(this.of(node.target.operand), [this.of(node.key)]);
        this.read(node);
        return this.keyed(this.of(node.target), this.of(node.key));
      case 'Member':
        if (!isFormatting(node.target)) return this.read(node);
        return this.formatted(this.of(node.target.operand), [[{ kind: 'constant', value: node.key.name }]]);
      case 'Identifier':
        return this.read(node);
    }
  }

  private read(node: Expression): void {
    const origins = this.of(node);
    const place = this.usage.template.placeOf(node);
    if (guardOf(place) || isAttempted(place)) this.state({ kind: 'optional' }, origins);
  }

  private of(node: Expression | undefined): Origins {
    return this.flow.of(node, this.usage);
  }

  private state(fact: Fact, origins: Origins): void {
    for (const need of needsIn(origins)) need.add(fact, this.usage.template);
  }

  private mustBe(type: ImpliedType | undefined, origins: Origins, isFirm = true): void {
    const unconverted = origins.filter((origin) => origin.kind === 'need' && !origin.isText);
    if (type) this.state({ kind: 'type', type, isFirm }, unconverted);
  }

  private mayBe(type: ImpliedType | undefined, origins: Origins): void {
    this.mustBe(type, origins, false);
  }

  private printed({ expression, fractionDigits, start }: Interpolation): void {
    if (fractionDigits) this.mustBe('number', this.of(expression));
    const before = this.usage.template.origin.source.text.slice(Math.max(0, start - 16), start);
    const attribute = ADDRESS_ATTRIBUTE.exec(before)?.[1]?.toLowerCase();
    const address = attribute === undefined ? undefined : attribute === 'href' ? 'page' : 'image';
    this.state({ kind: 'printed', address }, this.of(expression));
  }

  private binary({ operator, left, right }: Binary): void {
    const [first, second] = [this.of(left), this.of(right)];
    const both = [...first, ...second];
    switch (operator) {
      case '&&':
      case '||':
        return this.mustBe('boolean', both);
      case '+':
        if (knownType(both) === 'number') this.mustBe('number', both);
        return;
      case '-':
      case '*':
      case '/':
      case '%':
        return this.mustBe('number', both);
      default:
        this.compare(first, operator, second);
        this.compare(second, MIRRORED[operator] ?? operator, first);
    }
  }

  private compare(subject: Origins, test: Test, other: Origins): void {
    const type = knownType(other);
    this.mustBe(type, subject);
    if (!type && test in MIRRORED) this.mayBe('number', subject);
    for (const value of constantsIn(other)) this.state({ kind: 'compared', test, value }, subject);
    for (const need of needsIn(other)) this.state({ kind: 'joined', other: need }, subject);
  }

  /** A key is compared, in effect, with those of a hash that the template spells out. */
  private keyed(targets: Origins, key: Origins): void {
    for (const target of targets) {
      if (target.kind === 'sequence') {
        this.mustBe('number', key);
        this.state({ kind: 'picks', by: 'place' }, key);
      }
      if (target.kind !== 'hash') continue;
      for (const value of constantsIn(target.entries.flatMap((entry) => entry.key)))
        this.state({ kind: 'compared', test: 'case', value }, key);
    }
  }

  private lookup({ table, fields, filters, limit }: Data): void {
    const { template } = this.usage;
    const row: Origins = [{ kind: 'need', need: this.inputs.table(table.name) }];
    for (const { name, value } of filters) {
      const column = partsOf(row, { kind: 'key', name: name.name }, template);
      const origins = this.of(value);
      const values = [
        ...origins,
        ...itemsOf(
          origins.filter(({ kind }) => kind === 'sequence'),
          template,
        ),
      ];
      this.mayBe(knownType(values), column);
      for (const constant of constantsIn(values))
        this.state({ kind: 'compared', test: '==', value: constant }, column);
      join(needsIn(column), needsIn(values), template);
    }
    for (const { name } of fields) partsOf(row, { kind: 'key', name }, template);
    this.mayBe('number', this.of(limit));
  }

  private builtin(node: Builtin): void {
    const { name } = node.name;
    const definition = BUILTINS.get(name);
    const operand = this.of(node.operand);
    const args = node.args?.map((argument) => this.of(argument)) ?? [];
    const [first = []] = args;
    this.of(node);
    this.mustBe(OPERAND_TYPES[name] ?? DECLARED_TYPES[definition?.operand ?? ''], operand);
    this.declared(definition?.signature.types ?? [], args);
    switch (name) {
      case 'string':
        return this.formatted(operand, args);
      case 'date':
      case 'time':
      case 'datetime':
        // Text that was a date can be read back, but other text needs a pattern.
        if (args.length === 0) this.state({ kind: 'type', type: 'timestamp', isFirm: true }, operand);
        return;
      case 'size':
        return this.mayBe('sequence', operand);
      case 'boolean':
        return this.compare(operand, '==', args.length > 0 ? first : [{ kind: 'constant', value: 'true' }]);
      case 'seq_contains':
      case 'seq_index_of': {
        const items = itemsOf(operand, this.usage.template);
        this.compare(first, '==', items);
        return this.compare(items, '==', first);
      }
      case 'sort_by':
        lookUp(itemsOf(operand, this.usage.template), first, this.inputs, this.usage.template);
        return;
      case 'index_of':
      case 'last_index_of':
      case 'contains':
      case 'starts_with':
      case 'ends_with':
      case 'matches': {
        const test = name === 'index_of' || name === 'last_index_of' ? 'contains' : name;
        for (const value of constantsIn(first)) this.state({ kind: 'compared', test, value }, operand);
        if (name === 'contains')
          this.compare(
            first,
            '==',
            operand.filter(({ kind }) => kind === 'constant'),
          );
      }
    }
  }

  private formatted(operand: Origins, args: readonly Origins[]): void {
    if (args.length === 2) return this.mustBe('boolean', operand);
    const [pattern] = constantsIn(args[0] ?? []);
    if (pattern !== undefined)
      this.mustBe(NUMBER_PATTERN.test(String(pattern)) ? 'number' : 'timestamp', operand);
    else if (args.length > 0) this.mayBe('timestamp', operand);
  }

  private declared(types: readonly string[], args: readonly Origins[]): void {
    args.forEach((argument, index) =>
      this.mustBe(DECLARED_TYPES[types[index] ?? types.at(-1) ?? ''], argument),
    );
  }

  private call(node: Call): void {
    const { usage } = this;
    const name = node.callee.type === 'Identifier' ? node.callee.name : '';
    const method = isMethodCall(node, name, usage.template.placeOf(node), usage)
      ? METHODS.get(name)
      : undefined;
    this.of(node);
    if (!method) return this.state({ kind: 'called', as: 'function' }, this.of(node.callee));
    const args = node.args.map((argument) => this.of(argument));
    this.declared(method.signature.types, args);
    if (/^(?:avg|min|max)$/.test(name)) this.mayBe('number', args.flat());
    if (name === 'xslt') {
      const [sources = [], sheets = []] = args.map(needsIn);
      this.mustBe('stylesheet', args[1] ?? []);
      this.inputs.transforms.push({ sources, sheets, template: usage.template });
    }
    if (name === 'nonemptyfields') args.forEach((argument) => this.field(argument));
    if (name === 'clickthrough' || name === 'form') this.link(name, args);
  }

  private link(method: string, [link = [], ...parameters]: readonly Origins[]): void {
    const passed = parameters.flatMap((parameter) => {
      const name = /^(\w+)=/.exec(spellingsOf(parameter)[0]?.pieces[0] ?? '')?.[1];
      if (name === undefined) this.field(parameter);
      return name ?? [];
    });
    if (method === 'clickthrough')
      for (const name of constantsIn(link)) this.inputs.addLink(String(name), passed);
  }

  /** An argument such as `"CITY"` or `"profile.CITY"`. */
  private field(argument: Origins): void {
    const { template } = this.usage;
    for (const spelt of constantsIn(argument)) {
      const [, name, column] = /^(\w+)(?:\.(\w+))?$/.exec(String(spelt)) ?? [];
      if (name === undefined) continue;
      const isVariable = name === 'DynamicVariable' && column !== undefined;
      const whole = named(
        isVariable,
        [{ kind: 'constant', value: isVariable ? column : name }],
        this.inputs,
        template,
      );
      if (column && !isVariable) partsOf(whole, { kind: 'key', name: column }, template);
    }
  }
}
