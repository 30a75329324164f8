import type { Comment, TemplateAst } from './ast/statements';
import type { Span } from './diagnostics/source';
import { parseInterpolation } from './grammar/parse-region';
import { openerPattern } from './lexer/openers';
import { findRegion, type Fragment, type Region, wholeSource } from './lexer/region';
import type { ParseContext } from './parse-context';
import { DIRECTIVE_NAMES } from './tags/directives';
import { type Header, readHeader } from './tags/header';
import { readEndTag, readOpeningTag } from './tags/read-tag';
import { Tag } from './tags/tag';
import { TreeBuilder } from './tree/tree-builder';
import { stripAndFill } from './whitespace/strip';

/** A file with more errors than this is not a template, and each error may cost a pass over it. */
const MAX_ERRORS = 1000;

const VERBATIM_OPENING = /(noparse|comment)[ \t\r\n]*[>\]]/y;
const TAG_SIGIL = /^<\/?#?/;
const NEXT_TAG = /<\/?[#@][a-z]/gi;

/** Walks a template once: passes over text, and hands each tag and interpolation to its reader. */
export class TemplateReader {
  /** The tags and interpolations that did not parse. */
  readonly brokenTags: Span[] = [];
  readonly tree: TreeBuilder;
  private readonly text: string;
  private readonly fragment: Fragment;
  private readonly comments: Comment[] = [];
  private stripText = false;

  constructor(private readonly context: ParseContext) {
    this.text = context.source.text;
    this.fragment = wholeSource(this.text);
    this.tree = new TreeBuilder(context);
  }

  /** The tree as far as it has been read. Its body is filled at the end. */
  ast(namespacePrefixes = new Map<string, string>()): TemplateAst {
    const { source, notices } = this.context;
    notices.sort((first, second) => first.start - second.start);
    return { source, body: this.tree.body, namespacePrefixes, notices, comments: this.comments };
  }

  read(): TemplateAst {
    const header = readHeader(this.context, this.fragment);
    this.stripText = header.stripText;
    if (this.readBody(header)) this.tree.finish();
    stripAndFill(this.tree.root, this.context.source, header.stripWhitespace);
    return this.ast(header.namespacePrefixes);
  }

  /** False if it gave up before the end. */
  private readBody({ end, strictSyntax }: Header): boolean {
    const opener = openerPattern(this.context.angleInterpolation, strictSyntax ? [] : DIRECTIVE_NAMES);
    let position = end;
    for (;;) {
      opener.lastIndex = position;
      const match = opener.exec(this.text);
      this.addText(position, match?.index ?? this.text.length);
      if (!match) return true;
      this.context.tick(match.index);
      position = this.readMarkup(match[0], match.index);
      if (position < 0 || this.context.errorCount >= MAX_ERRORS) return false;
    }
  }

  private addText(start: number, end: number): void {
    if (end > start && !(this.stripText && !this.tree.innermost))
      this.addTextNode({ start, end }, { start, end });
  }

  private addTextNode(outer: Span, inner: Span): void {
    const text = this.context.source.excerpt(inner);
    this.tree.add('text', outer, { type: 'Text', text, start: inner.start, end: inner.end }).text = text;
  }

  /** Reads what `opener` begins, and gives the index at which text resumes; -1 if it never does. */
  private readMarkup(opener: string, start: number): number {
    const from = start + opener.length;
    if (opener === '<#--') return this.readComment(start, from);
    if (opener.startsWith('</@')) return this.readCallEnd(opener, start);
    if (!opener.startsWith('<')) return this.readInterpolation(opener, start);
    const name = opener.replace(TAG_SIGIL, '');
    const isEndTag = opener.startsWith('</');
    const verbatimEnd = isEndTag ? undefined : this.readVerbatim(start, from - name.length);
    if (verbatimEnd !== undefined) return verbatimEnd;

    const region = findRegion(this.fragment, start, from, '>');
    const { errorCount } = this.context;
    (isEndTag ? readEndTag : readOpeningTag)(new Tag(name, region, this.context, this.tree));
    return this.context.errorCount === errorCount ? region.end : this.resumeAfter(region);
  }

  private readInterpolation(opener: string, start: number): number {
    const region = findRegion(this.fragment, start, start + opener.length, opener === '$<' ? '>' : '}');
    try {
      const interpolation = parseInterpolation(this.context, region);
      this.tree.add('interpolation', interpolation, interpolation);
      return region.end;
    } catch (error) {
      this.context.report(error);
      return this.resumeAfter(region);
    }
  }

  private readComment(start: number, from: number): number {
    const { text, context } = this;
    const to = text.indexOf('-->', from);
    if (to >= 0) return this.addComment({ start, end: to + '-->'.length }, text.slice(from, to));
    const span = { start, end: from };
    if (context.isTolerant || this.tree.innermost || from === text.length) {
      context.report(context.syntaxError('This comment is never closed: expected "-->".', span));
      return -1;
    }
    // FreeMarker says nothing here, and drops the rest of the template.
    context.noteAssumed(
      'This comment is never closed, so we assume that it hides the rest of the template. End it with -->.',
      span,
    );
    return this.addComment({ start, end: text.length }, text.slice(from));
  }

  private addComment(span: Span, text: string): number {
    this.comments.push({ text, ...span });
    this.tree.add('silent', span);
    return span.end;
  }

  /** Reads a whole `<#noparse>` or `<#comment>` block, if one starts here. */
  private readVerbatim(start: number, nameStart: number): number | undefined {
    VERBATIM_OPENING.lastIndex = nameStart;
    const name = VERBATIM_OPENING.exec(this.text)?.[1];
    if (name === undefined) return undefined;
    const from = VERBATIM_OPENING.lastIndex;
    // FreeMarker also takes this end tag without its `#`, or in square brackets.
    const endTag = new RegExp(`[<[]/#?${name}[ \\t\\r\\n]*[>\\]]`, 'g');
    endTag.lastIndex = from;
    const to = endTag.exec(this.text)?.index;
    if (to === undefined) return undefined;
    const span = { start, end: endTag.lastIndex };
    if (name === 'comment') return this.addComment(span, this.text.slice(from, to));
    this.addTextNode(span, { start: from, end: to });
    return span.end;
  }

  private readCallEnd(endTag: string, start: number): number {
    const end = start + endTag.length;
    this.tree.close(endTag.slice('</'.length, -1).trimEnd().replaceAll('\\', ''), { start, end });
    return end;
  }

  /** A broken tag may have swallowed others, through a quote or a parenthesis that it left open. */
  private resumeAfter({ opening, from, end }: Region): number {
    NEXT_TAG.lastIndex = 0;
    const swallowed = NEXT_TAG.exec(this.text.slice(from, end));
    const resumption = swallowed ? from + swallowed.index : end;
    this.brokenTags.push({ start: opening, end: resumption });
    return resumption;
  }
}
