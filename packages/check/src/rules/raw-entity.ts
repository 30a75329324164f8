import { outwardsFrom, patternsOf, type Place, type Role } from '@rplkit/analysis';
import { decodeHTMLStrict } from 'entities';
import { searchOf } from '../reading/raw-text';
import type { Rule } from '../rule';

const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,30});/gi;

const PLAIN_PARTS: Partial<Record<Role, string>> = {
  subject: 'A subject',
  from: "A sender's name",
  replyTo: "A sender's name",
  toName: "A recipient's name",
  text: 'The text part',
};

export const rawEntity: Rule = {
  code: 'raw-entity',
  severity: 'warning',
  description: 'An HTML entity in a subject, a name or the text part, where the reader sees it as written.',
  visitor({ usage, outlets, report }) {
    const part = outlets?.map((role) => PLAIN_PARTS[role]).find(Boolean);
    if (!part) return {};
    const search = searchOf(usage.template.ast.source, ENTITY);
    // The brackets of an escaped tag are the finding of mangled-tag.
    const hasEscapedTag = /&lt;\/?[#@]/.test(usage.template.ast.source.text);
    const isEntity = (text: string): boolean =>
      decodeHTMLStrict(text) !== text && !(hasEscapedTag && /^&[lg]t;$/.test(text));
    const describe = (entity: string): string => {
      const character = decodeHTMLStrict(entity);
      const advice = /^[\p{C}\p{Z}]/u.test(character) ? 'the character itself' : character;
      return `${part} is not HTML, so ${entity} is shown as it is written. Write ${advice} instead.`;
    };
    // A file that several parts share may keep HTML in its variables, and in macros that this part does not call.
    const isPrinted = (place: Place): boolean =>
      (!place.macro ||
        (usage.fails('some', place) &&
          place.macro.node.type === 'Macro' &&
          place.macro.node.kind === 'macro')) &&
      ![...outwardsFrom(place)].some(({ node }) => node.type === 'Capture');
    return {
      Text: (node, place) => {
        if (!isPrinted(place)) return;
        for (const { match, span } of search(node)) if (isEntity(match[0])) report(span, describe(match[0]));
      },
      Interpolation: ({ expression }, place) => {
        if (place.parent?.node.type === 'StringTemplate' || !isPrinted(place)) return;
        const entity = patternsOf(expression, usage).flat().join(' ').match(ENTITY)?.find(isEntity);
        if (entity) report(expression, describe(entity));
        else if (expression.type === 'Builtin' && /^x?html$/.test(expression.name.name))
          report(
            expression.name,
            `${part} is not HTML, so ?${expression.name.name} shows an & as &amp;. Leave it out.`,
          );
      },
    };
  },
};
