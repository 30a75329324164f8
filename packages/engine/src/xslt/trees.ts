import type { XmlWork } from '@rplkit/evaluator';
import type { Diagnostic, Source } from '@rplkit/syntax';
import { type ParseOptions, parseXml, XmlError, type XmlNode, type XmlWarning } from '@rplkit/xml';
import type { Limits, ParsedXml } from '../api';
import type { ByteCache } from '../cache/byte-cache';
import { treeBytes } from '../cache/sizes';
import { TextCache } from '../cache/text-cache';
import { tooLarge } from '../documents/content';
import { withoutCredentials } from '../documents/credentials';
import type { Document } from '../documents/document';
import { isFullPath, isUrl } from '../documents/paths';
import { isOverBytes } from '../options/limits';
import { type Budget, heapBudget } from '../render/budget';
import { diagnoseXml } from '../to-rpl-error';
import type { XmlContext } from './xml-context';

/** Even a text that is found in the cache may have been compared in full. */
const CHARACTERS_PER_STEP = 1024;

interface Parsed {
  readonly root: XmlNode;
  readonly warnings: readonly XmlWarning[];
}

const warningsForHost = new WeakMap<object, readonly Diagnostic[]>();

/** The warnings that `engine.parseXml` had about a document. */
export function warningsOfXml(document: ParsedXml): readonly Diagnostic[] {
  return warningsForHost.get(document) ?? [];
}

/** Parses XML, and keeps the trees of the texts that renders share. */
export class Trees {
  private readonly parsed: TextCache<Parsed>;
  private readonly lasting = new WeakSet<object>();

  constructor(
    cache: ByteCache,
    private readonly limits: Limits,
  ) {
    this.parsed = new TextCache(cache);
  }

  parse(text: string, context: XmlContext, work: XmlWork): XmlNode {
    work.tick(Math.floor(text.length / CHARACTERS_PER_STEP));
    const { root, warnings } = this.parsed.find(text, context.scratch) ?? this.add(text, context);
    for (const warning of warnings) work.warn(warning);
    return root;
  }

  /** Outside any render, so only memory is watched and not time. */
  parseForHost(source: Source): XmlNode {
    const budget = heapBudget();
    const { root, warnings } = this.read(source.text, source.name, budget);
    if (warnings.length > 0)
      warningsForHost.set(
        root,
        warnings.map((warning) => diagnoseXml(warning, source)),
      );
    return root;
  }

  /** Whether later renders will get this same node, and so can use what is made from it. */
  isLasting(node: XmlNode): boolean {
    return this.lasting.has(node.tree);
  }

  private add(given: string, context: XmlContext): Parsed {
    context.budget.check();
    const document = context.documents.holding(given);
    if (!document && !given.includes('<') && isFullPath(given.trim())) throw pathForText(given.trim());
    return this.parsed.add(given, context.scratch, {
      lastingText: lastingText(given, document, context),
      make: (text, isKept) => {
        const parsed = this.read(text, document?.name ?? '(XML text)', context.budget);
        if (isKept) this.lasting.add(parsed.root.tree);
        return parsed;
      },
      bytesOf: ({ root }) => treeBytes(root),
    });
  }

  private read(text: string, name: string, budget: Budget): Parsed {
    const { documentBytes } = this.limits;
    if (isOverBytes(text, documentBytes)) throw tooLarge(name, documentBytes);
    const warnings: XmlWarning[] = [];
    const warn = (warning: XmlWarning): unknown => warnings.push(warning);
    return { root: parseXml(text, { ...parseLimits(this.limits, budget), name, warn }), warnings };
  }
}

export function parseLimits(limits: Limits, budget: Budget): ParseOptions {
  return {
    maxNesting: limits.xmlNesting,
    maxEntityExpansions: limits.entityExpansions,
    maxLength: limits.documentBytes,
    checkBudget: () => budget.check(),
  };
}

function pathForText(path: string): XmlError {
  const shown = withoutCredentials(path).slice(0, 200);
  return new XmlError(
    'xml',
    `parsexml takes XML text, and this is a path. Write parsexml(load("${shown}")).`,
  );
}

// A URL is often one recipient's own.
function lastingText(text: string, document: Document | undefined, context: XmlContext): string | undefined {
  if (document) return isUrl(document.path) ? undefined : document.text;
  return text === context.lastingResult ? context.lastingResult : undefined;
}
