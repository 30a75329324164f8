import { whyUnsendable } from '@rplkit/campaign';
import type { Rule } from '../rule';

export const unsendable: Rule = {
  code: 'unsendable',
  severity: 'error',
  description: 'A campaign that `rpl send` would refuse: no address column, or a malformed sender.',
  campaign: (outline) => whyUnsendable(outline),
};
