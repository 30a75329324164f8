import type { Place, Template } from '@rplkit/analysis';
import type { Span } from '@rplkit/syntax';
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import { parametersOf, shortened } from '../explain/explanation';
import { rangeOf } from '../positions';

interface Entry {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly span: Span;
  readonly detail?: string;
}

/** Macros, functions, lookups and documents, and the first assignment of each variable. */
export function outlineOf(template: Template): DocumentSymbol[] {
  const { source } = template.ast;
  const ends = new Map(template.parse.blocks.map(({ tag, end, endTag }) => [tag.start, endTag?.end ?? end]));
  const top: DocumentSymbol[] = [];
  const holders: { end: number; children: DocumentSymbol[] }[] = [];
  const assigned = new Set<string>();
  for (const place of template.places) {
    const { node } = place;
    for (const { name, kind, span, detail } of entriesAt(place, template)) {
      const key = `${name} ${node.type === 'Assign' && node.scope === 'local' ? place.macro?.index : ''}`;
      if (kind === SymbolKind.Variable && assigned.has(key)) continue;
      if (kind === SymbolKind.Variable) assigned.add(key);
      while ((holders.at(-1)?.end ?? Infinity) <= node.start) holders.pop();
      const [end, children] = [Math.max(ends.get(node.start) ?? node.end, span.end), []];
      const [range, selectionRange] = [rangeOf(source, { start: node.start, end }), rangeOf(source, span)];
      (holders.at(-1)?.children ?? top).push({
        name: name.trim() || '""',
        detail,
        kind,
        range,
        selectionRange,
        children,
      });
      if (node.type === 'Macro' || node.type === 'Data') holders.push({ end, children });
    }
  }
  return top;
}

/** For an editor that takes no tree. */
export function flattened(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}

function entriesAt({ node }: Place, { ast: { source } }: Template): Entry[] {
  switch (node.type) {
    case 'Macro': {
      const kind = node.kind === 'macro' ? SymbolKind.Method : SymbolKind.Function;
      return [{ name: node.name.name, kind, span: node.name, detail: parametersOf(node, source).join(' ') }];
    }
    case 'Assign':
      return node.assignments.map(({ target }) => ({
        name: target.name,
        kind: SymbolKind.Variable,
        span: target,
      }));
    case 'Capture':
      return [{ name: node.target.name, kind: SymbolKind.Variable, span: node.target }];
    case 'Data':
      return [
        { name: node.table.name, kind: SymbolKind.Struct, span: node.table, detail: `as ${node.row.name}` },
      ];
    case 'Import':
      return [
        {
          name: node.alias.name,
          kind: SymbolKind.Namespace,
          span: node.alias,
          detail: source.excerpt(node.path),
        },
      ];
    case 'Include': {
      const name = node.path.type === 'StringLiteral' ? node.path.value : source.excerpt(node.path);
      return [{ name: shortened(name), kind: SymbolKind.File, span: node.path }];
    }
    default:
      return [];
  }
}
