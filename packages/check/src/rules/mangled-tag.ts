import type { Place } from '@rplkit/analysis';
import { DIRECTIVE_NAMES, type Span } from '@rplkit/syntax';
import { searchOf } from '../reading/raw-text';
import type { Rule } from '../rule';

const DIRECTIVE = `(?:${DIRECTIVE_NAMES.join('|')})(?!-?\\w)`;
const CALL = '@[a-z_][\\w.]*(?=[\\s/&%\\]-])';
const MARKUP = '(?:</?[a-z][^<>]{0,500}>|<!--[^<>]{0,500}-->)';
const CLOSING_PART = /^(?:&[^;]+;|%3c|\[)(?:\/|%2f|(?:#|%23)(?:else|case|default|recover))/i;

const MANGLINGS: readonly { readonly pattern: string; readonly harm: string }[] = [
  {
    pattern: `&(?:amp;)?(?:lt|#0*60|#x0*3c);(?:${MARKUP}){0,4}(?:/|&#0*47;|&#x2f;)?(?:(?:#|&#0*35;)${DIRECTIVE}|#--|${CALL})`,
    harm: 'An editor has escaped the < of this tag',
  },
  { pattern: `%3c(?:/|%2f)?(?:(?:#|%23)${DIRECTIVE}|${CALL})`, harm: 'An editor has URL-encoded this tag' },
  { pattern: `<(?:\\s+/?|/\\s+)#${DIRECTIVE}`, harm: 'An editor has put a space after the < of this tag' },
  // <!--#include virtual="…"--> is a web server's.
  {
    pattern: `<!--/?(?:#${DIRECTIVE}(?!\\s+(?:virtual|file)=)|${CALL}|\\s+#(?:if|elseif|assign|list)\\s+[\\w(!])`,
    harm: 'An editor has turned this tag into an HTML comment',
  },
  {
    pattern: `\\[/?#${DIRECTIVE}(?!\\]\\()|\\[#--|\\[=[a-z_][\\w.]*[\\]?!]|\\[@[a-z_][\\w.]*(?=\\s+\\w+=|\\s*/\\])`,
    harm: 'RPL has no tags in square brackets',
  },
  {
    pattern: '(?:\\$|%(?:25)?24)%(?:25)?7b(?=[\\w.(%"\'+])|%24\\{',
    harm: 'An editor has URL-encoded this ${…}',
  },
  {
    pattern:
      '\\$(?:&(?:#0*123|#x7b|lbrace|lcub);)(?=[\\w.(])|&(?:#0*36|#x0*24|dollar);(?:\\{|&(?:#0*123|#x7b|lbrace|lcub);)(?=[\\w.(])',
    harm: 'An editor has escaped the start of this ${…}',
  },
  {
    pattern: `\\$(?:${MARKUP}\\s*|&nbsp;|[\\u200b\\ufeff]){1,10}\\{`,
    harm: 'An editor has put markup between the $ and the { of this ${…}',
  },
];
const MANGLED = new RegExp(MANGLINGS.map(({ pattern }) => `(${pattern})`).join('|'), 'gi');

export const mangledTag: Rule = {
  code: 'mangled-tag',
  severity: 'warning',
  description:
    'RPL that an editor has turned into text: `&lt;#if`, `<!--#if-->`, `$%7B…%7D`, `$</b>{…}`, `[#if]`.',
  visitor({ usage, report }) {
    const search = searchOf(usage.template.ast.source, MANGLED);
    const reported = new Set<string>();
    const check = (node: Span): void => {
      for (const { match, span } of search(node)) {
        const harm = MANGLINGS.find((_, index) => match[index + 1] !== undefined)?.harm ?? '';
        // The <#else> and the end tag of a block belong to the finding at its start.
        if (reported.has(harm) && CLOSING_PART.test(match[0])) continue;
        reported.add(harm);
        report(span, `${harm}, so it does not run, and is sent as plain text.`);
      }
    };
    // An argument, as of ?replace, may be there to undo the harm.
    const inString = (node: Span, { parent }: Place): void => {
      if (parent?.node.type !== 'Builtin') check(node);
    };
    return { Text: check, StringLiteral: inString, StringTemplate: inString };
  },
};
