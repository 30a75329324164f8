import { argumentOf, outwardsFrom, type Place } from '@rplkit/analysis';
import { isImagePath } from '@rplkit/engine';
import { type Expression, RplError } from '@rplkit/syntax';
import type { Rule } from '../rule';

export const missingDocument: Rule = {
  code: 'missing-document',
  severity: 'error',
  description:
    'An include, import or `load` of a document that does not exist or cannot be read. Inside `<#attempt>` it is a warning.',
  visitor({ unit, usage, report, relay }) {
    const { library } = unit;
    const { source, path: base } = usage.template.origin;
    const check = (node: Expression | undefined, place: Place, isTemplate: boolean): void => {
      const path = node && usage.constantText(node, place);
      if (!node || path === undefined) return;
      const around = [...outwardsFrom(place.parent)].map((outer) => outer.node);
      if (
        around.some(
          (outer) =>
            outer.type === 'If' &&
            outer.branches.some(({ condition }) => /\bexists\s*\(/.test(source.excerpt(condition))),
        )
      )
        return;
      const severity = around.some(({ type }) => type === 'Attempt') ? 'warning' : 'error';
      const lookup = library.find(path, base);
      if (lookup.status === 'missing') report(node, lookup.description, severity);
      const template =
        isTemplate && lookup.status === 'found' && !isImagePath(path) ? library.template(lookup) : undefined;
      if (template instanceof RplError) relay(template.toJSON(), severity);
    };
    return {
      Include: (node, place) => check(node.ignoreMissing ? undefined : node.path, place, !node.parse),
      Import: (node, place) => check(node.path, place, true),
      Call: (node, place) => check(argumentOf(node, 'load', 0, place, usage), place, false),
    };
  },
};
