import { hasTemplateExtension, type Library, type Usage } from '@rplkit/analysis';
import { BUILTINS } from '@rplkit/builtins';
import type { CampaignOutline } from '@rplkit/campaign';
import { describeFileFault, diagnoseAt, RplError, Source } from '@rplkit/engine';
import type { Finding } from '../finding';
import { isFatal } from '../reading/sight';
import { xmlFaults } from '../reading/xml-faults';
import { faultOfRuleName } from '../report/levels';
import { runRules, toFinding } from '../report/run-rules';
import type { Subject } from '../rule';
import { RULES } from '../rules';
import { badXml } from '../rules/bad-xml';
import { syntax } from '../rules/syntax';
import { isWithin } from './files';

export function checkSubject(subject: Subject): Finding[] {
  const { unit, role, mayNotRun } = subject;
  // A variable that does not compile stays text. Such a link is the finding of unknown-link, where it is clicked.
  if ((role === 'variable' || role === 'link') && unit.entry.errors.length > 0) {
    const usages = role === 'variable' || mayNotRun ? unit.usages.slice(0, 1) : [];
    return usages.flatMap((usage) => runRules([syntax], subject, usage, () => false));
  }
  const staysText =
    role === 'variable' &&
    unit.entry.places.some(({ node }) => node.type === 'Builtin' && !BUILTINS.has(node.name.name));
  return unit.usages.flatMap((usage) =>
    runRules(
      RULES,
      subject,
      usage,
      (place) =>
        !mayNotRun && !staysText && (isTemplateProper(subject, usage) || isFatal(subject, usage, place)),
    ),
  );
}

/** A fault in one of these is an error wherever it stands. In other RPL, it must be sure to fail the mail. */
function isTemplateProper({ unit, role, outline }: Subject, usage: Usage): boolean {
  const { source, locate } = usage.template.origin;
  if (role === 'variable' || role === 'link' || (locate && usage.template !== unit.entry)) return false;
  if (!outline || (role !== undefined && !usage.isGuess)) return true;
  return hasTemplateExtension(source.name) && isWithin(outline.folder, source.name);
}

export function checkCampaign(outline: CampaignOutline): Finding[] {
  const misnamed = Object.keys(outline.rules).flatMap((name) => {
    const fault = faultOfRuleName(name);
    return fault === undefined ? [] : asFinding(outline.yaml.keyError(['rules', name], fault));
  });
  const findings = RULES.flatMap(({ code, severity, campaign }) =>
    (campaign?.(outline) ?? []).map((diagnostic) => toFinding(diagnostic, code, severity)),
  );
  return [...misnamed, ...findings];
}

export function isStylesheet({ text }: Source): boolean {
  return text.includes('http://www.w3.org/1999/XSL/Transform');
}

/** One that another includes may rely on that one's variables and templates, so it is only parsed. */
export function checkStylesheet(source: Source, library: Library, isFragment: boolean): Finding[] {
  const { error, warnings } = xmlFaults(source, !isFragment, library);
  return [
    ...warnings.map((warning) => toFinding(warning, badXml.code, 'warning')),
    ...(error ? [toFinding(error, badXml.code, 'error')] : []),
  ];
}

/** A file or folder that cannot be read at all is one finding, and the check goes on. */
export function asFinding(error: unknown): Finding {
  if (error instanceof RplError) return toFinding(error, error.code, 'error');
  if (!(error instanceof Error && 'path' in error && 'code' in error)) throw error;
  const source = new Source(String(error.path), '');
  return toFinding(
    diagnoseAt('unreadable', `This cannot be read: ${describeFileFault(error)}.`, source),
    'unreadable',
    'error',
  );
}
