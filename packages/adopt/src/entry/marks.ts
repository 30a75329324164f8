import type { Source } from '@rplkit/engine';

const SET_ASIDE =
  /(?:^|[^a-z])(?:backups?|bak|old|archived?|copy|tests?|drafts?|tmp|deprecated)(?:[^a-z]|$)/i;

export function isWholeMail({ text }: Source): boolean {
  return /<(?:html|body)[\s>]|<!doctype html/i.test(text);
}

/** By a file's path in the library. */
export function isSetAside(path: string): boolean {
  return SET_ASIDE.test(path);
}
