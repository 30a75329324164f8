import { createHash } from 'node:crypto';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { fileCandidates, RplError } from '@rplkit/engine';
import { LRUCache } from 'lru-cache';
import type { Attachment, TemplatePart } from '../api';
import type { Definition } from '../definition';
import { quote } from '../file-error';
import { pathWithin } from '../files/confined-folder';
import type { Draft } from '../message/draft';
import { remarkOn } from '../message/remarks';
import { isImageFile, localImagesIn } from './image-references';
import type { Need, Shelves } from './shelves';

const CHARACTERS_KEPT = 64 << 20;
const URLS_NAMED = 5;
const IN_LIBRARY = /^(?:cms:\/\/|\/(?=contentlibrary\/))/i;

interface Image {
  /** Absolute. */
  readonly file: string;
  readonly attachment: Attachment;
}

/** Does with a mail's local images what `images` says: embeds them, points at their host, or warns. */
export class Images {
  private readonly part: TemplatePart | undefined;
  private readonly setting: string | undefined;
  private readonly folder: string;
  private readonly htmlFolder: string;
  private readonly libraryFolder: string;
  /** Where images may lie. None is within another. */
  private readonly roots: readonly string[];
  private readonly embedded = new LRUCache<string, Image>({
    maxSize: CHARACTERS_KEPT,
    sizeCalculation: ({ attachment }, url) => attachment.base64.length + url.length + 200,
  });
  private allFiles: string[] | undefined;

  constructor(
    { config, storage, libraryFolder, templates }: Definition,
    private readonly shelves: Shelves,
    /** A browser shows no `cid:` image, and what is to be hosted may not be there yet. */
    private readonly isPreview: boolean,
  ) {
    this.part = templates.find(({ part }) => part === 'html');
    this.setting = config.images;
    this.folder = storage.folder;
    this.htmlFolder = dirname(resolve(storage.folder, config.html ?? 'body.html'));
    this.libraryFolder = libraryFolder;
    const folders = [...new Set([storage.folder, libraryFolder, this.htmlFolder])];
    this.roots = folders.filter((a) => !folders.some((b) => a !== b && pathWithin(b, a) !== undefined));
  }

  get needs(): Need[] {
    if (this.setting === undefined) return [];
    const namesOnly = this.setting !== 'embed';
    return this.roots.map((root) => ({ folder: this.shelfOf(root), accepts: isImageFile, namesOnly }));
  }

  apply(draft: Draft): void {
    const { part } = this;
    const { html } = draft;
    if (!part || html === null) return;
    const references = localImagesIn(html);
    if (references.length === 0) return;
    const broken = new Set<string>();
    let [done, at] = ['', 0];
    for (const { url, start, end } of references) {
      const address = this.setting === 'embed' ? this.embed(url, draft, part) : this.hostedAddress(url);
      if (address === undefined) broken.add(url);
      else [done, at] = [done + html.slice(at, start) + address, end];
    }
    draft.html = done + html.slice(at);
    if (broken.size > 0)
      draft.warnings.push(remarkOn(part, 'local-image', this.describeBroken([...broken]), [...broken][0]));
  }

  private embed(url: string, draft: Draft, part: TemplatePart): string {
    const image = this.embedded.get(url) ?? this.read(url);
    if (!image) {
      const cause =
        this.filesOf(url).length > 1 && /^cid:/i.test(url)
          ? 'several files have that name'
          : "there is no such image in the campaign's folder or the library";
      throw new RplError(
        remarkOn(part, 'image', `The image ${quote(url)} cannot be embedded: ${cause}.`, url),
      );
    }
    const { attachment, file } = image;
    if (!draft.attachments?.some(({ cid }) => cid === attachment.cid))
      draft.attachments = [...(draft.attachments ?? []), attachment];
    return this.isPreview ? this.relativeAddress(file) : `cid:${attachment.cid}`;
  }

  private read(url: string): Image | undefined {
    const files = this.filesOf(url);
    if (/^cid:/i.test(url) && files.length > 1) return undefined;
    for (const file of files.filter(isImageFile)) {
      const root = this.roots.find((root) => pathWithin(root, file) !== undefined);
      const base64 = root && this.shelves.read(this.shelfOf(root), pathWithin(root, file) ?? '');
      if (base64 === undefined) continue;
      const digest = createHash('sha256').update(base64).digest('hex').slice(0, 20);
      const name = posix.basename(file.replaceAll(sep, '/'));
      const image = { file, attachment: { name, base64, cid: `${digest}@rplkit` } };
      this.embedded.set(url, image);
      return image;
    }
    return undefined;
  }

  /** The URL of `images` stands for the HTML's folder, and for the top of the library. */
  private hostedAddress(url: string): string | undefined {
    if (this.setting === undefined || /^(?:file|[a-z]):/i.test(url)) return undefined;
    const [file, ...others] = /^cid:/i.test(url) ? this.filesOf(url) : [];
    if (/^cid:/i.test(url) && (file === undefined || others.length > 0)) return undefined;
    const path = file ? this.relativeAddress(file) : url.replace(/^(?:cms:\/)?\/(?:contentlibrary\/)?/i, '');
    if (this.isPreview) return escaped(path);
    const base = this.setting.replace(/\/?$/, '/');
    if (!URL.canParse(`./${path}`, base)) return undefined;
    return escaped(new URL(`./${path}`, base).href);
  }

  /** The absolute files that an address may mean, the likeliest first. */
  private filesOf(url: string): string[] {
    const path = unescaped(url.replace(/[?#].*/s, '')).replaceAll('\\', '/');
    if (/^cid:/i.test(path)) return this.filesNamed(path.slice('cid:'.length));
    if (IN_LIBRARY.test(path))
      return fileCandidates(path.replace(IN_LIBRARY, 'cms://')).map((file) => join(this.libraryFolder, file));
    if (path.startsWith('/')) return [this.libraryFolder, this.folder].map((folder) => join(folder, path));
    return [resolve(this.htmlFolder, path.replace(/^file:\/\/(?:\/(?=\w:))?/i, ''))];
  }

  /** `cid:logo.png`, `cid:images/logo.png` and `cid:logo` all mean images/logo.png. */
  private filesNamed(name: string): string[] {
    this.allFiles ??= this.roots.flatMap((root) =>
      this.shelves
        .list(this.shelfOf(root))
        .filter(isImageFile)
        .map((path) => join(root, path)),
    );
    const ending = sep + join(name);
    const files = this.allFiles.filter(
      (file) => file.endsWith(ending) || file.replace(/\.\w+$/, '').endsWith(ending),
    );
    const beside = join(this.htmlFolder, name);
    return files.includes(beside) ? [beside] : files;
  }

  private relativeAddress(file: string): string {
    return escaped(relative(this.htmlFolder, file).split(sep).map(encodeURIComponent).join('/'));
  }

  private shelfOf(root: string): string {
    return relative(this.folder, root).replaceAll(sep, '/');
  }

  private describeBroken(urls: readonly string[]): string {
    const names = urls.slice(0, URLS_NAMED).map(quote).join(', ') + (urls.length > URLS_NAMED ? ', …' : '');
    const cure = this.setting
      ? "Give a path from the HTML's folder, or the name of exactly one image file."
      : 'In campaign.yaml, set images: embed, or images: and the URL under which they are hosted.';
    return `A local image is broken in the mail: ${names}. ${cure}`;
  }
}

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Safe in an attribute and in CSS's `url()`, with either kind of quotes or none. */
function escaped(url: string): string {
  return url.replace(/['"()<> ]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`).replaceAll('&', '&amp;');
}
