import type { Site } from '../compile/site';
import { TextCollector } from '../result/text-collector';
import { action, type Instruction, type Run, sequence } from '../runtime/run';

/** Compiles the children of an element, or only those that are given. */
export type CompileContent = (site: Site, children?: readonly (Site | string)[]) => Instruction;

/** Compiles one element. `content` is handed in, since it calls these functions in its turn. */
export type CompileInstruction = (site: Site, content: CompileContent) => Instruction;

/** Runs an element's content, and hands the text that it made to `use`. */
export function withTextOf(
  site: Site,
  content: CompileContent,
  use: (text: string, run: Run) => void,
): Instruction {
  return sequence([
    action((run) => run.divertOutput(new TextCollector(run))),
    content(site),
    site.own(action((run) => use((run.restoreOutput() as TextCollector).buffer.toString(), run))),
  ]);
}

export function warnOfContent(site: Site): void {
  const [child] = site.childElements();
  if (child) child.warn(`${child.name} is ignored here, as this ${site.name} takes no content.`);
}

/** Whether an attribute or a namespace node can be added now. One that cannot is dropped, as in the JDK. */
export function canAddAttribute(name: string, site: Site, run: Run): boolean {
  if (!run.out.isInStartTag) {
    run.host.warn(
      site.warning(`The attribute "${name}" is dropped: it must come before its element's content.`),
    );
  }
  return run.out.isInStartTag;
}
