import { observed } from '../compile/branches';
import { compileTest } from '../compile/expressions';
import type { Site } from '../compile/site';
import type { Instruction, Operation } from '../runtime/run';
import type { CompileContent } from './instruction';

type Branch = (next: Operation, otherwise: Operation) => Operation;

function compileBranch(site: Site, kind: 'xsl:if' | 'xsl:when', content: CompileContent): Branch {
  const test = compileTest(site);
  const body = observed(kind, site, content(site));
  return (next, otherwise) => {
    const taken = body(next);
    return site.own(() => (run) => (test(run) ? taken : otherwise))(next);
  };
}

export function compileIf(site: Site, content: CompileContent): Instruction {
  const branch = compileBranch(site, 'xsl:if', content);
  const notTaken = observed('xsl:else', site);
  return (next) => branch(next, notTaken(next));
}

export function compileChoose(site: Site, content: CompileContent): Instruction {
  const branches: Branch[] = [];
  let otherwise: Instruction | undefined;
  for (const child of site.childElements()) {
    if (child.is('when')) {
      if (otherwise)
        child.warn(`xsl:otherwise belongs after ${child.name}. As in the JDK, it is tried last.`);
      branches.push(compileBranch(child, 'xsl:when', content));
    } else if (!child.is('otherwise')) {
      throw child.error(`${site.name} holds only xsl:when and xsl:otherwise, not ${child.name}.`);
    } else if (otherwise) throw child.error(`${site.name} can have only one ${child.name}.`);
    else otherwise = observed('xsl:otherwise', child, content(child));
  }
  if (branches.length === 0) throw site.error(`${site.name} needs at least one xsl:when.`);
  const last = otherwise ?? observed('xsl:otherwise', site);
  return (next) => branches.reduceRight((rest, branch) => branch(next, rest), last(next));
}
