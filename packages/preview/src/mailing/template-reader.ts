import { basename, dirname, resolve } from 'node:path';
import {
  createEngine,
  type Diagnostic,
  FolderLibrary,
  parseData,
  readNamedInput,
  resolveLimits,
  RplError,
  warningsOfXml,
} from '@rplkit/campaign';
import { checkPaths } from '@rplkit/check';
import type { EngineSettings, TemplateTarget } from '../options';
import { EditableData } from './editable-data';
import type { Mailing, MailingReader, RenderedMessage } from './mailing';

const BLANK: RenderedMessage = {
  status: 'rendered',
  to: null,
  from: null,
  replyTo: null,
  subject: null,
  html: null,
  text: null,
  reason: null,
  ineligible: null,
  warnings: [],
  error: null,
};

/** A template and its data, as a mailing with one recipient. */
export function templateReader(target: TemplateTarget, settings: EngineSettings): MailingReader {
  const { path, data, xml = [] } = target;
  const library = settings.library ?? dirname(path);
  const files = [path, data ?? [], xml.map(([, file]) => file)].flat().map((file) => resolve(file));
  return {
    folder: resolve(dirname(path)),
    locate: () => Promise.resolve({ files, library: resolve(library) }),
    read: () => readTemplate(target, { ...settings, library }),
  };
}

async function readTemplate(
  { path, data, xml = [] }: TemplateTarget,
  settings: EngineSettings & { readonly library: string },
): Promise<Mailing> {
  const { library, angleInterpolation, timeZone = 'UTC' } = settings;
  const limits = resolveLimits(settings.limits);
  const read = (file: string): Promise<Uint8Array> => readNamedInput(file, limits, 'documentBytes');
  const engine = createEngine(settings);
  const template = engine.compile(await readNamedInput(path, limits, 'templateBytes'), {
    name: path,
    path: new FolderLibrary(library, limits.documentBytes).pathOf(path),
  });

  const variables =
    data === undefined ? new Map<string, unknown>() : await parseData(await read(data), data, limits);
  const xmlWarnings: Diagnostic[] = [];
  for (const [variable, file] of xml) {
    const document = engine.parseXml(await read(file), { name: file });
    xmlWarnings.push(...warningsOfXml(document));
    variables.set(variable, document);
  }
  const editable = new EditableData(variables, limits.numberDigits);
  const part = /\.txt$/i.test(path) ? 'text' : 'html';

  return {
    name: basename(path),
    timeZone,
    htmlFolder: resolve(dirname(path)),
    listFiles: [],
    async *batches() {
      yield { recipients: [{ row: 1 }], progress: 1 };
    },
    fields: () => editable.fields,
    async render(_, { overrides = {}, ...options }) {
      try {
        const result = await template.render(editable.edited(overrides), options);
        const message = { ...BLANK, status: result.status, warnings: [...xmlWarnings, ...result.warnings] };
        return result.status === 'skipped'
          ? { ...message, reason: result.reason }
          : { ...message, [part]: result.text };
      } catch (error) {
        if (error instanceof RplError) return { ...BLANK, status: 'failed', error };
        throw error;
      }
    },
    check: () =>
      checkPaths([path], { library, angleInterpolation, data: variables.size > 0 ? variables : undefined }),
  };
}
