import type { Site } from '../compile/site';
import { applyBuiltInRule } from '../patterns/mode';
import { action, type Instruction, sequence } from '../runtime/run';
import { type CompileContent, warnOfContent } from './instruction';
import { compileSortedSelection } from './sort';
import { compileBinding } from './variables';

export function compileWithParam(site: Site, content: CompileContent): Instruction {
  let call = site.parent;
  while (call && !call.is('call-template') && !call.is('apply-templates')) call = call.parent;
  if (!call) {
    site.warn(`${site.name} stands in no xsl:call-template or xsl:apply-templates, and is ignored.`);
    return (next) => next;
  }
  const { name, slot, bind } = compileBinding(site, content);
  call.passed.push({ name, slot });
  return bind;
}

/** Fills the slots of `site.passed`. Whatever else stands in the call, the JDK either runs first or ignores. */
function compileArguments(site: Site, content: CompileContent, runsAll: boolean): Instruction {
  const isArgument = (child: Site | string): child is Site =>
    typeof child !== 'string' && child.is('with-param');
  const isSort = (child: Site | string): boolean =>
    typeof child !== 'string' && child.is('sort') && site.is('apply-templates');
  const stray = site.children().find((child) => !isArgument(child) && !isSort(child));
  if (stray !== undefined) {
    const what = typeof stray === 'string' ? `The text "${stray.trim().slice(0, 40)}"` : stray.name;
    site.warn(
      `${what} is not allowed inside ${site.name}. As in the JDK, it ${runsAll ? 'comes before the call' : 'is ignored'}.`,
    );
  }
  if (stray === undefined || !runsAll) return content(site, site.children().filter(isArgument));
  // An argument under a condition must not keep its value from an earlier turn of a loop.
  const forget = action((run) => site.passed.forEach(({ slot }) => (run.locals[slot] = undefined)));
  return sequence([forget, content(site)]);
}

export function compileCallTemplate(site: Site, content: CompileContent): Instruction {
  const name = site.required('name');
  const template = site.program.templates.get(site.expand(name));
  if (!template) throw site.error(`There is no template named "${name}".`);
  const evaluate = compileArguments(site, content, !template.hasOnlyName);
  const { passed } = site;
  return sequence([evaluate, site.own((next) => (run) => run.enter(template, passed, next))]);
}

export function compileApplyTemplates(site: Site, content: CompileContent): Instruction {
  const select = compileSortedSelection(site, site.optional('select'));
  const modeName = site.optional('mode');
  const mode = site.program.mode(modeName === undefined ? '' : site.expand(modeName));
  const evaluate = compileArguments(site, content, true);
  const apply: Instruction = (next) => {
    const dispatch = site.own(() => mode.dispatcher(site.passed))(next);
    return (run) => {
      run.beginLoop(select(run), next);
      return dispatch;
    };
  };
  return sequence([evaluate, site.own(apply)]);
}

export function compileApplyImports(site: Site): Instruction {
  warnOfContent(site);
  return (next) => (run) => {
    if (!run.rule)
      throw site.error(`${site.name} works only inside a template that was chosen by its match.`);
    const { mode, precedence } = run.rule;
    const rule = mode.find(run, precedence);
    return rule ? run.enter(rule.template, [], next, rule) : applyBuiltInRule(run, mode.dispatch, next);
  };
}
