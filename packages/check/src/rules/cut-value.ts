import type { CampaignOutline, KeyPath } from '@rplkit/campaign';
import { diagnose } from '@rplkit/syntax';
import type { Rule } from '../rule';

const SINGLE_KEYS = ['subject', 'from', 'replyTo', 'toName', 'bcc', 'returnPath'];
/** A comment that holds RPL, or that goes on as "No. # 1" does, was meant as text. */
const CUT_TEXT = /[ \t]+(#[ \t]+(?:\d.*|.*(?:\$\{|<[#@]).*))/y;

export const cutValue: Rule = {
  code: 'cut-value',
  severity: 'warning',
  description: 'A subject or other value that YAML cuts short at a `#`.',
  campaign: (outline) =>
    textKeysOf(outline).flatMap((path) => {
      const { source } = outline.yaml;
      const value = outline.yaml.valueSpan(path);
      // Of a value that is all comment, only the key is left.
      CUT_TEXT.lastIndex = value.end + Number(source.text[value.end] === ':');
      const lost = /^["'|>]/.test(source.excerpt(value)) ? undefined : CUT_TEXT.exec(source.text)?.[1];
      if (lost === undefined || (path[0] !== 'subject' && !/\$\{|<[#@]/.test(lost))) return [];
      const description = `YAML reads this as a comment, so ${path.join('.')} ends before it. Put the whole value in 'single quotes'.`;
      return diagnose('', description, source, {
        start: CUT_TEXT.lastIndex - lost.length,
        end: CUT_TEXT.lastIndex,
      });
    }),
};

function textKeysOf({ templates, variables, environmentFields }: CampaignOutline): KeyPath[] {
  return [
    ...SINGLE_KEYS.map((key) => [key]),
    ...Array.from(variables.keys(), (name) => ['variables', name]),
    ...environmentFields.map((name) => ['environment', name]),
    ...templates.flatMap(({ part, key }) =>
      key === undefined ? [] : [[part === 'header' ? 'headers' : part, key]],
    ),
  ];
}
