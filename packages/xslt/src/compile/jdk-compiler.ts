import {
  asString,
  type Compiled,
  type Context,
  type Expression,
  ExpressionCompiler,
  isDoubleSlash,
  type Path,
  toNumber,
  type XPathScope,
} from '@rplkit/xml';
import { ResultFragment } from '../result/fragment';
import type { Site } from './site';

export interface JdkScope extends XPathScope {
  readonly site: Site;
  /** Takes an expanded name. */
  isParameter(name: string): boolean;
}

const COUNTING_FUNCTIONS = ['count', 'last', 'position', 'string-length'];

/** Whether the JDK gives an expression the type `int`. */
export function isJavaInt(expression: Expression): boolean {
  switch (expression.kind) {
    case 'number':
      return expression.value === (expression.value | 0);
    case 'call':
      return COUNTING_FUNCTIONS.includes(expression.name);
    case 'negate':
      return isJavaInt(expression.operand);
    case 'arithmetic':
      return '+-*'.includes(expression.operator) && isJavaInt(expression.left) && isJavaInt(expression.right);
    default:
      return false;
  }
}

/** Compiles XPath as the JDK reads it in a stylesheet, and warns where that or our result is not what one expects. */
export class JdkCompiler extends ExpressionCompiler {
  constructor(
    source: string,
    private readonly jdkScope: JdkScope,
  ) {
    super(source, jdkScope);
  }

  override compile(expression: Expression): Compiled {
    const { site } = this.jdkScope;
    if (expression.kind === 'call' && expression.name === 'concat' && expression.operands.length < 2) {
      site.warn('concat() takes two or more arguments in XPath 1.0. The JDK accepts fewer.');
      const [only = { kind: 'string', value: '' }] = expression.operands;
      return { type: 'string', evaluate: asString(this.compile(only)) };
    }
    if (expression.kind === 'path' && endsInAnyDescendant(expression)) {
      site.warn(
        'The JDK leaves text out of node() after "//" or "descendant::", and rplkit does not. Write * or text().',
      );
    }
    const compiled = super.compile(expression);
    const isProduct = expression.kind === 'arithmetic' && expression.operator === '*';
    return isProduct && isJavaInt(expression) ? warningOfOverflow(compiled) : compiled;
  }

  override compilePredicate(expression: Expression): Compiled {
    const compiled = this.compile(expression);
    if (isJavaInt(expression) || (compiled.type !== 'number' && compiled.type !== 'any')) return compiled;
    const variable = expression.kind === 'variable' ? expression.name : undefined;
    const isParameter =
      variable !== undefined && this.jdkScope.isParameter(this.jdkScope.site.expand(variable));
    return {
      type: 'any',
      evaluate(context) {
        const value = compiled.evaluate(context);
        if (typeof value === 'number') return wholePosition(value, context);
        if (!isParameter && !(value instanceof ResultFragment)) return value;
        const position = isParameter ? Math.trunc(toNumber(value, context)) : 1;
        context.noteDeparture?.(
          `[$${variable}] is read as [${position}], as in the JDK, and not as true or false. ` +
            `Write [number($${variable})] or [boolean($${variable})].`,
        );
        return position;
      },
    };
  }
}

function wholePosition(position: number, context: Context): number {
  const whole = Math.trunc(position);
  if (whole < position && whole > 0) {
    context.noteDeparture?.(
      `[${position}] is read as [${whole}], as in the JDK. In XPath 1.0 it finds nothing.`,
    );
  }
  return whole;
}

function warningOfOverflow({ evaluate }: Compiled): Compiled {
  return {
    type: 'number',
    evaluate(context) {
      const product = evaluate(context) as number;
      if (product !== (product | 0)) {
        context.noteDeparture?.(
          `The JDK multiplies whole numbers in 32 bits and gives ${product | 0}, not ${product}. Put a factor in number().`,
        );
      }
      return product;
    },
  };
}

function endsInAnyDescendant({ start, steps }: Path): boolean {
  const [previous, last] = [steps.at(-2), steps.at(-1)];
  if (last?.test.kind !== 'node' || last.predicates.length > 0) return false;
  if (last.axis === 'descendant') return true;
  const isFromRoot = start === 'root' && steps.length === 2;
  return last.axis === 'child' && previous !== undefined && isDoubleSlash(previous) && !isFromRoot;
}
