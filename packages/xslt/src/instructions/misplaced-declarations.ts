// XSLT 1.0 allows declarations only at the top level. The JDK takes them inside templates too, each in its own way.
import type { Site } from '../compile/site';
import { decimalFormatOf } from '../declarations/decimal-format';
import { definitionOf, type Key } from '../declarations/key';
import { action, type Instruction } from '../runtime/run';
import type { CompileInstruction } from './instruction';

const NOTHING: CompileInstruction = () => (next) => next;

function misplaced(effect: string, compile: CompileInstruction): CompileInstruction {
  return (site, content) => {
    site.warn(`${site.name} belongs at the top level of a stylesheet. Here, as in the JDK, ${effect}.`);
    return compile(site, content);
  };
}

function compileDecimalFormat(site: Site): Instruction {
  const { name, symbols } = decimalFormatOf(site);
  return action((run) => {
    if (run.decimalFormats?.get(name) !== symbols)
      run.decimalFormats = new Map(run.decimalFormats).set(name, symbols);
  });
}

function compileKey(site: Site): Instruction {
  const key = site.program.keys.get(site.expand(site.required('name'))) as Key;
  const definition = definitionOf(site);
  return action((run) => key.extend(definition, run));
}

/** `readDeclarations` has found these already. */
const lifted = misplaced('it holds for the whole stylesheet', NOTHING);
const ignored = misplaced('it is ignored', NOTHING);

export const MISPLACED_DECLARATIONS: ReadonlyMap<string, CompileInstruction> = new Map(
  Object.entries({
    'attribute-set': lifted,
    'decimal-format': misplaced('it holds from the moment that it is reached', compileDecimalFormat),
    import: lifted,
    include: lifted,
    key: misplaced('it holds once it is reached, for what lies inside the current node', compileKey),
    'namespace-alias': lifted,
    output: lifted,
    'preserve-space': ignored,
    'strip-space': ignored,
    template: misplaced('its content runs in place, and nothing can call or apply it', (site, content) =>
      content(site),
    ),
  }),
);
