import { replaceAll } from '@rplkit/xml';
import { escapeHtml } from '../output/escape';
import { Output } from '../output/output';
import { Problem } from '../problem';
import { Directive, type DirectiveCall } from '../runtime/directive';
import { type Execute, type Frame, type Signal } from '../runtime/frame';
import { Namespace } from '../runtime/namespace';
import type { Site } from '../runtime/site';
import { reject, toBoolean, toStrictString } from '../values/convert';
import { resumeWith } from '../waiting/pending';
import { compress } from './compress';
import { doNothing } from './steps';

/** Gives what to print in place of a call's body. */
type Rewrite = (body: Output, args: DirectiveCall['args'], frame: Frame, site: Site) => string;

class Transform extends Directive {
  constructor(private readonly rewrite: Rewrite) {
    super();
  }

  describe(): string {
    return 'a directive';
  }

  run(frame: Frame, site: Site, call?: DirectiveCall): Signal {
    const run = (_: Frame, body: Execute, printed: Output): Signal => {
      const { render } = frame;
      const output = render.divertOutput(printed);
      try {
        const signal = body(frame);
        render.checkOutput();
        render.tick(printed.size >> 4);
        output.writeText(this.rewrite(printed, call?.args ?? new Map(), frame, site));
        return signal;
      } catch (error) {
        resumeWith(error, [frame, frame], run, printed);
        throw site.locate(error, frame);
      } finally {
        render.restoreOutput(output);
      }
    };
    return run(frame, call?.nested?.bind([], frame) ?? doNothing, new Output());
  }
}

/** The directives that FreeMarker defines for every template, as in `<@compress>`. Their names stay free for data. */
export const TRANSFORMS: ReadonlyMap<string, Directive> = new Map([
  ['compress', new Transform(compressBody)],
  ['html_escape', new Transform((body, _, { render }) => escapeHtml(body.toText(), render, undefined))],
  ['xml_escape', new Transform((body, _, { render }) => escapeHtml(body.toText(), render, '&apos;'))],
  ['normalize_newlines', new Transform(normalizeNewlines)],
  ['capture_output', new Transform(captureOutput)],
]);

function compressBody(body: Output, args: DirectiveCall['args'], frame: Frame, site: Site): string {
  const compressed = new Output();
  compress(body.chunks, compressed);
  const text = compressed.toText();
  return toBoolean(args.get('single_line') ?? false, frame, site)
    ? replaceAll(text, /\r\n|[\r\n]/g, ' ')
    : text;
}

/** Ends each line with a line feed, and drops an empty first line. */
function normalizeNewlines(body: Output): string {
  const text = replaceAll(body.toText(), /\r\n?/g, '\n').replace(/^\n/, '');
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

function captureOutput(body: Output, args: DirectiveCall['args'], frame: Frame, site: Site): string {
  const isGlobal = args.has('global');
  if (args.has('local') || args.has('var') === isGlobal) {
    const description = '<@capture_output> takes var or global. For a local, write <#local name>…</#local>.';
    throw new Problem('argument', description);
  }
  const namespace = args.get('namespace') ?? frame.namespace;
  if (!(namespace instanceof Namespace)) reject('a namespace', namespace, frame, site);
  const name = toStrictString(args.get(isGlobal ? 'global' : 'var'), frame, site);
  frame.render.setVariable(isGlobal ? frame.render.globals : namespace.variables, name, body.toText());
  return '';
}
