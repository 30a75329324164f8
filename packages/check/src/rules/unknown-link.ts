import { argumentOf } from '@rplkit/analysis';
import { didYouMean, parseTemplateTolerantly, Source } from '@rplkit/syntax';
import type { Rule } from '../rule';

export const unknownLink: Rule = {
  code: 'unknown-link',
  severity: 'error',
  description:
    "A `clickthrough` to a link that is not in the campaign's link table, or whose URL does not parse.",
  visitor({ unit, usage, report }) {
    const { data } = unit;
    let hasWarned = false;
    return {
      Call: (node, place) => {
        const argument = argumentOf(node, 'clickthrough', 0, place, usage);
        if (!argument || !data?.tables) return;
        const name = usage.constantText(argument, place);
        if (!data.links) {
          if (!hasWarned)
            report(
              argument,
              'The campaign has no link table, so each clickthrough is a placeholder.',
              'warning',
            );
          hasWarned = true;
        } else if (name !== undefined) {
          const fault = faultOfLink(name, data.links);
          if (fault) report(argument, fault);
        }
      },
    };
  },
};

function faultOfLink(name: string, links: ReadonlyMap<string, string>): string | undefined {
  const [url, quoted] = [links.get(name), JSON.stringify(name)];
  if (url === undefined) return `The link table has no link ${quoted}.${didYouMean(name, links.keys())}`;
  const [error] = parseTemplateTolerantly(new Source(name, url)).errors;
  return error && `The URL of the link ${quoted} does not parse. ${error.description}`;
}
