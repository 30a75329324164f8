import { createSerializer, placeOf, type XmlNode } from '@rplkit/xml';
import { Program } from './compile/program';
import { compileDeclarations } from './declarations/compile-declarations';
import { type CompileHost, GuardedHost, GuardedTransformHost, outward, type TransformHost } from './host';
import { readDeclarations } from './reading/modules';
import { ResultWriter } from './result/result-writer';
import { Run, STOP } from './runtime/run';

/** A compiled stylesheet. It serves any number of transforms, and none leaves a trace in it. */
export interface Stylesheet {
  /** A source that is not a document is read as a document that holds only that node. */
  transform(source: XmlNode, host: TransformHost): string;
}

export function compileStylesheet(node: XmlNode, host: CompileHost): Stylesheet {
  const program = new Program();
  const place = placeOf(
    node.children.find(({ kind }) => node.kind === 'document' && kind === 'element') ?? node,
  );
  const guarded = new GuardedHost(host);
  try {
    compileDeclarations(readDeclarations(node, program, guarded), program);
  } catch (error) {
    throw outward(error, place);
  }
  guarded.release();
  return {
    transform(source, transformHost) {
      try {
        return transform(program, source, new GuardedTransformHost(transformHost));
      } catch (error) {
        throw outward(error, place);
      }
    },
  };
}

function transform(program: Program, source: XmlNode, host: TransformHost): string {
  const serializer = createSerializer(program.output, host.maxLength);
  const root = program.sources.principal(source, host);
  const writer = new ResultWriter(serializer, (description) => run.noteDeparture(description));
  const run: Run = new Run(root, host, writer, program.sources, program.places);
  for (const global of program.eagerGlobals) global.valueIn(run);
  run.beginLoop([root], STOP);
  run.execute(program.mode('').dispatch);
  run.reportSteps();
  return serializer.finish();
}
