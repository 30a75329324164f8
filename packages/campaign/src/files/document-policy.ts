// What a library holds travels to every worker of a send, so what is no document must stay out of it.
// The rules look only at names, so that a render from disk and one from a snapshot agree.

import { isImagePath } from '@rplkit/engine';

const HIDDEN = /(?:^|\/)(?:\.|node_modules(?:\/|$))/;
const SEND_OUTPUT = /\.(?:jsonl|ndjson|journal|lock|eml|log|out|tmp)$/i;
const KEY_FILE = /\.(?:env|pem|key|p12|pfx|jks|kdbx)$|(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)$/i;
const NOT_TEXT = /\.(?:psd|pdf|mp[34]|mov|woff2?|[ot]tf|zip|gz|xlsx?|docx?)$/i;
const URL_STAND_IN = /^https?\//;
const DOCUMENT_TYPES = ['htm', 'html', 'rpl', 'ftl', 'xml', 'xsl', 'xslt', 'css', 'svg', 'txt', 'json'];
const NAMED_LIKE_A_SECRET =
  /(?:credential|secret|password|token|api.?key|service.?account)[^/]*\.(?:txt|json)$/i;

/** Why templates may not read the file at this path of the library, if they may not. */
export function whyWithheld(path: string, isShared: boolean): string | undefined {
  if (HIDDEN.test(path)) return 'Hidden files and node_modules are not part of the library.';
  if (SEND_OUTPUT.test(path)) return "Files named like a send's output or a log are not part of the library.";
  if (KEY_FILE.test(path)) return 'Files of keys and passwords are not part of the library.';
  if (NOT_TEXT.test(path)) return 'Files that are not text are not part of the library.';
  if (!isShared || URL_STAND_IN.test(path) || isImagePath(path)) return undefined;
  const advice =
    'Keep documents in a folder of their own, and name it as library in campaign.yaml; or name this file under paths.';
  if (NAMED_LIKE_A_SECRET.test(path))
    return `In the campaign's own folder, a file named like a secret is not read. ${advice}`;
  if (isDocumentType(path)) return undefined;
  return `In the campaign's own folder, only ${DOCUMENT_TYPES.join(', ')} files are documents. ${advice}`;
}

/** As `whyWithheld`, in a folder that `paths` names. There, a file with no extension is meant as a document. */
export function whyWithheldWhenMapped(path: string, isShared: boolean): string | undefined {
  return whyWithheld(path, false) ?? whyWithheld(/\.[^/]*$/.test(path) ? path : `${path}.txt`, isShared);
}

/** Whether no recipient's data may ever select this file. */
export function isPrivate(path: string): boolean {
  return [HIDDEN, SEND_OUTPUT, KEY_FILE, NAMED_LIKE_A_SECRET].some((pattern) => pattern.test(path));
}

export function isDocumentType(path: string): boolean {
  return DOCUMENT_TYPES.includes(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
}

export function isHiddenFolder(name: string): boolean {
  return HIDDEN.test(name);
}
