import { nearestName } from '@rplkit/syntax';
import type { Scope } from '../compile/scope';
import { fieldNames, readField } from '../values/adopt';
import { settle } from '../values/deferred';
import { asHash } from '../values/hash';
import type { Value } from '../values/value';
import type { Frame } from './frame';
import type { Site } from './site';

/** A local or loop variable, by a name that was not known when the code was compiled. */
export function findLocal(name: string, scope: Scope, frame: Frame): Value | undefined {
  for (const slot of scope.slotsOf(name)) {
    const value = frame.slots[slot];
    if (value !== undefined) return value;
  }
  return undefined;
}

/** A name that is no local of the running code: the includer's locals, the namespace, the globals, the data. */
export function findFree(name: string, frame: Frame, site: Site): Value | undefined {
  for (let callee = frame; callee.seesCaller && callee.caller; callee = callee.caller) {
    const value = findLocal(name, callee.site.scope, callee.caller);
    if (value !== undefined) return value;
  }
  return frame.namespace.variables.get(name) ?? frame.render.globals.get(name) ?? findData(name, frame, site);
}

export function findVariable(name: string, frame: Frame, site: Site): Value | undefined {
  return findLocal(name, site.scope, frame) ?? findFree(name, frame, site);
}

export function findData(name: string, frame: Frame, site: Site): Value | undefined {
  return settle(peekData(name, frame, site), frame, site);
}

/** For hints, which must not run a dynamic variable. */
function peekData(name: string, frame: Frame, site: Site): Value | undefined {
  try {
    return readField(frame.render.data, name);
  } catch (error) {
    throw site.locate(error, frame);
  }
}

/** RPL reads an unknown top-level name as the empty string. */
export function readUnknown(name: string, frame: Frame, site: Site): string {
  const { render } = frame;
  render.lastUnknownName = name;
  if (render.host.options.strict) {
    throw site.error('unknown-name', `Nothing is named ${name}.${suggestName(name, frame, site)}`, frame);
  }
  if (!site.hasWarned('unknown-name', frame))
    site.warn('unknown-name', describeUnknown(name, frame, site), frame);
  return '';
}

export function visibleNames(frame: Frame, site: Site): string[] {
  const { render, namespace } = frame;
  return [
    ...site.scope.names(),
    ...namespace.variables.keys(),
    ...render.globals.keys(),
    ...fieldNames(render.data),
  ];
}

export function suggestName(name: string, frame: Frame, site: Site): string {
  return suggestion(likelyPath(name, frame, site));
}

/** The name that was likely meant, or the hash of the data that has such a field and then the field; or nothing. */
function likelyPath(name: string, frame: Frame, site: Site): readonly string[] {
  const nearest = nearestName(name, visibleNames(frame, site));
  if (nearest !== undefined) return [nearest];
  const owner = fieldNames(frame.render.data).find((key) =>
    asHash(peekData(key, frame, site))
      ?.keys()
      ?.includes(name),
  );
  return owner === undefined ? [] : [owner, name];
}

function suggestion(path: readonly string[]): string {
  return path.length === 0 ? '' : ` Did you mean ${path.join('.')}?`;
}

interface Unknown {
  readonly name: string;
  /** The variable that the description suggests. */
  readonly suggested: string | undefined;
  readonly description: string;
}

const lastUnknowns = new WeakMap<Site, Unknown>();

function isVisible(name: string, frame: Frame, site: Site): boolean {
  return (peekData(name, frame, site) ?? findVariable(name, frame, site)) !== undefined;
}

// Production templates read unknown names for every recipient. A search is made again only if what it found is gone.
function describeUnknown(name: string, frame: Frame, site: Site): string {
  const last = lastUnknowns.get(site);
  if (last?.name === name && (last.suggested === undefined || isVisible(last.suggested, frame, site)))
    return last.description;
  const path = likelyPath(name, frame, site);
  const description = `Nothing is named ${name}, so it reads as the empty string.${suggestion(path)}`;
  lastUnknowns.set(site, { name, suggested: path[0], description });
  return description;
}
