import { whereIs } from '../reading/where';
import type { Rule } from '../rule';

export const hiddenGlobal: Rule = {
  code: 'hidden-global',
  severity: 'warning',
  description: 'A `<#global>` that runs after an `<#assign>` of the same name, which then hides it.',
  visitor: ({ usage, report }) => ({
    end: () => {
      for (const global of usage.ownDefinitions) {
        const { definitions, isAssigned } = usage.hiding(global);
        // Another file that assigns it only in some cases is a list of exceptions, which are meant to win.
        const hiding = definitions.find((it) => isAssigned || it.usage === usage);
        if (!hiding) continue;
        const { name } = global;
        report(
          name,
          `Once ${name.name} is assigned at ${whereIs(hiding, usage)}, that hides this global: \${${name.name}} no longer reads it.`,
        );
      }
    },
  }),
};
