import {
  argumentOf,
  type Definition,
  type Fields,
  isCallee,
  keyAccessOf,
  type Place,
  type Template,
} from '@rplkit/analysis';
import { type BuiltinDefinition, BUILTINS, type MethodDefinition, METHODS } from '@rplkit/builtins';
import type { Column } from '@rplkit/campaign';
import type { Data, Expression, Identifier, MacroCall, Span } from '@rplkit/syntax';
import { cursorAt } from '../cursor/cursor';
import { expressionIn } from '../cursor/draft';
import { scopeAt } from '../cursor/scope';
import type { View } from '../workspace/view';

/** A place where a name is declared. A loop variable or a parameter has no `definition`. */
export interface Target {
  readonly template: Template;
  readonly name: Identifier;
  readonly owner: Span;
  readonly definition?: Definition;
}

interface VariableMention {
  readonly kind: 'variable';
  readonly isDeclaration: boolean;
  /** All that declare this variable. */
  readonly targets: () => readonly Target[];
  /** Those whose value can arrive here. */
  readonly nearest: readonly Target[];
}

/** A span of a template, and what the analysis says that it stands for. */
export type Mention = { readonly span: Span } & (
  | VariableMention
  | { readonly kind: 'builtin'; readonly definition: BuiltinDefinition | MethodDefinition }
  | { readonly kind: 'column'; readonly column: Column }
  | { readonly kind: 'table'; readonly fields: Fields }
  | { readonly kind: 'unknown'; readonly name: string }
  | { readonly kind: 'link'; readonly url: string }
  | { readonly kind: 'document'; readonly files: readonly string[] }
);

/** The narrowest one. A cursor just behind a name is still on it. */
export function mentionAt(view: View, offset: number): Mention | undefined {
  const isTouched = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const rank = ({ span }: Mention): number => (span.end === offset ? 1e9 : 0) + span.end - span.start;
  return (
    view.usage.template.places
      // <#filter> and <#fields> lie outside their statement's span.
      .filter(({ node }) => isTouched(node) || node.type === 'Data')
      .flatMap((place) => mentionsAt(place, view, isTouched))
      .sort((a, b) => rank(a) - rank(b))[0] ?? mentionInBrokenTag(view, offset)
  );
}

/** The tag left no nodes, so the name at the offset is parsed by itself, with what it is a key or built-in of. */
function mentionInBrokenTag(view: View, offset: number): Mention | undefined {
  const { origin, options, parse } = view.usage.template;
  if (!parse.brokenTags.some(({ start, end }) => start <= offset && offset <= end)) return undefined;
  const cursor = cursorAt(origin.source, offset, options.angleInterpolation ?? false);
  if (!cursor || cursor.isInString) return undefined;
  const { operand, tokens, word, start } = cursor;
  const code = (operand === undefined ? '' : `${operand}${tokens.at(-1)}`) + origin.source.excerpt(word);
  const draft = expressionIn(scopeAt(view, start), code);
  const [mention] = draft ? mentionsAt(draft.place, { ...view, usage: draft.usage }, () => true) : [];
  return mention && { ...mention, span: word };
}

/** What one node mentions, without its children. Only the spans that are wanted are looked up. */
export function mentionsAt(place: Place, view: View, isWanted: (span: Span) => boolean): Mention[] {
  const { node } = place;
  const reference = view.unit.referenceAt(place);
  const mentions: (Mention | undefined)[] = [];
  const add = <Part extends Span>(span: Part, mention: (span: Part) => Mention | undefined): void => {
    if (isWanted(span)) mentions.push(mention(span));
  };
  if (reference)
    add(reference.node, (span) => ({
      kind: 'document',
      span,
      files: reference.documents.map(({ file }) => file),
    }));
  for (const name of assignedBy(place)) add(name, () => assignment(name, place, view));
  for (const name of boundBy(place)) {
    const targets = [{ template: view.usage.template, name, owner: node }];
    add(name, () => ({ ...readOf(name, targets), isDeclaration: true }));
  }
  switch (node.type) {
    case 'Identifier':
      add(node, () => variable(node, place, view) ?? dataName(node, place, view));
      break;
    case 'Member':
    case 'Index':
      add(node.key, () => key(node, place, view));
      break;
    case 'Builtin': {
      const definition = BUILTINS.get(node.name.name);
      add(node.name, (span) => definition && { kind: 'builtin', span, definition });
      break;
    }
    case 'Call': {
      const link = argumentOf(node, 'clickthrough', 0, place, view.usage);
      const url = link && view.unit.data?.links?.get(view.usage.constantText(link, place) ?? '');
      if (link && url !== undefined) add(link, (span) => ({ kind: 'link', span, url }));
      break;
    }
    case 'MacroCall':
      for (const { name } of node.named) add(name, () => namedArgument(name, node, view));
      break;
    case 'Data':
      mentions.push(...lookup(node, view).filter(({ span }) => isWanted(span)));
  }
  return mentions.filter((mention) => mention !== undefined);
}

