import { asHash, findData, type Frame, type Site, type Value } from '@rplkit/evaluator';

const DYNAMIC_VARIABLES = 'DynamicVariable';

/** A field of the data by its name, as in `CITY` or `profile.CITY`, or a dynamic variable. */
export function findField(name: string, frame: Frame, site: Site): Value | undefined {
  const dot = name.indexOf('.');
  const whole = findData(name, frame, site) ?? findIn(DYNAMIC_VARIABLES, name, frame, site);
  return whole ?? (dot < 0 ? undefined : findIn(name.slice(0, dot), name.slice(dot + 1), frame, site));
}

/** Whether a host gave this text as the dynamic variable of that name. */
export function isDynamicVariable(name: string, value: string, frame: Frame, site: Site): boolean {
  return findIn(DYNAMIC_VARIABLES, name, frame, site) === value;
}

function findIn(source: string, key: string, frame: Frame, site: Site): Value | undefined {
  return asHash(findData(source, frame, site))?.get(key, frame, site);
}
