import type { HostOptions, TableLink } from '@rplkit/evaluator';
import { findTimeZone, type Locale, parseLocale, type TimeZone, timeZoneIds } from '@rplkit/format';
import { didYouMean } from '@rplkit/syntax';
import type { EngineOptions, Limits } from '../api';
import { resolveLimits } from './limits';
import { checkKeys, entriesOf, isObject, OptionError, wrongOption } from './option-error';

/** With those that only the other packages of rplkit use. */
export type InternalEngineOptions = EngineOptions & Pick<HostOptions, 'tracking' | 'typeAdvice' | 'observer'>;

export type Method = (...args: readonly unknown[]) => unknown;

/** An engine's options, checked and with their defaults. The library, hosts and tables check their own. */
export interface Settings extends HostOptions {
  readonly limits: Limits;
  readonly autoEscape: boolean;
  readonly angleInterpolation: boolean;
  readonly xsltEngine: NonNullable<EngineOptions['xsltEngine']>;
  readonly methods: ReadonlyMap<string, Method>;
  readonly links: ReadonlyMap<string, TableLink> | undefined;
  readonly trackClick: EngineOptions['trackClick'];
}

/** The `typeof` of each option; null when it has a check of its own. */
const TYPES: Record<keyof EngineOptions, string | null> = {
  library: null,
  tables: null,
  links: null,
  methods: null,
  allowHosts: null,
  limits: null,
  xsltEngine: null,
  trackClick: 'function',
  formBaseUrl: 'string',
  locale: 'string',
  timeZone: 'string',
  strict: 'boolean',
  autoEscape: 'boolean',
  angleInterpolation: 'boolean',
};

const INTERNAL_OPTIONS = ['tracking', 'typeAdvice', 'observer'];

const LOCALE = /^[a-z]{2,3}(?:[_-](?:[a-z]{2}|\d{3})(?:[_-]\w+)?)?$/i;

export function resolveSettings(options: InternalEngineOptions): Settings {
  checkTypes(options);
  const { xsltEngine = 'rplkit', formBaseUrl, trackClick, tracking, typeAdvice, observer } = options;
  if (xsltEngine !== 'rplkit' && xsltEngine !== 'xslt-processor') {
    throw wrongOption('xsltEngine', '"rplkit" or "xslt-processor"', xsltEngine);
  }
  return {
    locale: resolveLocale(options.locale ?? 'en_US'),
    timeZone: resolveZone(options.timeZone ?? 'UTC'),
    limits: resolveLimits(options.limits),
    strict: options.strict ?? false,
    autoEscape: options.autoEscape ?? false,
    angleInterpolation: options.angleInterpolation ?? false,
    methods: resolveMethods(options.methods),
    links: options.links === undefined ? undefined : resolveLinks(options.links),
    xsltEngine,
    formBaseUrl,
    trackClick,
    tracking,
    typeAdvice,
    observer,
  };
}

function checkTypes(options: EngineOptions): void {
  if (!isObject(options)) throw wrongOption('The options', 'an object', options);
  checkKeys(options, Object.keys(TYPES), 'option', INTERNAL_OPTIONS);
  for (const [name, value] of Object.entries(options)) {
    const type = TYPES[name as keyof EngineOptions];
    if (type && value !== undefined && typeof value !== type) throw wrongOption(name, `a ${type}`, value);
  }
}

function resolveLocale(id: string): Locale {
  if (!LOCALE.test(id))
    throw wrongOption('The locale', 'a language and a country, such as en_US or de_DE', id);
  return parseLocale(id);
}

function resolveZone(id: string): TimeZone {
  const zone = findTimeZone(id);
  if (zone) return zone;
  const hint = didYouMean(id, timeZoneIds()) || ' Zones have names such as America/New_York or GMT+02:00.';
  throw new OptionError(`There is no time zone "${id}".${hint}`);
}

function resolveMethods(option: EngineOptions['methods']): Map<string, Method> {
  const methods = new Map<string, Method>();
  for (const [name, method] of entriesOf('methods', option)) {
    if (typeof method !== 'function') throw wrongOption(`methods.${name}`, 'a function', method);
    methods.set(name, method.bind(option));
  }
  return methods;
}

function resolveLinks(option: unknown): Map<string, TableLink> {
  if (!Array.isArray(option)) throw wrongOption('links', 'an array', option);
  const links = new Map<string, TableLink>();
  for (const [index, link] of option.entries()) {
    const { LINK_NAME: name, LINK_URL: url, LINK_CATEGORY: category } = link ?? {};
    if (typeof name !== 'string') throw wrongOption(`links[${index}].LINK_NAME`, 'a string', name);
    if (typeof url !== 'string') throw wrongOption(`links[${index}].LINK_URL`, 'a string', url);
    if (!links.has(name)) links.set(name, { url, category: category ?? undefined });
  }
  return links;
}
