import { METHODS } from '@rplkit/builtins';
import { UnknownCallees } from '../reading/unknown-callees';
import type { Rule } from '../rule';

export const unknownMethod: Rule = {
  code: 'unknown-method',
  severity: 'error',
  description: 'A call of a method or function that nothing defines.',
  visitor(context) {
    const callees = new UnknownCallees(context, 'method or function', [...METHODS.keys()]);
    return { Call: ({ callee }, place) => callees.check(callee, place), end: () => callees.finish() };
  },
};
