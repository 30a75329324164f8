import { type Render, TextBuilder } from '@rplkit/evaluator';
import { builtin } from '../definition/define';
import { encoderFor } from './charsets';

const UNSAFE_IN_QUERY = /[^\w.!~*'()-]{1,4096}/gu;
const UNSAFE_IN_PATH = /[^\w.!~*'()/-]{1,4096}/gu;
const SHORT = 10_000;
const ASCII_ESCAPES = Array.from({ length: 0x80 }, (_, code) =>
  encodeURIComponent(String.fromCharCode(code)),
).map((escape) => (escape.length > 1 ? escape : undefined));

const SHORT_VALUE = 200;
/** A link in a loop escapes the same value, such as the recipient's address, at every turn. */
const lastEscaped = new WeakMap<object, { text: string; charset: string; escaped: string }>();

export const URL_BUILTINS = [
  builtin({
    name: 'url',
    operand: 'text',
    parameters: ['charset?: text'],
    description:
      'Escaped for one part of a URL. The charset is the `url_escaping_charset` setting, or UTF-8.',
    example: ['${"salt & pepper"?url}', 'salt%20%26%20pepper'],
    run: (text, [given], { render }, site) => {
      const charset = given ?? defaultCharset(render);
      const last = lastEscaped.get(site);
      if (last?.text === text && last.charset === charset) return last.escaped;
      const escaped = escapeUrl(text, charset, render);
      if (text.length > SHORT_VALUE) return escaped;
      if (last) {
        last.text = text;
        last.charset = charset;
        last.escaped = escaped;
      } else lastEscaped.set(site, { text, charset, escaped });
      return escaped;
    },
  }),
  builtin({
    name: 'url_path',
    operand: 'text',
    parameters: ['charset?: text'],
    later: { version: '2.3.21', instead: 'write ?url?replace("%2F", "/")' },
    description: 'As `?url`, but a slash stays.',
    example: ['${"rain wear/boots"?url_path}', 'rain%20wear/boots'],
    run: (text, [charset], { render }) =>
      percentEncode(text, UNSAFE_IN_PATH, charset ?? defaultCharset(render), render),
  }),
];

export function escapeUrl(text: string, given: string | undefined, render: Render): string {
  const charset = given ?? defaultCharset(render);
  const isNative = (charset === 'UTF-8' || charset === 'utf-8') && text.length < SHORT;
  const encoded = isNative ? (asciiEncoded(text) ?? nativelyEncoded(text)) : undefined;
  return encoded ?? percentEncode(text, UNSAFE_IN_QUERY, charset, render);
}

/** For a word or an address, this beats a call into the runtime. */
function asciiEncoded(text: string): string | undefined {
  let encoded = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) return undefined;
    const escape = ASCII_ESCAPES[code];
    if (escape === undefined) continue;
    encoded += text.slice(copied, index) + escape;
    copied = index + 1;
  }
  return copied === 0 ? text : encoded + text.slice(copied);
}

/** JavaScript leaves the same characters alone as FreeMarker does, but throws on half a surrogate pair. */
function nativelyEncoded(text: string): string | undefined {
  try {
    return encodeURIComponent(text);
  } catch {
    return undefined;
  }
}

function defaultCharset({ settings }: Render): string {
  return settings.urlCharset ?? settings.outputEncoding;
}

function percentEncode(text: string, unsafe: RegExp, charset: string, render: Render): string {
  const result = new TextBuilder(render);
  let copied = 0;
  for (const { 0: run, index } of text.matchAll(unsafe)) {
    result.add(text.slice(copied, index));
    for (const byte of encoderFor(charset)(run))
      result.add(`%${byte.toString(16).toUpperCase().padStart(2, '0')}`);
    copied = index + run.length;
  }
  result.add(text.slice(copied));
  return result.finish();
}
