import type { XmlError } from '../../xml-error';
import { CORE_FUNCTIONS } from '../functions/core';
import { union } from '../runtime/document-order';
import type { NodeSet } from '../runtime/values';
import type { Call, Expression } from '../syntax/ast';
import { adviceOnFunction } from '../syntax/later-versions';
import { expandedName, localNameOf, prefixOf } from '../syntax/names';
import { xpathError } from '../syntax/xpath-error';
import { asBoolean, asNodes, asNumber, type Compiled, type Compiler, type XPathScope } from './compiled';
import { ARITHMETIC, compileComparison } from './operators';
import { compilePath } from './path';
import { applyPredicates, compilePredicate } from './predicate';

/** Turns the AST of one expression, whose text is `source`, into closures. */
export class ExpressionCompiler implements Compiler {
  constructor(
    readonly source: string,
    private readonly scope: XPathScope,
  ) {}

  compile(expression: Expression): Compiled {
    switch (expression.kind) {
      case 'string':
        return { type: 'string', evaluate: (context) => context.charge(expression.value) };
      case 'number':
        return { type: 'number', evaluate: () => expression.value };
      case 'variable':
        return this.variable(expression.name);
      case 'call':
        return this.call(expression);
      case 'path':
        return compilePath(expression, this);
      case 'filter':
        return this.filter(expression.source, expression.predicates);
      case 'union':
        return this.union(expression.operands);
      case 'and':
      case 'or':
        return this.logical(expression.kind === 'or', expression.operands);
      case 'negate': {
        const operand = asNumber(this.compile(expression.operand));
        return { type: 'number', evaluate: (context) => -operand(context) };
      }
      case 'arithmetic': {
        const { operator, left, right } = expression;
        const evaluate = ARITHMETIC[operator](asNumber(this.compile(left)), asNumber(this.compile(right)));
        return { type: 'number', evaluate };
      }
      case 'comparison': {
        const { operator, left, right } = expression;
        return {
          type: 'boolean',
          evaluate: compileComparison(operator, this.compile(left), this.compile(right)),
        };
      }
    }
  }

  compilePredicate(expression: Expression): Compiled {
    return this.compile(expression);
  }

  namespaceOf(prefix: string): string {
    const uri = prefix === '' ? '' : this.scope.resolvePrefix(prefix);
    if (uri === undefined) throw this.error(`The namespace prefix "${prefix}" is not declared`);
    return uri;
  }

  error(problem: string, advice?: string): XmlError {
    return xpathError(this.source, problem, advice);
  }

  private variable(name: string): Compiled {
    const variable = this.scope.variable(
      expandedName(this.namespaceOf(prefixOf(name)), localNameOf(name)),
      this,
    );
    if (!variable) throw this.error(`The variable $${name} is not defined`);
    return variable;
  }

  private call({ name, operands }: Call): Compiled {
    const definition =
      CORE_FUNCTIONS.get(name) ??
      this.scope.function?.(this.namespaceOf(prefixOf(name)), localNameOf(name), name);
    if (!definition) throw this.error(`There is no function ${name}()`, adviceOnFunction(name));
    const { minArguments: min, maxArguments: max } = definition;
    if (operands.length < min || operands.length > max) {
      const count = min === max ? `${min}` : max === Infinity ? `${min} or more` : `${min} to ${max}`;
      throw this.error(
        `${name}() takes ${count} argument${count === '1' ? '' : 's'}, not ${operands.length},`,
      );
    }
    return definition.compile(
      operands.map((operand) => this.compile(operand)),
      this,
    );
  }

  private filter(source: Expression, predicates: readonly Expression[]): Compiled {
    const { evaluate } = asNodes(this.compile(source), this);
    const compiled = predicates.map((predicate) => compilePredicate(predicate, this));
    return { type: 'nodes', evaluate: (context) => applyPredicates(evaluate(context), compiled, context) };
  }

  private union(operands: readonly Expression[]): Compiled {
    const parts = operands.map((operand) => asNodes(this.compile(operand), this).evaluate);
    return {
      type: 'nodes',
      evaluate(context) {
        let nodes: NodeSet = [];
        for (const part of parts) nodes = union(nodes, part(context), context);
        return nodes;
      },
    };
  }

  /** `or` stops at the first true operand, and `and` at the first false one. */
  private logical(stopsAt: boolean, operands: readonly Expression[]): Compiled {
    const tests = operands.map((operand) => asBoolean(this.compile(operand)));
    return {
      type: 'boolean',
      evaluate(context) {
        context.tick(tests.length);
        for (const test of tests) if (test(context) === stopsAt) return stopsAt;
        return !stopsAt;
      },
    };
  }
}
