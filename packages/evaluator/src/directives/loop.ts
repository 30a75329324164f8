import type { Block, Identifier, Span } from '@rplkit/syntax';
import type { Compiler } from '../compile/compiler';
import type { Loop } from '../compile/scope';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import type { Sequence } from '../values/value';
import { askAhead, type Lookup, lookupsOfEachTurn } from '../waiting/look-ahead';
import { resumeWith } from '../waiting/pending';

/** When a hash is listed, `items` are its keys and `values` its values. */
export interface Listing {
  readonly items: Sequence;
  readonly values?: Sequence;
}

interface LoopNode extends Span {
  readonly body: Block;
  readonly otherwise?: Block | undefined;
}

/** The loop of `<#list>`, `<#items>` and `<#data>`. */
export function compileLoop(
  node: LoopNode,
  variables: readonly Identifier[],
  listingOf: (frame: Frame) => Listing,
  compiler: Compiler,
): Execute {
  const site = compiler.site(node);
  const scope = compiler.scope.withLoop(variables.map(({ name }) => name));
  const loop = scope.findLoop() as Loop;
  const { body, weight } = compiler.repeatedBlock(node.body, scope);
  const otherwise = node.otherwise && compiler.block(node.otherwise);
  const lookups = lookupsOfEachTurn(node.body, compiler);
  // After a wait, `rest` is what is left of the turn at `index`.
  return function run(frame, rest?: Execute, listing = listingOf(frame), index = 0): Signal {
    const { items } = listing;
    if (otherwise && items.length === 0) return otherwise(frame);
    try {
      for (; index < items.length; index++, rest = undefined) {
        frame.render.tick(weight);
        startTurn(frame, loop, listing, index);
        const signal = (rest ?? body)(frame);
        if (signal === Signal.Break) break;
        if (signal === Signal.Return) return signal;
      }
    } catch (error) {
      if (lookups.length > 0) askForLaterTurns(error, frame, { loop, listing, index }, lookups);
      resumeWith(error, [frame, frame], run, listing, index);
      throw site.locate(error, frame);
    }
    return Signal.Next;
  };
}

function startTurn({ slots }: Frame, loop: Loop, { items, values }: Listing, index: number): void {
  slots[loop.item] = items.item(index);
  slots[loop.index] = index;
  slots[loop.hasNext] = index + 1 < items.length;
  if (values) slots[loop.value] = values.item(index);
}

function askForLaterTurns(
  thrown: unknown,
  frame: Frame,
  { loop, listing, index }: { loop: Loop; listing: Listing; index: number },
  lookups: readonly Lookup[],
): void {
  askAhead(thrown, frame, function* (copy) {
    for (let later = index + 1; later < listing.items.length; later++) {
      startTurn(copy, loop, listing, later);
      yield* lookups;
    }
  });
}
