import { argumentOf } from '@rplkit/analysis';
import { RplError, Source, type Span } from '@rplkit/syntax';
import { xmlFaults } from '../reading/xml-faults';
import type { Context, Rule } from '../rule';

export const badXml: Rule = {
  code: 'bad-xml',
  severity: 'error',
  description: 'A stylesheet that does not compile, or a document for `parsexml` that is not well formed.',
  visitor: (context) => ({
    Call: (node, place) => {
      const { usage } = context;
      const stylesheet = argumentOf(node, 'xslt', 1, place, usage);
      const parsing = usage.follow(stylesheet ?? node, place);
      const argument = argumentOf(parsing.node, 'parsexml', 0, parsing.place, parsing.usage);
      if (!argument) return;
      // Each step of parsexml(load(path)) may have its own variable.
      const text = parsing.usage.follow(argument, parsing.place);
      const loaded = argumentOf(text.node, 'load', 0, text.place, text.usage);
      const known = text.usage.constantText(loaded ?? text.node, text.place);
      if (known === undefined) return;
      if (loaded) checkDocument(known, stylesheet !== undefined, context);
      else if (stylesheet) checkWrittenStylesheet(known, stylesheet, context);
    },
  }),
};

function checkWrittenStylesheet(text: string, span: Span, { unit, report }: Context): void {
  const { error } = xmlFaults(new Source('the stylesheet', text.trim()), true, unit.library);
  if (error) report(span, `Line ${error.line} of ${error.document}: ${error.description}`);
}

function checkDocument(path: string, isStylesheet: boolean, { unit, usage, relay }: Context): void {
  const { library } = unit;
  const lookup = library.find(path, usage.template.origin.path);
  if (lookup.status !== 'found') return;
  try {
    const { error, warnings } = xmlFaults(library.source(lookup), isStylesheet, library);
    for (const warning of warnings) relay(warning, 'warning');
    if (error) relay(error);
  } catch (error) {
    if (!(error instanceof RplError)) throw error;
    relay(error.toJSON());
  }
}
