import { nearestName } from '../diagnostics/nearest-name';
import type { RplError } from '../diagnostics/rpl-error';
import { DIRECTIVE_NAMES, DIRECTIVES } from './directives';
import { readMacroCall } from './macros';
import type { Directive, Tag } from './tag';

const OUTPUT_FORMAT_DIRECTIVES = ['outputformat', 'autoesc', 'noautoesc'];

/** Names from other template languages, too far from RPL's to count as misspellings. */
const FOREIGN_NAMES = new Map(
  Object.entries({ set: 'assign', var: 'assign', for: 'list', each: 'list', elif: 'elseif' }),
);

/** Reads `<#name …>`, or `<@…>` when the name is `@`. */
export function readOpeningTag(tag: Tag): void {
  const directive = DIRECTIVES.get(tag.name);
  try {
    if (tag.name === '@') return readMacroCall(tag);
    if (!directive) throw unknownDirective(tag, '<#');
    checkShape(tag, directive);
    directive.read(tag);
  } catch (error) {
    tag.context.report(error);
    standIn(tag);
  }
}

/** Reads `</#name>`. */
export function readEndTag(tag: Tag): void {
  const { name, context, tree, region, span } = tag;
  const directive = DIRECTIVES.get(name);
  if (!directive) {
    readUnknownEndTag(tag);
  } else if (!directive.endTag) {
    context.report(tag.error(`<#${name}> has no end tag. Remove this one.`));
  } else {
    if (!region.closed || region.selfClosing || hasParameters(tag)) {
      context.report(tag.error(`Expected ">" right after </#${name}: an end tag holds only its name.`));
    }
    tree.close(name, span);
  }
}

function readUnknownEndTag(tag: Tag): void {
  const { name, tree, span } = tag;
  const block = tree.innermost;
  // If the opening tag had this name too, it has been reported.
  if (block?.partName === name) return tree.close(block.name, span);
  if (!block || block.name !== meantName(name)) return tree.close(name, span);
  tag.context.report(unknownDirective(tag, '</#'));
  tree.close(block.name, span);
}

function hasParameters({ region: { fragment, from, to } }: Tag): boolean {
  return to > from && /[^ \t\r\n]/.test(fragment.text.slice(from, to));
}

function checkShape(tag: Tag, { example, parameters, endTag, refusesSlash }: Directive): void {
  const { name, region } = tag;
  const { text } = region.fragment;
  const next = text.charAt(region.from);
  if (!hasParameters(tag) && region.closed) {
    if (parameters === 'required') throw tag.error(`<#${name}> needs parameters, as in ${example}.`);
  } else if (next === '\u00a0') {
    const description = `Expected an ordinary space after <#${name}, but found a no-break space, often left by pasting from a web page.`;
    throw tag.error(description, { start: region.from, end: region.from + 1 });
  } else if (parameters === 'none') {
    const isElseIf = name === 'else' && /^\s+if\b/.test(text.slice(region.from, region.to));
    const hint = isElseIf ? ' Write <#elseif condition> as one word.' : '';
    throw tag.error(`Expected ">" after <#${name}, which takes no parameters.${hint}`);
  } else if (!/[ \t\r\n]/.test(next)) {
    throw tag.error(`Expected a space after <#${name}, as in ${example}.`, {
      start: region.from,
      end: region.from + 1,
    });
  }
  if (region.selfClosing && (refusesSlash || endTag === 'required')) {
    throw tag.error(`Expected ">" to end <#${name}>, but found "/>".`, { start: region.to, end: region.end });
  }
}

function meantName(name: string): string | undefined {
  return FOREIGN_NAMES.get(name) ?? nearestName(name, DIRECTIVE_NAMES);
}

/** The `if` of `<#endif>`. */
function endedName(name: string): string | undefined {
  const ended = /^end_?(.+)/i.exec(name)?.[1]?.toLowerCase();
  return ended !== undefined && DIRECTIVES.get(ended)?.endTag ? ended : undefined;
}

function unknownDirective(tag: Tag, opener: '<#' | '</#'): RplError {
  const { name, context, region } = tag;
  const span = { start: region.opening, end: region.from };
  const written = `${opener}${name}>`;
  const lower = name.toLowerCase();
  if (OUTPUT_FORMAT_DIRECTIVES.includes(lower)) {
    return context.notRpl(written, 'Escape with ?html, or with <#escape x as x?html>.', span);
  }
  if (/^(?:elseIf|forEach|noEscape|noParse)$/.test(name)) {
    return context.notRpl(`The camel-case name ${written}`, `Write ${opener}${lower}>.`, span);
  }
  const ended = endedName(name);
  const meant = meantName(name);
  const hint = ended ? ` Did you mean </#${ended}>?` : meant ? ` Did you mean ${opener}${meant}>?` : '';
  return context.syntaxError(`Unknown directive ${written}.${hint}`, span);
}

/** Does to the stack of blocks what a broken tag was meant to do, so that its end tag causes no second error. */
function standIn(tag: Tag): void {
  const { tree, span, region } = tag;
  const ended = endedName(tag.name);
  if (ended !== undefined && ended === tree.innermost?.name) return tree.close(ended, span);
  const name = tag.name === '@' || DIRECTIVES.has(tag.name) ? tag.name : (meantName(tag.name) ?? tag.name);
  const endTag = DIRECTIVES.get(name)?.endTag;
  if (endTag === 'required' || (!DIRECTIVES.has(name) && name !== '@' && isClosedLater(tag))) {
    const block = tree.openBroken(name, span);
    block.partName = tag.name;
    block.blamed = region.selfClosing || name !== tag.name || name === 'noparse' || name === 'comment';
  } else if (name === 'recover' && tree.innermost?.name === 'attempt') {
    tree.innermost.onClose = undefined;
  } else if ((name === 'case' || name === 'default') && tree.innermost?.name === 'switch') {
    tree.startPart(tree.innermost, name, span);
  } else if (!region.selfClosing) {
    tree.excuse(name);
  }
}

function isClosedLater({ name, region }: Tag): boolean {
  return region.fragment.text.includes(`</#${name}>`, region.end);
}
