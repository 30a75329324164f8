import { datePatterns } from './topics/date-patterns';
import { expressions } from './topics/expressions';
import { numberPatterns } from './topics/number-patterns';
import { regularExpressions } from './topics/regular-expressions';
import { stylesheets } from './topics/stylesheets';
import { whiteSpace } from './topics/white-space';
import { xmlDocuments } from './topics/xml-documents';
import type { Topic } from './trial';

export const TOPICS: readonly Topic[] = [
  expressions,
  whiteSpace,
  numberPatterns,
  datePatterns,
  regularExpressions,
  xmlDocuments,
  stylesheets,
];