function assignedBy({ node }: Place): readonly Identifier[] {
  if (node.type === 'Assign') return node.assignments.map(({ target }) => target);
  if (node.type === 'Capture') return [node.target];
  return node.type === 'Macro' ? [node.name] : node.type === 'Import' ? [node.alias] : [];
}

function boundBy({ node }: Place): readonly Identifier[] {
  if (node.type === 'List' || node.type === 'Items') return node.variables;
  if (node.type === 'Macro')
    return [...node.parameters.map(({ name }) => name), ...(node.catchAll ? [node.catchAll] : [])];
  if (node.type === 'MacroCall') return node.loopVariables;
  return node.type === 'Data' ? [node.row] : node.type === 'Escape' ? [node.placeholder] : [];
}

function targetOf(definition: Definition): Target {
  return {
    template: definition.usage.template,
    name: definition.name,
    owner: definition.place.node,
    definition,
  };
}

/** A read to which each of its declarations can give the value. */
function readOf(span: Span, targets: readonly Target[]): Mention & VariableMention {
  return { kind: 'variable', span, isDeclaration: false, targets: () => targets, nearest: targets };
}

function assignment(name: Identifier, place: Place, view: View): Mention {
  const own = view.usage.ownDefinitions.filter((definition) => definition.name === name);
  const isLocal = own.some(({ scope }) => scope === 'local');
  // A <#local> of the same name hides the others from a read, but not from an assignment.
  const from = isLocal ? place : { ...place, macro: undefined, bindings: undefined };
  const parameter = isLocal ? variable(name, place, view) : undefined;
  const targets = (): readonly Target[] =>
    parameter?.targets() ?? view.usage.definitions(name.name, from).map(targetOf);
  return { kind: 'variable', span: name, isDeclaration: true, targets, nearest: own.map(targetOf) };
}

function variable(
  span: Identifier,
  place: Place,
  { usage, unit }: View,
): (Mention & VariableMention) | undefined {
  const binding = usage.binding(span.name, place);
  if (binding) {
    const { template } = unit.usages.find((it) => it.template.holds(binding.owner)) ?? usage;
    return readOf(span, [{ template, name: binding.declaration, owner: binding.owner }]);
  }
  const all = usage.definitions(span.name, place);
  if (all.length === 0) return undefined;
  const { definitions } = usage.reaching(place);
  // A column stays a column until a template assigns to its name.
  if (definitions.length === 0 && place.node === span && usage.dataField(span.name)) return undefined;
  const nearest = definitions.length > 0 ? definitions : all;
  return { ...readOf(span, nearest.map(targetOf)), targets: () => all.map(targetOf) };
}

function dataName(span: Identifier, place: Place, { usage }: View): Mention {
  const [definition, fields, column] = [
    METHODS.get(span.name),
    usage.fieldsOf(span, place),
    usage.dataField(span.name),
  ];
  if (definition && (isCallee(place) || !column)) return { kind: 'builtin', span, definition };
  if (fields) return { kind: 'table', span, fields };
  return column ? { kind: 'column', span, column } : { kind: 'unknown', span, name: span.name };
}

function key(node: Expression, place: Place, { usage }: View): Mention | undefined {
  const access = keyAccessOf(node);
  if (!access) return undefined;
  const { span } = access;
  const targets = usage.library(access.target, place)?.get(access.key).map(targetOf);
  if (targets) return readOf(span, targets);
  const hash = usage.follow(access.target, place);
  const column = hash.usage.fieldsOf(hash.node, hash.place)?.get(access.key);
  return column && { kind: 'column', span, column };
}

function namedArgument(span: Identifier, { callee }: MacroCall, { usage }: View): Mention {
  const targets = usage
    .routines(callee)
    .flatMap(({ place, usage: { template } }) =>
      boundBy(place).flatMap((name) =>
        name.name === span.name ? { template, name, owner: place.node } : [],
      ),
    );
  return readOf(span, targets);
}

function lookup({ table, filters, fields: listed }: Data, { unit }: View): Mention[] {
  const fields = unit.data?.tables?.get(table.name);
  if (!fields) return [];
  const columns = [...filters.map(({ name }) => name), ...listed].flatMap((span) => {
    const column = fields.get(span.name);
    return column ? { kind: 'column' as const, span, column } : [];
  });
  return [{ kind: 'table', span: table, fields }, ...columns];
}
