import { type Diagnostic, diagnose, Source } from '@rplkit/engine';
import type { PlacedTemplate } from '../api';
import type { KeyPath, YamlFile } from './yaml-file';

type ChainLink = Diagnostic['chain'][number];

/** RPL that is written as a value in campaign.yaml, and the way back from a place in it to the file. */
export function inlineTemplate(yaml: YamlFile, path: KeyPath, text: string): PlacedTemplate {
  const file = yaml.source;
  const source = new Source(`${file.name} (${path.join('.')})`, text);
  let offsets: number[] | undefined;
  const inFile = (offset: number): number => {
    const { start, end } = yaml.valueSpan(path);
    offsets ??= align(text, file.text.slice(start, end));
    return start + (offsets[offset] ?? end - start);
  };
  const moveLink = (link: ChainLink): ChainLink =>
    link.document === source.name
      ? { ...link, document: file.name, ...file.positionAt(inFile(source.offsetAt(link))) }
      : link;

  const locate = (diagnostic: Diagnostic): Diagnostic => {
    const { code, description, message, document, line, column, frame } = diagnostic;
    const chain = diagnostic.chain.map(moveLink);
    if (document !== source.name) return { code, description, message, document, line, column, chain, frame };
    const start = source.offsetAt(diagnostic);
    const underlined = frame.length - frame.lastIndexOf(' ') - 1;
    const span = { start: inFile(start), end: inFile(start + Math.max(underlined, 1) - 1) + 1 };
    return diagnose(code, description, file, span, chain);
  };
  return { source, libraryPath: undefined, locate };
}

/** Where each character of a value stands in its YAML spelling, which adds quotes, escapes and indentation. */
function align(value: string, spelling: string): number[] {
  let at = /^(?:["']|[|>].*)/.exec(spelling)?.[0].length ?? 0;
  return value.split('').map((character) => {
    const found = /\s/.test(character) ? -1 : spelling.indexOf(character, at);
    if (found < 0) return at;
    at = found + 1;
    return found;
  });
}
