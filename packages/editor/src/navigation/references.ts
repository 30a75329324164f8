import { isAbsolute } from 'node:path';
import { type Template, underlinedLength } from '@rplkit/analysis';
import { diagnose, type Span } from '@rplkit/syntax';
import type { Range } from 'vscode-languageserver';
import { positionOf, rangeOf } from '../positions';
import { canonical } from '../workspace/documents';
import type { View } from '../workspace/view';
import { type Mention, mentionAt, mentionsAt, type Target } from './mentions';

const TOP: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

export interface FileRange {
  readonly file: string;
  readonly range: Range;
}

/** `views` are those of one file. */
export function definitionsAt(views: readonly View[], offset: number): FileRange[] {
  return distinct(
    views.flatMap((view) => {
      const mention = mentionAt(view, offset);
      if (mention?.kind === 'document') return mention.files.map((file) => ({ file, range: TOP }));
      return mention?.kind === 'variable'
        ? mention.nearest.map(({ template, name }) => placed(template, name))
        : [];
    }),
  );
}

/** Every mention, in `everywhere`, of what stands at an offset. At the very top of a file, that is the file. */
export function referencesAt(
  views: readonly View[],
  offset: number,
  everywhere: readonly View[],
  includeDeclaration: boolean,
): FileRange[] {
  const mentions = views.flatMap((view): Mention | [] => {
    const files = [view.usage.template.origin.source.name];
    return (
      mentionAt(view, offset) ?? (offset === 0 ? { kind: 'document', span: { start: 0, end: 0 }, files } : [])
    );
  });
  const [first] = mentions;
  if (!first) return [];
  const sought = new Set(mentions.flatMap(identitiesOf));
  const name = first.kind === 'variable' ? first.nearest[0]?.name.name : undefined;
  const found = everywhere.flatMap((view) => {
    const { template } = view.usage;
    const isWanted = (span: Span): boolean =>
      name === undefined || template.ast.source.excerpt(span).includes(name);
    return template.places
      .flatMap((place) => mentionsAt(place, view, isWanted))
      .filter(
        (it) => it.kind === first.kind && (includeDeclaration || it.kind !== 'variable' || !it.isDeclaration),
      )
      .filter((it) => identitiesOf(it).some((identity) => sought.has(identity)))
      .map(({ span }) => placed(template, span));
  });
  return distinct(found);
}

/** Two mentions are of one thing when they share one of these. */
function identitiesOf(mention: Mention): unknown[] {
  switch (mention.kind) {
    case 'variable':
      return mention
        .targets()
        .map(({ template, name }: Target) => `${template.origin.source.name}:${name.start}`);
    case 'document':
      return mention.files.map(canonical);
    case 'builtin':
      return [mention.definition];
    case 'column':
      return [mention.column];
    case 'table':
      return [mention.fields];
    case 'unknown':
      return [mention.name];
    case 'link':
      return [mention.url];
  }
}

/** RPL in campaign.yaml or in a string is shown where it is written. */
function placed({ origin: { source, locate } }: Template, span: Span): FileRange {
  if (!locate) return { file: source.name, range: rangeOf(source, span) };
  const moved = locate(diagnose('', '', source, span));
  const end = { line: moved.line, column: moved.column + underlinedLength(moved) };
  return { file: moved.document, range: { start: positionOf(moved), end: positionOf(end) } };
}

function distinct(places: readonly FileRange[]): FileRange[] {
  const inFiles = places.filter(({ file }) => isAbsolute(file));
  return [...new Map(inFiles.map((place) => [JSON.stringify(place), place])).values()];
}
