import { expect, test } from 'vitest';
import { checkFiles } from '../testing/check-files';

test('documents are found by name, and that is said once', async () => {
  const findings = await checkFiles({
    'mails/spring':
      '<#include "cms://contentlibrary/x/Head.htm"><#include "cms://contentlibrary/x/foot.htm"><@logo/>',
    'mails/autumn': '<#include "cms://contentlibrary/x/foot.htm">',
    'parts/head.c': '<#macro logo size></#macro>',
    'parts/foot': 'Bye',
  });
  expect(findings.map(({ code }) => code)).toEqual(['library-layout', 'macro-arguments']);
});
