import type { Builtin, Expression, Statement } from '@rplkit/syntax';
import { ANY_TEXT, joinPatterns, type TextPattern } from '../library/text-pattern';
import type { Usage } from './usage';

const MOST_PATTERNS = 64;
const MOST_STEPS = 500;

const CHANGES_OF_CASE: Readonly<Record<string, (text: string) => string>> = {
  lower_case: (text) => text.toLowerCase(),
  upper_case: (text) => text.toUpperCase(),
};

/** Every text that an expression may give, as far as its constants tell. */
export function patternsOf(node: Expression, usage: Usage): TextPattern[] {
  return new PatternSearch().of(node, usage);
}

class PatternSearch {
  private steps = 0;
  private readonly open = new Set<Expression>();

  of(node: Expression, usage: Usage): TextPattern[] {
    if (node.type === 'StringLiteral') return [[node.value]];
    if (this.steps++ > MOST_STEPS || this.open.has(node)) return [ANY_TEXT];
    this.open.add(node);
    const patterns = distinct(this.search(node, usage));
    this.open.delete(node);
    return patterns.length === 0 || patterns.length > MOST_PATTERNS ? [ANY_TEXT] : patterns;
  }

  private search(node: Expression, usage: Usage): TextPattern[] {
    switch (node.type) {
      case 'Parentheses':
        return this.of(node.inner, usage);
      case 'StringTemplate':
        return this.ofParts(node.parts, usage);
      case 'Binary':
        return node.operator === '+'
          ? concatenated([node.left, node.right].map((it) => this.of(it, usage)))
          : [];
      case 'Default':
        return [...this.of(node.operand, usage), ...(node.fallback ? this.of(node.fallback, usage) : [['']])];
      case 'Builtin':
        return this.ofBuiltin(node, usage);
      case 'Identifier':
      case 'Call':
        return this.ofVariable(node, usage);
      default:
        return [];
    }
  }

  private ofVariable(node: Expression, usage: Usage): TextPattern[] {
    const { definitions, isAssigned } = usage.reaching(usage.template.placeOf(node));
    if (isAssigned && definitions.every(({ place }) => place.node.type === 'Capture')) {
      return definitions.flatMap(({ place, usage: home }) =>
        this.ofParts(place.node.type === 'Capture' ? place.node.body : [], home),
      );
    }
    const { values, isComplete } = usage.sourcesOf(node);
    if (values.length > MOST_PATTERNS) return [];
    return [
      ...values.flatMap((value) => this.of(value.node, value.usage)),
      ...(isComplete ? [] : [ANY_TEXT]),
    ];
  }

  private ofBuiltin({ name: { name }, operand, args }: Builtin, usage: Usage): TextPattern[] {
    if (args?.length === 2 && (name === 'string' || name === 'then'))
      return args.flatMap((argument) => this.of(argument, usage));
    if (name === 'trim')
      return this.of(operand, usage).map((pattern) => pattern.join('\0').trim().split('\0'));
    const change = Object.hasOwn(CHANGES_OF_CASE, name) ? CHANGES_OF_CASE[name] : undefined;
    return change ? this.of(operand, usage).map((pattern) => pattern.map(change)) : [];
  }

  private ofParts(parts: readonly (string | Statement)[], usage: Usage): TextPattern[] {
    return concatenated(
      parts.map((part) => {
        if (typeof part === 'string' || part.type === 'Text')
          return [[typeof part === 'string' ? part : part.text]];
        return part.type === 'Interpolation' ? this.of(part.expression, usage) : [ANY_TEXT];
      }),
    );
  }
}

function concatenated(parts: readonly TextPattern[][]): TextPattern[] {
  return parts.reduce(
    (starts, ends) => {
      const fewEnds = starts.length * ends.length > MOST_PATTERNS ? [ANY_TEXT] : ends;
      return starts.flatMap((start) => fewEnds.map((end) => joinPatterns(start, end)));
    },
    [['']],
  );
}

function distinct(patterns: TextPattern[]): TextPattern[] {
  return patterns.length < 2 ? patterns : [...new Map(patterns.map((it) => [it.join('\0'), it])).values()];
}
