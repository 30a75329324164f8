import type { Source, Span } from '../diagnostics/source';
import type { ArithmeticOperator, Expression, Identifier, Interpolation } from './expressions';

export type Block = readonly Statement[];

/** Static text after white-space stripping; never empty. `<#noparse>` becomes this too. */
export interface Text extends Span {
  readonly type: 'Text';
  readonly text: string;
}

export interface Branch extends Span {
  readonly condition: Expression;
  readonly body: Block;
}

export interface If extends Span {
  readonly type: 'If';
  readonly branches: readonly Branch[];
  readonly otherwise?: Block;
}

export interface Case extends Span {
  /** Absent for `<#default>`. */
  readonly value?: Expression;
  readonly body: Block;
}

export interface Switch extends Span {
  readonly type: 'Switch';
  readonly subject: Expression;
  readonly cases: readonly Case[];
}

/** `<#list>` and `<#foreach>`. With no variables, the body holds `<#items>`. Two variables list a hash. */
export interface List extends Span {
  readonly type: 'List';
  readonly source: Expression;
  readonly variables: readonly Identifier[];
  readonly body: Block;
  readonly otherwise?: Block;
}

export interface Items extends Span {
  readonly type: 'Items';
  readonly variables: readonly Identifier[];
  readonly body: Block;
}

/** The directives that have a body and nothing else. */
export interface Wrapper<Type extends string> extends Span {
  readonly type: Type;
  readonly body: Block;
}

/** The directives that have neither a body nor parameters. */
export interface Marker<Type extends string> extends Span {
  readonly type: Type;
}

export type VariableScope = 'assign' | 'global' | 'local';

export interface Assignment extends Span {
  readonly target: Identifier;
  /** The `+` of `+=`. `x++` is `{ operator: '+' }` with no value. */
  readonly operator?: ArithmeticOperator;
  readonly value?: Expression;
}

export interface Assign extends Span {
  readonly type: 'Assign';
  readonly scope: VariableScope;
  readonly assignments: readonly Assignment[];
  readonly namespace?: Expression;
}

/** `<#assign x>…</#assign>` */
export interface Capture extends Span {
  readonly type: 'Capture';
  readonly scope: VariableScope;
  readonly target: Identifier;
  readonly namespace?: Expression;
  readonly body: Block;
}

export interface Parameter extends Span {
  readonly name: Identifier;
  readonly fallback?: Expression;
}

export interface Macro extends Span {
  readonly type: 'Macro';
  readonly kind: 'macro' | 'function';
  readonly name: Identifier;
  readonly parameters: readonly Parameter[];
  readonly catchAll?: Identifier;
  readonly body: Block;
}

export interface NamedValue extends Span {
  readonly name: Identifier;
  readonly value: Expression;
}

/** `<@callee …; loopVariables>`. At most one of `named` and `positional` has items. */
export interface MacroCall extends Span {
  readonly type: 'MacroCall';
  readonly callee: Expression;
  readonly named: readonly NamedValue[];
  readonly positional: readonly Expression[];
  readonly loopVariables: readonly Identifier[];
  readonly body: Block;
}

export interface Nested extends Span {
  readonly type: 'Nested';
  readonly args: readonly Expression[];
}

export interface Return extends Span {
  readonly type: 'Return';
  readonly value?: Expression;
}

export interface Include extends Span {
  readonly type: 'Include';
  readonly path: Expression;
  readonly parse?: Expression;
  readonly encoding?: Expression;
  readonly ignoreMissing?: Expression;
}

export interface Import extends Span {
  readonly type: 'Import';
  readonly path: Expression;
  readonly alias: Identifier;
}

export interface Attempt extends Span {
  readonly type: 'Attempt';
  readonly body: Block;
  readonly recovery: Block;
}

/** The parser leaves the interpolations in the body as they are written. */
export interface Escape extends Span {
  readonly type: 'Escape';
  readonly placeholder: Identifier;
  readonly expression: Expression;
  readonly body: Block;
}

export interface Setting extends Span {
  readonly type: 'Setting';
  readonly name: Identifier;
  readonly value: Expression;
}

/** `<#stop>`, `<#skip>` and `<#fail>` */
export interface Halt extends Span {
  readonly type: 'Halt';
  readonly kind: 'stop' | 'skip' | 'fail';
  readonly reason?: Expression;
}

/** `<#visit>` and `<#recurse>`; only the latter may lack a node. */
export interface Visit extends Span {
  readonly type: 'Visit';
  readonly kind: 'visit' | 'recurse';
  readonly node?: Expression;
  readonly using?: Expression;
}

/** `<#data>`, with its `<#filter>` and `<#fields>` tags lifted out of the body. */
export interface Data extends Span {
  readonly type: 'Data';
  readonly table: Identifier;
  readonly row: Identifier;
  readonly limit?: Expression;
  readonly filters: readonly NamedValue[];
  readonly fields: readonly Identifier[];
  readonly body: Block;
}

/** A directive's span is its opening tag, which is what an error underlines. */
export type Statement =
  | Text
  | Interpolation
  | If
  | Switch
  | List
  | Items
  | Assign
  | Capture
  | Macro
  | MacroCall
  | Nested
  | Return
  | Include
  | Import
  | Attempt
  | Escape
  | Setting
  | Halt
  | Visit
  | Data
  | Wrapper<'Sep'>
  | Wrapper<'NoEscape'>
  | Wrapper<'Compress'>
  | Wrapper<'Join'>
  | Marker<'Break'>
  | Marker<'Continue'>
  | Marker<'Flush'>
  | Marker<'Fallback'>;

/** Syntax that parses, but that Responsys may not accept. */
export interface Notice extends Span {
  readonly code: 'later-freemarker' | 'assumed';
  readonly description: string;
}

export interface Comment extends Span {
  readonly text: string;
}

/** How far a block reaches. A statement's own span is only its opening tag. */
export interface BlockExtent {
  /** The directive's name; for a macro call, it starts with `@`. */
  readonly name: string;
  readonly tag: Span;
  /** Absent when the opening tag did not parse. */
  readonly statement: Statement | undefined;
  /** Where its content ends. */
  readonly end: number;
  /** Absent when it is never closed. */
  readonly endTag?: Span;
}

export interface TemplateAst {
  readonly source: Source;
  readonly body: Block;
  /** From `<#ftl ns_prefixes>`: prefix to URI; `D` is the default namespace. */
  readonly namespacePrefixes: ReadonlyMap<string, string>;
  readonly notices: readonly Notice[];
  readonly comments: readonly Comment[];
}

export interface ExpressionAst {
  readonly source: Source;
  readonly expression: Expression;
  readonly notices: readonly Notice[];
}
