import type { Wrapper } from '@rplkit/syntax';
import type { Compiler } from '../compile/compiler';
import { Output } from '../output/output';
import type { Chunk } from '../output/static-text';
import type { Execute, Signal } from '../runtime/frame';
import type { Render } from '../runtime/render';
import { resumeWith } from '../waiting/pending';

export type OutputFilter = (chunks: readonly Chunk[], target: Output, render: Render) => void;

/** A block whose output passes through a filter. */
export function compileFilteredBlock(
  node: Wrapper<string>,
  filter: OutputFilter,
  compiler: Compiler,
): Execute {
  const site = compiler.site(node);
  const body = compiler.block(node.body);
  return function run(frame, block = body, printed = new Output()): Signal {
    const { render } = frame;
    const output = render.divertOutput(printed);
    try {
      const signal = block(frame);
      render.tick(render.output.size >> 4);
      filter(render.output.chunks, output, render);
      return signal;
    } catch (error) {
      resumeWith(error, [frame, frame], run, printed);
      throw site.locate(error, frame);
    } finally {
      render.restoreOutput(output);
    }
  };
}
