import { asFirstNode, asString, type Context, isQName, rewriteInChunks, textOf } from '@rplkit/xml';
import { compileExpression } from '../compile/expressions';
import type { Site } from '../compile/site';
import { compileValueTemplate } from '../compile/value-template';
import { action, type Instruction, sequence } from '../runtime/run';
import { type CompileContent, warnOfContent, withTextOf } from './instruction';

export function compileText(site: Site, content: CompileContent): Instruction {
  const text = site
    .children()
    .filter((child) => typeof child === 'string')
    .join('');
  const isRaw = site.flag('disable-output-escaping');
  const write = action(isRaw ? (run) => run.out.rawText(text) : (run) => run.out.text(text));
  const elements = site.children().filter((child) => typeof child !== 'string');
  if (elements.length === 0) return write;
  site.warn(`${site.name} should hold only text. As in the JDK, its elements come after all of its text.`);
  return sequence([write, content(site, elements)]);
}

export function compileValueOf(site: Site): Instruction {
  warnOfContent(site);
  const compiled = compileExpression(site, site.required('select'));
  const select = asString(compiled);
  if (site.flag('disable-output-escaping')) return action((run) => run.out.rawText(select(run)));
  if (compiled.type !== 'nodes') return action((run) => run.out.text(select(run)));
  const first = asFirstNode(compiled);
  return (next) => (run) => {
    const node = first(run);
    if (node) run.writeTextOf(node, textOf(node, run));
    return next;
  };
}

export function compileComment(site: Site, content: CompileContent): Instruction {
  return withTextOf(site, content, (text, run) => run.out.comment(breakUp('--', text, run)));
}

export function compileProcessingInstruction(site: Site, content: CompileContent): Instruction {
  const name = compileValueTemplate(site, site.required('name'));
  return withTextOf(site, content, (text, run) => {
    const target = name(run);
    if (!isQName(target) || target.includes(':') || target.toLowerCase() === 'xml') {
      throw site.error(`A processing instruction cannot be named "${target.slice(0, 200)}".`);
    }
    run.out.processingInstruction(target, breakUp('?>', text, run));
  });
}

/** Puts a space into each pair of characters that would end a comment or a processing instruction early. */
function breakUp(pair: '--' | '?>', text: string, context: Context): string {
  if (!text.includes(pair)) return text;
  let previous = '';
  return rewriteInChunks(text, context, (chunk) => {
    const characters: string[] = [];
    for (const character of chunk) {
      if (previous === pair[0] && character === pair[1]) characters.push(' ');
      characters.push((previous = character));
    }
    return characters.join('');
  });
}
