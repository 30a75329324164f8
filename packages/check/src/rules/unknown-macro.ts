import { TRANSFORM_NAMES } from '@rplkit/builtins';
import { UnknownCallees } from '../reading/unknown-callees';
import type { Rule } from '../rule';

export const unknownMacro: Rule = {
  code: 'unknown-macro',
  severity: 'error',
  description: 'A call of a macro that nothing defines.',
  visitor(context) {
    const callees = new UnknownCallees(context, 'macro', TRANSFORM_NAMES);
    return { MacroCall: ({ callee }, place) => callees.check(callee, place), end: () => callees.finish() };
  },
};
