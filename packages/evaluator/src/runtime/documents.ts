import type { Program } from '../compile/program';
import type { Frame } from './frame';
import { Namespace } from './namespace';
import { runIncluded } from './run-program';
import type { Site } from './site';

/** The full path of a path written at `site`. Text that `?exec` runs takes its base from its caller. */
export function fullPathOf(path: string, frame: Frame, site: Site): string {
  let base = site.origin.path;
  for (let callee = frame; base === undefined && callee.seesCaller && callee.caller; callee = callee.caller) {
    base = callee.site.origin.path;
  }
  try {
    return frame.render.host.resolvePath(path, base);
  } catch (error) {
    throw site.locate(error, frame);
  }
}

export function isImagePath(path: string): boolean {
  return /\.(?:png|jpe?g|gif|webp|avif|ico|bmp|tiff?)$/i.test(path);
}

export function templateAt(fullPath: string, frame: Frame, site: Site): Program {
  try {
    return frame.render.host.template(fullPath);
  } catch (error) {
    throw site.locateCompileError(error, frame);
  }
}

/** A library's namespace. The library runs once in a render, and what it prints is dropped. */
export function importLibrary(
  path: string,
  frame: Frame,
  site: Site,
  bind?: (namespace: Namespace) => void,
): Namespace {
  const { render } = frame;
  const fullPath = fullPathOf(path, frame, site);
  const known = render.imports?.get(fullPath);
  if (known) {
    bind?.(known);
    return known;
  }
  const program = templateAt(fullPath, frame, site);
  render.journal?.seal();
  const namespace = new Namespace();
  namespace.prefixes = program.namespacePrefixes;
  (render.imports ??= new Map()).set(fullPath, namespace);
  bind?.(namespace);
  const output = render.divertOutput();
  try {
    runIncluded(program, frame, site, namespace);
  } finally {
    render.restoreOutput(output);
  }
  return namespace;
}
