import type { Inputs, Need } from '@rplkit/analysis';
import { createEngine, createTrace, RplError, type TracedRenderOptions } from '@rplkit/engine';
import type { Documents } from '../rehearsal/documents';
import { offerJson, offerXml } from './offers';
import { noteStylesheet } from './stylesheet';
import type { XmlNode } from './xml-node';

/** Adds to the needs what the library's own data and stylesheets say: the keys that exist, and the XML that is read. */
export function learnContents(inputs: Inputs, documents: Documents): void {
  const parser = createEngine().compile('<#assign document = parsexml(text)>');
  const xmlAt = (path: string): XmlNode | undefined => {
    const options: TracedRenderOptions = { trace: createTrace() };
    return unlessFaulty(() => {
      parser.renderSync({ text: documents.text(path) ?? '' }, options);
      return options.trace?.parsed[0]?.node;
    });
  };
  const pathsOf = (need: Need | undefined): string[] =>
    documents.paths.filter((path) => need && documents.needsOf(path).includes(need));

  for (const { need: document } of inputs.documents) {
    for (const { step, need } of document.parts) {
      if ((step.kind !== 'xml' && step.kind !== 'json') || need.parts.length === 0) continue;
      for (const path of pathsOf(document)) {
        if (step.kind === 'xml') offerXml(need, [xmlAt(path) ?? []].flat());
        else offerJson(need, [unlessFaulty((): unknown => JSON.parse(documents.text(path) ?? ''))]);
      }
    }
  }
  for (const { sources, sheets, template } of inputs.transforms)
    for (const path of sheets.flatMap((sheet) => pathsOf(sheet.whole)))
      for (const source of sources) noteStylesheet(path, source, template, xmlAt);
}

/** The render will report the fault. */
function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RplError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
