import { isQName, localNameOf, prefixOf, wordsOf } from '@rplkit/xml';
import type { Site } from '../compile/site';
import type { Declaration } from '../reading/modules';
import type { SpaceRule } from '../runtime/source-trees';

/** The tests of all `xsl:strip-space` and `xsl:preserve-space`, the strongest first; none if nothing is stripped. */
export function spaceRulesOf(declarations: readonly Declaration[]): SpaceRule[] {
  const rules = declarations
    .filter(({ site }) => site.is('strip-space') || site.is('preserve-space'))
    .flatMap(({ site, precedence: { rank } }) =>
      [...wordsOf(site.required('elements'))].flatMap((test) =>
        rulesOf(test, site).map((rule) => ({ ...rule, rank })),
      ),
    );
  if (!rules.some(({ strips }) => strips)) return [];
  return rules.reverse().sort((a, b) => b.rank - a.rank || exactnessOf(b) - exactnessOf(a));
}

/** One rule, or none for what is no name test. */
function rulesOf(test: string, site: Site): SpaceRule[] {
  const strips = site.is('strip-space');
  if (test === '*') return [{ strips }];
  const prefix = prefixOf(test);
  const namespaceUri = prefix === '' ? '' : site.namespaces.get(prefix);
  if (namespaceUri !== undefined && test === `${prefix}:*`) return [{ strips, namespaceUri }];
  if (namespaceUri !== undefined && isQName(test))
    return [{ strips, namespaceUri, localName: localNameOf(test) }];
  const advice = isQName(test)
    ? 'Its prefix is not declared.'
    : 'List names, with spaces between: no paths, no commas.';
  site.warn(`"${test}" in ${site.name} matches nothing, as in the JDK. ${advice}`);
  return [];
}

function exactnessOf({ namespaceUri, localName }: SpaceRule): number {
  return Number(namespaceUri !== undefined) + Number(localName !== undefined);
}
