import { replaceAll } from '../replace-all';
import type { XmlNode } from '../model/node';
import { TreeBuilder } from '../model/tree-builder';
import { checkCharacters } from './characters';
import { ElementBuilder } from './element-builder';
import { expandEntities } from './entity-expansion';
import type { ParseOptions } from './parse-options';
import { mendPastedMarkup, PASTED_INDENTATION } from './pasted-indentation';
import { readPlainDocument } from './plain-document';
import { readProlog } from './prolog';
import { Reading } from './reading';
import { readBody } from './sax-handler';
import { Scanner } from './scanner';

const BYTE_ORDER_MARK = '\uFEFF';

/** Parses a document as strictly as Java does, and gives its document node. Throws `XmlError`. */
export function parseXml(source: string, options: ParseOptions = {}): XmlNode {
  const reading = startReading(source, options);
  return readPlainDocument(reading) ?? readAnyDocument(reading);
}

export function startReading(source: string, options: ParseOptions): Reading {
  const original = source.startsWith(BYTE_ORDER_MARK) ? source.slice(1) : source;
  const unmended = original.includes('\r') ? replaceAll(original, /\r\n?/g, '\n') : original;
  const reading = new Reading(original, mendPastedMarkup(unmended), options);
  reading.countLength(original.length, 0);
  checkCharacters(reading);
  if (reading.text !== unmended) warnOfPastedMarkup(reading, unmended);
  return reading;
}

export function readAnyDocument(reading: Reading): XmlNode {
  const builder = new TreeBuilder(reading.name, reading.original);
  const document = new Scanner(reading.text, reading, (offset) => offset);
  const dtd = readProlog(document, builder);
  const body = dtd && document.text.includes('&') ? expandEntities(document, dtd) : restOf(document);
  readBody(body, builder, new ElementBuilder(builder, reading, dtd));
  return builder.finish();
}

function restOf(document: Scanner): Scanner {
  return document.part(document.text.slice(document.offset), document.offset);
}

function warnOfPastedMarkup(reading: Reading, unmended: string): void {
  let offset = 0;
  while (reading.text[offset] === unmended[offset]) offset++;
  reading.warn(offset, PASTED_INDENTATION.code, PASTED_INDENTATION.description);
}
