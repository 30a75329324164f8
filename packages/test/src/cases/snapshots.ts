import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Message } from '@rplkit/campaign';
import { firstDifference, shortDiff } from './difference';
import type { Mismatch } from './mismatch';

export const SNAPSHOT_FOLDER = '__snapshots__';

const BYTE_ORDER_MARK = '\uFEFF';
const EXTENSIONS = ['.html', '.txt'];

/** A case's snapshot is its HTML, and a text file with the headers and the text part. */
export class Snapshots {
  /** The files that were written or removed. */
  readonly changed: string[] = [];
  private readonly used = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly updates: boolean,
  ) {}

  /** Keeps a case's files from counting as left over, also when it gets no further. */
  claim(stem: string): void {
    for (const extension of EXTENSIONS) this.used.add(join(this.folder, stem + extension));
  }

  compare(stem: string, message: Message, text: string | null): Mismatch[] {
    const headers = headersOf(message);
    const placeInText = (offset: number): Mismatch['at'] => {
      if (offset >= headers.length) return { part: 'text', offset: offset - headers.length };
      const subject = headers.indexOf('\nSubject: ') + '\nSubject: '.length;
      return message.subject !== null && offset >= subject
        ? { part: 'subject', offset: offset - subject }
        : undefined;
    };
    const inHtml = this.compareFile(`${stem}.html`, message.html, (offset) => ({ part: 'html', offset }));
    const inText = this.compareFile(`${stem}.txt`, headers + (text ?? ''), placeInText);
    // A text part that is made from the HTML would only say the same again.
    return inHtml.length > 0 && message.text === null ? inHtml : [...inHtml, ...inText];
  }

  /** The files that belong to no case. Updating removes them. */
  sweep(): string[] {
    const names = existsSync(this.folder)
      ? readdirSync(this.folder, { recursive: true, encoding: 'utf8' })
      : [];
    const leftOver = names
      .filter((name) => EXTENSIONS.some((extension) => name.endsWith(extension)))
      .map((name) => join(this.folder, name))
      .filter((file) => !this.used.has(file));
    if (!this.updates) return leftOver;
    for (const file of leftOver) this.write(file, null);
    return [];
  }

  private compareFile(
    name: string,
    found: string | null,
    placeOf: (offset: number) => Mismatch['at'],
  ): Mismatch[] {
    const file = join(this.folder, name);
    // Git may have changed the line ends.
    const kept = existsSync(file) ? readFileSync(file, 'utf8').replace(/^\uFEFF|\r(?=\n)/g, '') : null;
    if (kept === (found?.replace(/^\uFEFF/, '') ?? null)) return [];
    if (this.updates) {
      this.write(file, found);
      return [];
    }
    const path = ['snapshot'];
    if (kept === null) return [{ path, message: `There is no snapshot ${file}. To write it, add --update.` }];
    const at = placeOf(firstDifference(kept, found ?? ''));
    return [{ path, message: `The mail differs from ${file}.`, diff: shortDiff(kept, found ?? ''), at }];
  }

  private write(file: string, text: string | null): void {
    this.changed.push(file);
    if (text === null) return rmSync(file);
    mkdirSync(dirname(file), { recursive: true });
    // A mail's encoding is in its MIME header, so a browser would have to guess.
    const needsMark = file.endsWith('.html') && /^(?!\uFEFF)[^]*?\P{ASCII}/u.test(text);
    writeFileSync(file, needsMark ? BYTE_ORDER_MARK + text : text);
  }
}

function headersOf({ status, reason, from, to, subject }: Message): string {
  const sender = from && `${from.name} <${from.address}>`.trim();
  const headers = {
    Status: status,
    Reason: status === 'skipped' ? reason : null,
    From: sender,
    To: to,
    Subject: subject,
  };
  const lines = Object.entries(headers).flatMap(([name, value]) =>
    value === null ? [] : `${name}: ${value}\n`,
  );
  return `${lines.join('')}\n`;
}
