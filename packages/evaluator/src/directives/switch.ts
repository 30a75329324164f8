import type { Switch } from '@rplkit/syntax';
import type { Compiler } from '../compile/compiler';
import type { Operand } from '../compile/operand';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import { isEqual } from '../values/compare';
import { toValue } from '../values/convert';
import { resumeWith } from '../waiting/pending';

export function compileSwitch(node: Switch, compiler: Compiler): Execute {
  const subject = compiler.expression(node.subject);
  const values = node.cases.map(({ value }) => value && compiler.expression(value));
  const bodies = node.cases.map(({ body }) => compiler.block(body));
  const defaultIndex = values.indexOf(undefined);
  const hasCases = values.some(Boolean);
  // After a wait, `rest` is what is left of the case at `index`.
  return function run(
    frame,
    rest?: Execute,
    match = hasCases ? findCase(subject, values, frame) : -1,
    index = match < 0 ? Math.max(defaultIndex, 0) : match,
  ): Signal {
    // A case falls through into those after it. The default, reached for want of a match, does not.
    const end = match < 0 ? defaultIndex + 1 : bodies.length;
    try {
      for (; index < end; index++, rest = undefined) {
        const signal = (rest ?? (bodies[index] as Execute))(frame);
        if (signal === Signal.Return) return signal;
        // FreeMarker's switch takes <#continue> as a <#break> of its own.
        if (signal !== Signal.Next) break;
      }
    } catch (thrown) {
      resumeWith(thrown, [frame, frame], run, match, index);
      throw thrown;
    }
    return Signal.Next;
  };
}

function findCase(subject: Operand, values: readonly (Operand | undefined)[], frame: Frame): number {
  const wanted = toValue(subject.evaluate(frame), frame, subject);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (
      value &&
      isEqual(wanted, value.constant ?? toValue(value.evaluate(frame), frame, value), frame, value)
    )
      return index;
  }
  return -1;
}
