import {
  asBoolean,
  asNodes,
  type Compiled,
  type Evaluate,
  type NodeSet,
  parseXPath,
  type Value,
  XmlError,
  type XPathFunction,
} from '@rplkit/xml';
import { functionAt } from '../functions/library';
import { ResultFragment } from '../result/fragment';
import { runOf } from '../runtime/run';
import { JdkCompiler, type JdkScope } from './jdk-compiler';
import type { LocalVariable, Site } from './site';

/** The variables, functions and prefixes that an expression sees at one element. */
export class SiteScope implements JdkScope {
  /** Whether what was compiled can give different answers for one node within one transform. */
  readsLocalState = false;

  constructor(readonly site: Site) {}

  resolvePrefix(prefix: string): string | undefined {
    return this.site.namespaces.get(prefix);
  }

  variable(name: string): Compiled | undefined {
    const local = this.local(name);
    if (local) return this.readLocal(local);
    const global = this.site.program.globals.get(name);
    return global && { type: 'any', evaluate: (context) => global.valueIn(runOf(context)) };
  }

  isParameter(name: string): boolean {
    return (this.local(name) ?? this.site.program.globals.get(name))?.isParameter ?? false;
  }

  function(namespaceUri: string, localName: string, written: string): XPathFunction | undefined {
    if (written === 'current') this.readsLocalState = true;
    return functionAt(this.site, namespaceUri, localName, written);
  }

  private local(name: string): LocalVariable | undefined {
    for (let site = this.site.parent; site?.routine === this.site.routine; site = site.parent) {
      const local = site.variables.get(name);
      if (local) return local;
    }
    return undefined;
  }

  private readLocal({ slot, type }: LocalVariable): Compiled {
    this.readsLocalState = true;
    if (type === 'string')
      return { type, evaluate: (context) => context.charge(runOf(context).locals[slot] as string) };
    return { type, evaluate: (context) => runOf(context).locals[slot] } as Compiled;
  }
}

function parseAndCompile(site: Site, compiler: JdkCompiler): Compiled {
  let expression;
  try {
    expression = parseXPath(compiler.source);
  } catch (error) {
    // A stylesheet for a later version may hold syntax that it never reaches here.
    if (!site.isForwardsCompatible || !(error instanceof XmlError)) throw error;
    return {
      type: 'any',
      evaluate() {
        throw error;
      },
    };
  }
  return compiler.compile(expression);
}

export function compileExpression(site: Site, source: string): Compiled {
  site.module.host.tick(source.length);
  return site.attempt(() => parseAndCompile(site, new JdkCompiler(source, new SiteScope(site))));
}

/** The nodes to loop over. The JDK takes a result tree fragment for its root here, and nowhere else. */
export function compileSelection(site: Site, source: string): Evaluate<NodeSet> {
  const compiled = compileExpression(site, source);
  if (compiled.type === 'nodes') return compiled.evaluate;
  const evaluate: Evaluate<Value> = (context) => {
    const value = compiled.evaluate(context);
    return value instanceof ResultFragment ? [value.toDocument(runOf(context))] : value;
  };
  return asNodes({ type: 'any', evaluate }, new JdkCompiler(source, new SiteScope(site))).evaluate;
}

export function compileTest(site: Site): Evaluate<boolean> {
  return asBoolean(compileExpression(site, site.required('test')));
}
