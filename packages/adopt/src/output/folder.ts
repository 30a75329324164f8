/** The files of a campaign, before they are written. */
export class Folder {
  readonly files = new Map<string, string>();

  /** Gives the path, which is made safe for any file system and kept apart from the others. */
  add(folder: string, name: string, extension: string, text: string): string {
    const stem =
      name
        .replace(/[^\p{L}\p{N}_.-]+/gu, '_')
        .replace(/^[_.]+|[_.]+$/g, '')
        .slice(0, 80) || 'sample';
    const taken = new Set([...this.files.keys()].map((path) => path.toLowerCase()));
    let path = `${folder}${stem}${extension}`;
    for (let copy = 2; taken.has(path.toLowerCase()); copy++) path = `${folder}${stem}-${copy}${extension}`;
    this.files.set(path, text);
    return path;
  }
}
