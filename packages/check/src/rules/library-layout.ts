import type { Rule } from '../rule';

export const libraryLayout: Rule = {
  code: 'library-layout',
  severity: 'warning',
  description: 'Documents that were found only by their base names, where a render would not look.',
  visitor: ({ unit, usage, report }) => ({
    end: () => {
      for (const { node, documents, usage: home } of unit.references) {
        const found = home === usage ? documents.find(({ isByName }) => isByName) : undefined;
        if (!found) continue;
        const description = `The folder's layout differs from these paths, so documents were found by name: ${found.path} is taken to be ${found.file}.`;
        report(node, `${description} To render them, make a campaign with rpl init --from.`, {
          cause: 'layout',
        });
      }
    },
  }),
};
