import { posix } from 'node:path';
import { RplError } from '@rplkit/engine';
import type { Attachment, TemplatePart } from '../api';
import { HAS_RPL } from '../config/templates';
import type { Definition } from '../definition';
import { quote } from '../file-error';
import { readWithin } from '../files/named-file';
import { oneLine } from '../message/address';
import type { Draft } from '../message/draft';
import { diagnosePart, isLiteral } from '../message/parts';
import type { Need, Shelves } from './shelves';

/** A step that is empty, hidden, `.` or `..`; or a backslash, which Windows takes for a slash. */
const STRAYING = /(?:^|\/)[./]|\\/;

/** Turns the paths that the `attachments` of campaign.yaml give into files. */
export class Attachments {
  static async load({ templates, storage, limits }: Definition, shelves: Shelves): Promise<Attachments> {
    const shared = new Map<string, Attachment>();
    const patterns = new Map<string, Need>();
    for (const part of templates.filter(({ part }) => part === 'attachment')) {
      const { text } = part.source;
      if (isLiteral(part)) {
        const bytes = await readWithin(storage, text, limits, 'documentBytes');
        shared.set(text, { name: fileNameOf(text), base64: bytes.toString('base64') });
      } else patterns.set(text, needOf(text.trim()));
    }
    return new Attachments(shared, patterns, shelves);
  }

  private constructor(
    /** The files that every recipient gets. Both maps go by what campaign.yaml says. */
    private readonly shared: ReadonlyMap<string, Attachment>,
    private readonly patterns: ReadonlyMap<string, Need>,
    private readonly shelves: Shelves,
  ) {}

  get needs(): Need[] {
    return [...this.patterns.values()];
  }

  /** The files that patterns can pick from folders of their own, relative to the campaign's. */
  perRecipientFiles(): string[] {
    return this.needs.flatMap(({ folder, accepts }) =>
      folder === ''
        ? []
        : this.shelves
            .list(folder)
            .filter(accepts)
            .map((path) => folder + path),
    );
  }

  /** `path` and `name` are as rendered. An empty path attaches nothing. */
  add(draft: Draft, part: TemplatePart, path: string, name: string): void {
    if (path.trim() === '') return;
    const file = this.shared.get(part.source.text) ?? this.pick(part, path.trim());
    draft.attachments = [...(draft.attachments ?? []), renamed(file, name)];
  }

  private pick(part: TemplatePart, path: string): Attachment {
    const folder = this.patterns.get(part.source.text)?.folder ?? '';
    const rest = path.slice(folder.length);
    const fault = (cause: string): RplError =>
      new RplError(diagnosePart(part, 'attachment', `The attachment ${quote(path)} ${cause}.`));
    if (!path.startsWith(folder) || STRAYING.test(rest))
      throw fault(`is not a plain path within ${folder || "the campaign's folder"}`);
    const base64 = this.shelves.read(folder, rest);
    if (base64 === undefined) throw fault('does not exist, or is a file that is never mailed');
    return { name: fileNameOf(path), base64 };
  }
}

/** The folder is what stands before the first RPL, so no recipient's data has a say in it. */
function needOf(pattern: string): Need {
  const opening = pattern.slice(0, pattern.search(HAS_RPL));
  const folder = opening.slice(0, opening.lastIndexOf('/') + 1);
  const ending = /[^}>/]*$/.exec(pattern)?.[0] ?? '';
  return { folder, accepts: (path) => (folder + path).startsWith(opening) && path.endsWith(ending) };
}

function fileNameOf(path: string): string {
  return posix.basename(path.replaceAll('\\', '/'));
}

/** A mail client goes by the extension, so a name that has none gets the file's. */
function renamed(file: Attachment, wanted: string): Attachment {
  const name = oneLine(wanted).replace(/[/\\]/g, '_');
  if (name === '') return file;
  return { ...file, name: /\.[a-z]\w{0,5}$/i.test(name) ? name : name + posix.extname(file.name) };
}
