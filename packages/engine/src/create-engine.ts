import { Source } from '@rplkit/syntax';
import type { CompileOptions, Engine, ParsedXml, Template } from './api';
import { Compilers } from './compilers';
import { withoutCredentials } from './documents/credentials';
import { isFullPath, resolvePath } from './documents/paths';
import { assembleParts } from './engine-parts';
import type { InternalEngineOptions } from './options/engine-options';
import { checkKeys, OptionError, wrongOption } from './options/option-error';
import { heapBudget } from './render/budget';
import { CompiledTemplate } from './render/compiled-template';
import { decodeText, withoutByteOrderMark } from './text/decode-text';
import { toRplError } from './to-rpl-error';

/** Throws a `TypeError` for an option that is unknown or cannot be used. */
export function createEngine(options: InternalEngineOptions = {}): Engine {
  const parts = assembleParts(options);
  const plain = new Compilers(parts, false);
  const escaping = new Compilers(parts, true, plain);

  function compile(input: string | Uint8Array, compileOptions: CompileOptions = {}): Template {
    checkKeys(compileOptions, ['name', 'path', 'autoEscape'], 'compile option');
    const { name = 'template', autoEscape = parts.settings.autoEscape } = compileOptions;
    const base =
      compileOptions.path ?? (/^(?:cms|https?):|^\//i.test(name) && isFullPath(name) ? name : undefined);
    const path = base === undefined ? undefined : pathOption(base);
    const compilers = autoEscape ? escaping : plain;
    return withSource(input, name, ({ name: shown, text }) => {
      return new CompiledTemplate(compilers.template(shown, text, path, heapBudget()), parts, compilers);
    });
  }

  function parseXml(input: string | Uint8Array, { name = 'xml' }: CompileOptions = {}): ParsedXml {
    return withSource(input, name, (source) => parts.trees.parseForHost(source) as ParsedXml);
  }

  function invalidate(path?: string): void {
    if (path === undefined) {
      parts.cache.clear();
      parts.tables.forgetIndexes();
    }
    parts.documents.invalidate(path === undefined ? undefined : pathOption(path));
  }

  return { compile, parseXml, invalidate };
}

function withSource<T>(input: unknown, name: string, read: (source: Source) => T): T {
  const shown = withoutCredentials(name);
  const source = new Source(shown, textOf(input, shown));
  try {
    return read(source);
  } catch (error) {
    throw toRplError(error, source);
  }
}

function textOf(input: unknown, name: string): string {
  if (typeof input === 'string') return withoutByteOrderMark(input);
  if (input instanceof Uint8Array) return decodeText(input, name);
  throw wrongOption('The source', 'a string or bytes', input);
}

function pathOption(path: string): string {
  try {
    return resolvePath(path);
  } catch (error) {
    throw new OptionError((error as Error).message);
  }
}
