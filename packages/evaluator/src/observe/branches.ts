import {
  type Block,
  childrenOf,
  type Expression,
  type Source,
  type Span,
  type Statement,
} from '@rplkit/syntax';
import { shortened } from '../values/describe';
import type { BranchKind, ObservedBranch } from './observer';

/** Gives the block to compile in place of `body`. */
export type Announce = (branch: ObservedBranch, body: Block) => Block;

const END_TAGS: Partial<Record<string, RegExp>> = {
  If: /<\/#if\s*>/g,
  Switch: /<\/#switch\s*>/g,
  List: /<\/#(?:list|foreach)\s*>/g,
  Data: /<\/#data\s*>/g,
  Attempt: /<\/#(?:attempt|recover)\s*>/g,
  Macro: /<\/#(?:macro|function)\s*>/g,
};

/** Announces the arms of a statement, and gives it with those written out that it only implies. */
export function withBranches(node: Statement, source: Source, announce: Announce): Statement {
  if (!END_TAGS[node.type]) return node;
  const block = { start: node.start, end: endOf(node, source) };
  const labelOf = (tag: Span): string => shortened(source.excerpt(tag).replace(/\s+/g, ' '), 60);
  const arm = (kind: BranchKind, tag: Span, body: Block, label = labelOf(tag)): Block => {
    const span = { start: tag.start, end: endOfAll(body, tag.end, source) };
    return announce({ source, span, block, kind, label }, body);
  };
  const implied = (kind: BranchKind, what: string): Block => arm(kind, node, [], `${labelOf(node)} ${what}`);
  // The tree keeps no place for <#else> and <#recover>.
  const tagBefore = (name: string, body: Block): Span => {
    const start = Math.max(source.text.lastIndexOf(name, (body[0]?.start ?? block.end) - 1), node.start);
    return { start, end: source.text.indexOf('>', start) + 1 };
  };
  const otherwise = (kind: BranchKind, body: Block | undefined, what: string): Block =>
    body ? arm(kind, tagBefore('<#else', body), body, `<#else> of ${labelOf(node)}`) : implied(kind, what);

  switch (node.type) {
    case 'If': {
      const branches = node.branches.map((branch, index) => ({
        ...branch,
        body: arm(index === 0 ? 'if' : 'elseif', branch, branch.body),
      }));
      return { ...node, branches, otherwise: otherwise('else', node.otherwise, 'with no arm taken') };
    }
    case 'Switch': {
      const cases = node.cases.map((one) => ({
        ...one,
        body: arm(one.value ? 'case' : 'default', one, one.body),
      }));
      if (cases.some(({ value }) => !value)) return { ...node, cases };
      // First, so that no case falls through into it.
      return { ...node, cases: [{ ...block, body: implied('default', 'with no case matched') }, ...cases] };
    }
    case 'List':
    case 'Data': {
      const body = arm('items', node, node.body);
      const written = node.type === 'List' ? node.otherwise : undefined;
      const loop = { ...node, body, otherwise: otherwise('empty', written, 'with nothing to list') };
      return loop;
    }
    case 'Attempt': {
      const body = arm('attempt', node, node.body);
      return {
        ...node,
        body,
        recovery: arm('recover', tagBefore('<#recover', node.recovery), node.recovery),
      };
    }
    case 'Macro':
      return { ...node, body: arm(node.kind, node, node.body) };
    default:
      return node;
  }
}

function endOfAll(nodes: readonly (Statement | Expression)[], least: number, source: Source): number {
  const last = nodes.at(-1);
  return last ? Math.max(least, endOf(last, source)) : least;
}

/** A directive's own span is only its opening tag. */
function endOf(node: Statement | Expression, source: Source): number {
  const end = endOfAll(childrenOf(node), node.end, source);
  const endTag = END_TAGS[node.type];
  if (!endTag) return end;
  endTag.lastIndex = end;
  return endTag.test(source.text) ? endTag.lastIndex : end;
}
