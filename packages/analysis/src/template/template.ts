import {
  type Diagnostic,
  type Expression,
  type Identifier,
  type ParseOptions,
  parseTemplateTolerantly,
  type RplError,
  type Source,
  type TemplateAst,
  type TolerantParse,
  type VariableScope,
} from '@rplkit/syntax';
import { type Node, type Place, placeInside, placesOf } from './place';

/** A place that gives a name a value. */
export interface Declaration {
  readonly name: Identifier;
  /** A macro and an import count as `assign`. `elsewhere` is an assignment into another namespace. */
  readonly scope: VariableScope | 'elsewhere';
  readonly place: Place;
  /** The right side of a plain assignment. */
  readonly value: Expression | undefined;
}

export interface TemplateOrigin {
  readonly source: Source;
  /** Its full path, the base of its relative includes. */
  readonly path: string | undefined;
  /** Moves a finding to its place in campaign.yaml, for a template that is written there. */
  readonly locate?: (diagnostic: Diagnostic) => Diagnostic;
}

/** Any tag that may declare a name, misspelt ones too; and the loop variables of a macro call. */
const DECLARING_TAG = /<#(?!if\b|elseif\b|--)[^<>]*|;[\w\s,]+>/g;
const LINKING_TAG = /<#(?:include|import)\b/;

/** What can be known of a template without knowing who includes it. */
export class Template {
  readonly ast: TemplateAst;
  readonly errors: readonly RplError[];
  /** The spans of its errors and of its broken tags, and how far each block reaches. */
  readonly parse: TolerantParse;
  readonly places: readonly Place[];
  readonly declarations: readonly Declaration[];
  /** The words that a syntax error may have kept from becoming definitions. */
  readonly unreadNames: ReadonlySet<string>;
  private readonly byNode = new Map<Node, Place>();

  constructor(
    readonly origin: TemplateOrigin,
    readonly options: ParseOptions,
  ) {
    this.parse = parseTemplateTolerantly(origin.source, options);
    const { ast, errors } = this.parse;
    this.ast = ast;
    this.errors = errors;
    this.places = placesOf(ast);
    for (const place of this.places) this.byNode.set(place.node, place);
    this.declarations = this.places.flatMap((place) => this.declarationsAt(place));
    const tags = this.unreadText.flatMap((text) => text.match(DECLARING_TAG) ?? []);
    this.unreadNames = new Set(tags.flatMap((tag) => tag.match(/[\p{L}\p{N}_$@]+/gu) ?? []));
  }

  /** The innermost node at an offset. Within a block, that is what the block holds there. */
  placeAt(offset: number): Place | undefined {
    return this.places.findLast(({ node }) => node.start <= offset && offset < node.end);
  }

  /** A place that sees what code at an offset would see, even where nothing has parsed. */
  scopeAt(offset: number): Place {
    const blocks = this.parse.blocks.filter(({ tag, end }) => tag.end <= offset && offset <= end);
    const holder = blocks.flatMap(({ statement }) => (statement && this.byNode.get(statement)) ?? []).at(-1);
    return placeInside(holder, { type: 'Text', text: '', start: offset, end: offset });
  }

  holds(node: Node): boolean {
    return this.byNode.has(node);
  }

  placeOf(node: Node): Place {
    const place = this.byNode.get(node);
    if (!place) throw new Error(`That ${node.type} is no part of ${this.origin.source.name}.`);
    return place;
  }

  /** Whether a syntax error has cost it an include or import. */
  get hasUnreadLinks(): boolean {
    return this.unreadText.some((text) => LINKING_TAG.test(text));
  }

  /** An error that is in no tag, such as an endless comment, may have hidden anything after it. */
  private get unreadText(): string[] {
    const { source } = this.ast;
    const last = this.errors.at(-1);
    const isCutShort =
      last && (last.code === 'limit' || last.description.startsWith('This comment is never'));
    const tags = this.parse.brokenTags.map((tag) => source.excerpt(tag));
    return isCutShort ? [...tags, source.text.slice(source.offsetAt(last))] : tags;
  }

  private declarationsAt(place: Place): Declaration[] {
    const { node } = place;
    const define = (name: Identifier, scope: Declaration['scope'], value?: Expression): Declaration => ({
      name,
      scope,
      place,
      value,
    });
    if (node.type === 'Macro') return [define(node.name, 'assign')];
    if (node.type === 'Import') return [define(node.alias, 'assign')];
    if (node.type !== 'Assign' && node.type !== 'Capture') return [];
    const scope = node.namespace ? 'elsewhere' : node.scope;
    if (node.type === 'Capture') return [define(node.target, scope)];
    return node.assignments.map(({ target, operator, value }) =>
      define(target, scope, operator ? undefined : value),
    );
  }
}
