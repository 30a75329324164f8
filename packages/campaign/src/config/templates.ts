import { Source } from '@rplkit/engine';
import type { PartName, PlacedTemplate, TemplatePart, VariableSource } from '../api';
import { longForm } from '../data/schema';
import { inlineTemplate } from './inline-template';
import type { ConfigFile } from './read-config';
import type { KeyPath } from './yaml-file';

/** Reads the file that the value at `key` names. */
export type TemplateFileReader = (key: KeyPath, path: string) => Promise<PlacedTemplate>;

/** Every interpolation, directive, call and comment starts with one of these. */
export const HAS_RPL = /[$#]\{|<\/?[#@]|\$<|\[#/;

/** In the order of rendering. The unsubscribe addresses are early, since the other parts may print them. */
export async function readParts(file: ConfigFile, readFile: TemplateFileReader): Promise<TemplatePart[]> {
  const { config, yaml } = file;
  const { environment } = config;
  const inline = (part: PartName, text: unknown, path: KeyPath = [part]): TemplatePart[] =>
    text === undefined ? [] : [{ part, ...inlineTemplate(yaml, path, String(text)) }];
  const named = (part: PartName, section: 'headers' | 'tracking'): TemplatePart[] =>
    Object.entries(config[section] ?? {}).flatMap(([key, text]) =>
      inline(part, text, [section, key]).map((template) => ({ ...template, key })),
    );
  const body = async (part: 'html' | 'text', path = config[part]): Promise<TemplatePart[]> =>
    path === undefined ? [] : [{ part, ...(await readFile([part], path)) }];
  return [
    ...named('tracking', 'tracking'),
    ...inline('unsubscribeMailbox', environment?.unsubscribemailbox, ['environment', 'unsubscribemailbox']),
    ...inline('unsubscribeLink', environment?.unsubscribelink, ['environment', 'unsubscribelink']),
    ...inline('subject', config.subject),
    ...inline('from', config.from),
    ...inline('replyTo', config.replyTo),
    ...inline('toName', config.toName),
    ...(Array.isArray(config.bcc)
      ? config.bcc.flatMap((address, index) => inline('bcc', address, ['bcc', index]))
      : inline('bcc', config.bcc)),
    ...inline('returnPath', config.returnPath),
    ...named('header', 'headers'),
    ...(await body('html')),
    ...(await body('text')),
    ...(config.attachments ?? []).flatMap((entry, index) =>
      typeof entry === 'string'
        ? inline('attachment', entry, ['attachments', index])
        : [
            ...inline('attachmentName', entry.name, ['attachments', index, 'name']),
            ...inline('attachment', entry.file, ['attachments', index, 'file']),
          ],
    ),
  ];
}

export async function readVariables(
  { config, yaml }: ConfigFile,
  readFile: TemplateFileReader,
): Promise<VariableSource[]> {
  const columns = longForm(config.profile).variables ?? [];
  const values = new Map([
    ...columns.map((name) => [name, ''] as const),
    ...Object.entries(config.variables ?? {}),
  ]);
  const variables: VariableSource[] = [];
  for (const [name, value] of values) {
    const key = ['variables', name];
    const column = columns.includes(name) ? name : undefined;
    if (typeof value === 'object' && value.file === undefined) {
      variables.push({ name, text: String(value.text), template: undefined, column });
      continue;
    }
    const template =
      typeof value === 'object'
        ? trimmedAtEnd(await readFile([...key, 'file'], value.file ?? ''))
        : inlineTemplate(yaml, key, String(value));
    const { text } = template.source;
    variables.push({ name, text, template: HAS_RPL.test(text) ? template : undefined, column });
  }
  return variables;
}

/** Editors end a file with a line break, which would make the variable differ from whatever it is compared with. */
function trimmedAtEnd({ source, ...place }: PlacedTemplate): PlacedTemplate {
  return { ...place, source: new Source(source.name, source.text.trimEnd()) };
}
