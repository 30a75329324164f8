import {
  asNodes,
  CompiledStep,
  type Compiler,
  countBefore,
  type Expression,
  isDoubleSlash,
  parseXPath,
  type Path,
  type Step,
  XmlError,
  type XmlNode,
} from '@rplkit/xml';
import { SiteScope } from '../compile/expressions';
import { JdkCompiler } from '../compile/jdk-compiler';
import type { Site } from '../compile/site';
import type { Run } from '../runtime/run';

export type Matcher = (node: XmlNode, run: Run) => boolean;

/** One of the alternatives that `|` separates. */
export interface Alternative {
  readonly matches: Matcher;
  readonly defaultPriority: number;
  /** Set when only nodes of one local name can match. */
  readonly localName: string | undefined;
}

export interface Pattern {
  readonly alternatives: readonly Alternative[];
  readonly matches: Matcher;
  /** Whether a node that matches once matches throughout a transform. */
  readonly isStable: boolean;
}

export function compilePattern(site: Site, source: string): Pattern {
  site.module.host.tick(source.length);
  const scope = new SiteScope(site);
  const compiler = new JdkCompiler(source, scope);
  const alternatives = site.attempt(() => {
    const expression = parseXPath(source);
    return (expression.kind === 'union' ? expression.operands : [expression]).map((operand) => {
      const path = asPatternPath(operand, source);
      const test = path.steps.at(-1)?.test;
      return {
        matches: compilePath(path, compiler, scope),
        defaultPriority: priorityOf(path),
        localName: test?.kind === 'name' ? test.localName : undefined,
      };
    });
  });
  return {
    alternatives,
    matches: (node, run) => alternatives.some(({ matches }) => matches(node, run)),
    isStable: !scope.readsLocalState,
  };
}

function asPatternPath(expression: Expression, source: string): Path {
  const path: Path = expression.kind === 'path' ? expression : { kind: 'path', start: expression, steps: [] };
  const { start, steps } = path;
  const startsWell =
    typeof start === 'string' || (start.kind === 'call' && ['id', 'key'].includes(start.name));
  const isAllowed = (step: Step): boolean =>
    step.axis === 'child' || step.axis === 'attribute' || isDoubleSlash(step);
  if (startsWell && steps.every(isAllowed)) return path;
  throw new XmlError(
    'xslt',
    `"${source}" is not a pattern. A pattern is a path of child and attribute steps, which may start with id() or key().`,
  );
}

function priorityOf({ start, steps }: Path): number {
  const [step] = steps;
  if (start !== 'context' || !step || steps.length > 1 || step.predicates.length > 0) return 0.5;
  const { test } = step;
  if (test.kind === 'name') return test.localName !== undefined ? 0 : test.prefix === '' ? -0.5 : -0.25;
  return test.kind === 'processing-instruction' && test.target !== undefined ? 0 : -0.5;
}

/** A pattern is matched from its last step up through the node's ancestors. */
function compilePath({ start, steps }: Path, compiler: Compiler, scope: SiteScope): Matcher {
  // Every node has the root above it, so a leading `//` asks for nothing.
  const isAnywhere = start === 'root' && steps[0] !== undefined && isDoubleSlash(steps[0]);
  let above = isAnywhere ? undefined : compileStart(start, compiler);
  for (const step of isAnywhere ? steps.slice(1) : steps) {
    if (isDoubleSlash(step)) above &&= atOrAbove(above);
    else above = below(above, compileStep(step, compiler, scope));
  }
  return above ?? (() => true);
}

function compileStart(start: Path['start'], compiler: Compiler): Matcher | undefined {
  if (start === 'context') return undefined;
  if (start === 'root') return (node) => node.kind === 'document';
  const { evaluate } = asNodes(compiler.compile(start), compiler);
  return (node, run) => {
    const outer = run.node;
    run.node = node;
    const nodes = evaluate(run);
    run.node = outer;
    return nodes[countBefore(nodes, node.order)] === node;
  };
}

function below(parentMatches: Matcher | undefined, matches: Matcher): Matcher {
  if (!parentMatches) return matches;
  return (node, run) => matches(node, run) && parentMatches(node.parent as XmlNode, run);
}

function atOrAbove(matches: Matcher): Matcher {
  return (node, run) => {
    for (let above: XmlNode | undefined = node; above; above = above.parent) {
      run.tick(1);
      if (matches(above, run)) return true;
    }
    return false;
  };
}

function compileStep(step: Step, compiler: Compiler, scope: SiteScope): Matcher {
  const compiled = new CompiledStep(step, compiler);
  const isOnAxis =
    step.axis === 'attribute'
      ? ({ kind }: XmlNode) => kind === 'attribute'
      : ({ kind }: XmlNode) => kind !== 'attribute' && kind !== 'document' && kind !== 'namespace';
  if (!compiled.isPositional) return (node, run) => isOnAxis(node) && compiled.accepts(node, run);
  const isStable = !scope.readsLocalState;
  return (node, run) => {
    if (!isOnAxis(node) || !compiled.accepts(node, run)) return false;
    // The step is taken once from each parent, and not again for each child.
    const parent = node.parent as XmlNode;
    const selected = isStable
      ? run.remember(compiled, parent, () => compiled.select(parent, run))
      : compiled.select(parent, run);
    return selected[countBefore(selected, node.order)] === node;
  };
}
