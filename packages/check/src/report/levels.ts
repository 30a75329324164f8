import { didYouMean } from '@rplkit/syntax';
import type { Finding, Level } from '../finding';
import { RULES } from '../rules';

export type Levels = Readonly<Record<string, Level>>;

/** What is wrong with the name of a rule, if anything. */
export function faultOfRuleName(name: string): string | undefined {
  const codes = RULES.map(({ code }) => code);
  return codes.includes(name) ? undefined : `There is no rule ${name}.${didYouMean(name, codes)}`;
}

export function graded(findings: readonly Finding[], levels: Levels): Finding[] {
  return findings.flatMap((finding) => {
    const level = Object.hasOwn(levels, finding.code) ? levels[finding.code] : undefined;
    return level === 'off' ? [] : level ? { ...finding, severity: level } : finding;
  });
}
