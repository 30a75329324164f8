import { fixesOfEscapedCode } from '../fix/escaped-code';
import type { Rule } from '../rule';

export const syntax: Rule = {
  code: 'syntax',
  severity: 'error',
  description: 'A template that does not parse.',
  visitor: ({ usage: { template }, report, relay }) => ({
    end: () => {
      const fixes = fixesOfEscapedCode(template);
      for (const error of template.errors) {
        const span = template.parse.spans.get(error);
        const fix = span && fixes.find(([tag]) => tag.start <= span.start && span.start <= tag.end)?.[1];
        if (span) report(span, error.description, { fix });
        else relay(error.toJSON());
      }
    },
  }),
};
