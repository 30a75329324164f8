import type { BlockExtent, ExpressionAst, TemplateAst } from './ast/statements';
import { RplError } from './diagnostics/rpl-error';
import type { Source, Span } from './diagnostics/source';
import { isStackOverflow, STACK_IS_FULL } from './diagnostics/stack-overflow';
import { parseRegion } from './grammar/parse-region';
import { type Region, wholeSource } from './lexer/region';
import { ParseContext, type ParseOptions } from './parse-context';
import { TemplateReader } from './template-reader';

/** Parses a template and strips its white space. Throws an `RplError` at the first mistake. */
export function parseTemplate(source: Source, options: ParseOptions = {}): TemplateAst {
  const context = new ParseContext(source, options);
  return withinStack(context, () => new TemplateReader(context).read());
}

export interface TolerantParse {
  readonly ast: TemplateAst;
  readonly errors: RplError[];
  /** What each error underlines. */
  readonly spans: ReadonlyMap<RplError, Span>;
  /** The whole of each tag and interpolation that did not parse. */
  readonly brokenTags: readonly Span[];
  readonly blocks: readonly BlockExtent[];
}

/** Reports every independent mistake, in source order, with as much of the tree as could be read. */
export function parseTemplateTolerantly(source: Source, options: ParseOptions = {}): TolerantParse {
  const errors: RplError[] = [];
  const context = new ParseContext(source, options, errors);
  const reader = new TemplateReader(context);
  let ast: TemplateAst;
  try {
    ast = withinStack(context, () => reader.read());
  } catch (error) {
    if (!(error instanceof RplError)) throw error;
    errors.push(error);
    ast = reader.ast();
  }
  errors.sort((first, second) => first.line - second.line || first.column - second.column);
  return { ast, errors, spans: context.spans, brokenTags: reader.brokenTags, blocks: reader.tree.extents };
}

/** Parses a text that is one expression, as `?eval` does. A `>` in it is always an operator. */
export function parseExpression(source: Source, options: ParseOptions = {}): ExpressionAst {
  const context = new ParseContext(source, options);
  const fragment = wholeSource(source.text);
  const end = source.text.length;
  const region: Region = {
    fragment,
    opening: 0,
    from: 0,
    to: end,
    end,
    closer: '',
    closed: true,
    selfClosing: false,
  };
  const expression = withinStack(context, () => parseRegion(context, region, (rules) => rules.expression()));
  return { source, expression, notices: context.notices };
}

/** The stack can run out before the nesting limit: when that is set high, or the caller is itself deep. */
function withinStack<Result>(context: ParseContext, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    throw isStackOverflow(error) ? context.limitError(STACK_IS_FULL, { start: 0, end: 0 }) : error;
  }
}
