import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Library, Unit } from '@rplkit/analysis';
import { decodeText, diagnoseAt, type Limits, overLimit, RplError, Source } from '@rplkit/engine';
import type { Finding } from '../finding';
import { xmlFaults } from '../reading/xml-faults';
import { runRules, toFinding } from '../report/run-rules';
import { RULES } from '../rules';
import { badXml } from '../rules/bad-xml';

const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';

export function checkUnit(unit: Unit): Finding[] {
  return unit.usages.flatMap((usage) => runRules(RULES, unit, usage));
}

/** The files of the templates that a unit runs, as absolute paths. */
export function filesOf(unit: Unit): string[] {
  return unit.usages.map(({ template }) => resolve(template.origin.source.name));
}

export function readSource(file: string, { templateBytes }: Limits): Source {
  if (statSync(file).size > templateBytes) {
    const { message } = overLimit('Its size in bytes', templateBytes, 'templateBytes');
    throw new RplError(diagnoseAt('limit', message, new Source(file, '')));
  }
  return new Source(file, decodeText(readFileSync(file), file));
}

/** One that another includes may rely on that one's variables and templates, so it is only parsed. */
export function checkStylesheet(source: Source, library: Library, isFragment: boolean): Finding[] {
  if (!source.text.includes(XSLT_NAMESPACE)) return [];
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
  const cause = error.code === 'EACCES' ? 'there is no permission to read it' : error.message;
  const diagnostic = diagnoseAt(
    'unreadable',
    `This cannot be read: ${cause}.`,
    new Source(String(error.path), ''),
  );
  return toFinding(diagnostic, diagnostic.code, 'error');
}
