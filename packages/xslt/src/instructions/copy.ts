import { isNodeSet, toText, type XmlNode } from '@rplkit/xml';
import { compileExpression } from '../compile/expressions';
import type { Site } from '../compile/site';
import { copyLeaf, copyTree, startCopy } from '../result/copy-nodes';
import { ResultFragment } from '../result/fragment';
import { action, type Instruction, type Run } from '../runtime/run';
import { compileAttributeSetUse } from './attribute-sets';
import { canAddAttribute, type CompileContent, warnOfContent } from './instruction';

function copyNode(node: XmlNode, site: Site, run: Run): void {
  const { kind } = node;
  if (kind === 'element' || kind === 'document') return copyTree(node, run);
  run.charge(node.value);
  const belongsInTag = kind === 'attribute' || kind === 'namespace';
  if (!belongsInTag || canAddAttribute(node.name, site, run)) copyLeaf(node, run);
}

export function compileCopy(site: Site, content: CompileContent): Instruction {
  const attributeSets = compileAttributeSetUse(site);
  const body = content(site);
  return (next) => {
    const end = action((run) => run.node.kind === 'element' && run.out.endElement());
    const children = body(site.own(end)(next));
    const attributesAndChildren = attributeSets(children);
    return (run) => {
      const { node } = run;
      if (node.kind === 'document') return children;
      if (node.kind === 'element') {
        startCopy(node, run);
        return attributesAndChildren;
      }
      copyNode(node, site, run);
      return next;
    };
  };
}

export function compileCopyOf(site: Site): Instruction {
  warnOfContent(site);
  const { evaluate } = compileExpression(site, site.required('select'));
  return action((run) => {
    const value = evaluate(run);
    if (isNodeSet(value)) for (const node of value) copyNode(node, site, run);
    else if (value instanceof ResultFragment) value.copyTo(run.out, run);
    else run.out.text(toText(value, run));
  });
}
