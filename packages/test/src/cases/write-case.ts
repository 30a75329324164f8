import { Document, visit } from 'yaml';
import type { Case } from './case';

/** One item of the list in tests/*.yaml. */
export function caseAsYaml(testCase: Case): string {
  const document = new Document([testCase], { aliasDuplicateObjects: false });
  const depthOfCase = 2;
  visit(document, {
    Map(_, map, path) {
      map.flow = path.length > depthOfCase && String(map).length < 80;
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true });
}
