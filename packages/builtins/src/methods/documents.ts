import { adopt, type Frame, fullPathOf, NodeList, Problem, type Site, type Value } from '@rplkit/evaluator';
import { FormatError, parseJson } from '@rplkit/format';
import { Source } from '@rplkit/syntax';
import { method } from '../definition/define';

export const DOCUMENT_METHODS = [
  method({
    name: 'load',
    parameters: ['path: string'],
    grade: 'documented',
    description: 'The text of a document in the library or on an allowed host. RPL in it is not run.',
    example: ['${load("cms://contentlibrary/hats.xml")}', '<hats><hat>Cap</hat><hat>Beret</hat></hats>'],
    run: ([path], frame, site) => frame.render.host.document(fullPathOf(path, frame, site)),
  }),
  method({
    name: 'exists',
    parameters: ['path: string'],
    grade: 'assumed',
    guess: 'exists(path) says whether there is such a document.',
    description: 'Whether there is such a document.',
    example: ['${exists("cms://contentlibrary/none.htm")?string}', 'false'],
    run: ([path], frame, site) => frame.render.host.exists(fullPathOf(path, frame, site)),
  }),
  method({
    name: 'parsexml',
    parameters: ['xml: string'],
    grade: 'documented',
    description: 'The document node of an XML text.',
    example: ['${parsexml(load("cms://contentlibrary/hats.xml")).hats.hat[1]}', 'Beret'],
    run: ([xml], frame, site) => new NodeList([frame.render.host.parseXml(xml, site.xmlWork(frame))]),
  }),
  method({
    name: 'xslt',
    parameters: ['source: node', 'stylesheet: node'],
    grade: 'documented',
    description: 'Transforms a node with an XSLT 1.0 stylesheet, and gives the text.',
    example: [
      '${xslt(parsexml(load("cms://contentlibrary/hats.xml")), parsexml(load("cms://contentlibrary/count.xsl")))}',
      '2 hats',
    ],
    run: ([source, stylesheet], frame, site) =>
      frame.render.host.transform(source, stylesheet, {
        ...site.xmlWork(frame),
        zone: frame.render.settings.zone,
        place: () => site.link(),
      }),
  }),
  method({
    name: 'parsejson',
    parameters: ['json: string'],
    grade: 'observed',
    description: 'The value of a JSON text, with keys in order and numbers exact. `null` is NULL.',
    example: ['${parsejson(\'{"ids": [12345678901234567890]}\').ids[0]?c}', '12345678901234567890'],
    run: ([json], frame, site) => readJson(json, frame, site),
  }),
];

function readJson(json: string, frame: Frame, site: Site): Value | undefined {
  const { numberDigits, nesting } = frame.render.limits;
  try {
    site.tick(json.length >> 2, frame);
    const checkBudget = (): void => frame.render.host.checkBudget();
    return adopt(parseJson(json, { maxDigits: numberDigits, maxNesting: nesting, checkBudget }));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { line, column } = new Source('', json).positionAt(error.offset ?? 0);
    throw new Problem(error.code, `In the JSON, at line ${line}, column ${column}: ${error.message}`);
  }
}
