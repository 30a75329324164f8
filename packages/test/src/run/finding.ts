import { basename } from 'node:path';
import type { Case } from '../cases/case';
import type { Fault, FaultCode } from './faults';
import type { Input } from './input';

export interface Finding extends Fault {
  /** It fails for as long as the fault is there. */
  readonly case: Case;
}

const PROMISES: Readonly<Record<FaultCode, string>> = {
  error: 'no error',
  'swallowed-error': 'no hidden error',
  'null-date': 'no date in 1800',
  'empty-link': 'no empty link',
  'empty-subject': 'no empty subject',
  clipped: 'no clipped mail',
};

export function findingOf(fault: Fault, input: Input): Finding {
  const name = `${PROMISES[fault.code]} at ${basename(fault.document)}:${fault.line}:${fault.column}`;
  return { ...fault, case: { name, ...input, expect: { sound: true } } };
}
