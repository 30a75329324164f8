import {
  type Diagnostic,
  type Expression,
  type Identifier,
  type ParseOptions,
  parseTemplateTolerantly,
  type RplError,
  type Source,
  type TemplateAst,
  type VariableScope,
} from '@rplkit/syntax';
import { type Node, type Place, placesOf } from './place';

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
const LINKING_TAG = /<#(?:include|import)\b/g;

/** What can be known of a template without knowing who includes it. */
export class Template {
  readonly ast: TemplateAst;
  readonly errors: readonly RplError[];
  readonly places: readonly Place[];
  readonly declarations: readonly Declaration[];
  /** The words that a syntax error may have kept from becoming definitions. */
  readonly unreadNames: ReadonlySet<string>;
  private readonly byNode = new Map<Node, Place>();

  constructor(
    readonly origin: TemplateOrigin,
    options: ParseOptions,
  ) {
    const { ast, errors } = parseTemplateTolerantly(origin.source, options);
    this.ast = ast;
    this.errors = errors;
    this.places = placesOf(ast);
    for (const place of this.places) this.byNode.set(place.node, place);
    this.declarations = this.places.flatMap((place) => this.declarationsAt(place));
    const tags = errors.length > 0 ? (origin.source.text.match(DECLARING_TAG) ?? []) : [];
    this.unreadNames = new Set(tags.flatMap((tag) => tag.match(/[\p{L}\p{N}_$@]+/gu) ?? []));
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
    if (this.errors.length === 0) return false;
    const read = this.places.filter(({ node }) => node.type === 'Include' || node.type === 'Import');
    return read.length < (this.origin.source.text.match(LINKING_TAG)?.length ?? 0);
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
