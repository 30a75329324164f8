import {
  Callable,
  type CallSite,
  callValue,
  type Compiler,
  type Evaluate,
  type Frame,
  type Operand,
  type Value,
} from '@rplkit/evaluator';
import type { Builtin } from '@rplkit/syntax';
import { convertArguments } from './arguments';
import type { BuiltinDefinition, BuiltinSite } from './define';
import { argumentCountFault, type Signature } from './parameters';
import { type Convert, type TypeName, TYPES } from './types';

type Run = NonNullable<BuiltinDefinition['run']>;

interface CompiledArguments {
  readonly argumentsOf: (frame: Frame) => readonly unknown[];
  /** Whether they are the same each time. */
  readonly areFixed: boolean;
}

const NO_ARGUMENTS: CompiledArguments = { argumentsOf: () => [], areFixed: true };

/** A built-in that needs arguments and has none yet, as in `<#assign pad = "x"?left_pad>`. */
class BoundBuiltin extends Callable {
  constructor(
    private readonly label: string,
    private readonly signature: Signature,
    private readonly apply: (args: readonly unknown[], frame: Frame) => Value | undefined,
  ) {
    super();
  }

  override whyNotText(): string {
    return ` ${this.label} needs its arguments: (${this.signature.parameters.join(', ')}).`;
  }

  call(args: readonly (Value | undefined)[], frame: Frame, site: CallSite): Value | undefined {
    return this.apply(convertArguments(this.label, this.signature, args, frame, site), frame);
  }
}

export function compileBuiltin(
  definition: BuiltinDefinition,
  node: Builtin,
  site: Operand,
  compiler: Compiler,
): Evaluate {
  const { name, signature } = definition;
  const label = `?${name}`;
  if (definition.compile) {
    const fault = argumentCountFault(label, signature, node.args?.length ?? 0);
    if (fault) throw compiler.error(node, 'argument', fault);
    return definition.compile(node, site, compiler);
  }
  const run = definition.run as Run;
  const operand = compiler.expression(node.operand, definition.leniency);
  site.args = node.args?.map((argument) => compiler.expression(argument)) ?? [];
  site.operand = operand;
  const apply = (action: Run, args = NO_ARGUMENTS): Evaluate =>
    application(action, operand, TYPES[definition.operand as TypeName], args, site);

  if (!node.args && signature.least > 0) {
    const bind: Run = (value) =>
      new BoundBuiltin(label, signature, (args, frame) => run(value, args, frame, site));
    return apply(bind);
  }
  if (!node.args) return apply(run);
  // In `methods?first(x)` the parentheses call the result.
  if (signature.most === 0)
    return callValue(apply(run), compiler.site({ start: node.start, end: node.name.end }), site);
  return apply(run, compileArguments(label, signature, site));
}

function application(
  run: Run,
  operand: Operand,
  convert: Convert<unknown>,
  { argumentsOf, areFixed }: CompiledArguments,
  site: BuiltinSite,
): Evaluate {
  const { evaluate } = operand;
  const takesStrings = convert === TYPES.text || convert === TYPES.value;
  let fixed: readonly unknown[] | undefined;
  return (frame) => {
    const given = evaluate(frame);
    const value = takesStrings && typeof given === 'string' ? given : convert(given, frame, operand);
    try {
      const args = fixed ?? argumentsOf(frame);
      if (areFixed) fixed = args;
      const result = run(value, args, frame, site);
      if (typeof value === 'string' && value.length > 256) frame.render.tick(value.length >> 4);
      if (typeof result === 'string' && result.length > 256) account(result, frame);
      return result;
    } catch (error) {
      throw site.locate(error, frame);
    }
  };
}

function account(text: string, { render }: Frame): void {
  render.reserveText(text.length);
  render.tick(text.length >> 4);
}

function compileArguments(label: string, signature: Signature, site: Operand): CompiledArguments {
  const { args } = site;
  const argumentsOf = (frame: Frame): unknown[] =>
    convertArguments(
      label,
      signature,
      args.map(({ evaluate }) => evaluate(frame)),
      frame,
      site,
    );
  // A number given as text depends on the current format, so that one cannot be kept.
  const areFixed = args.every(
    ({ constant }, index) =>
      typeof constant === 'string' || (constant !== undefined && signature.types[index] === 'integer'),
  );
  return { argumentsOf, areFixed };
}
