import {
  asBoolean,
  asHash,
  asString,
  type CallSite,
  type Frame,
  holdsRpl,
  isNumber,
  NullValue,
  Problem,
  quoted,
  readUnknown,
  renderIsolated,
  settle,
  toText,
  type Value,
} from '@rplkit/evaluator';
import { plainString } from '@rplkit/format';
import { didYouMean } from '@rplkit/syntax';
import { method } from '../definition/define';
import { escapeUrl } from '../strings/url';
import { findField, isDynamicVariable } from './fields';

type Passed = ReadonlyMap<string, Value>;

/** Nothing, a bare fragment, or a scheme such as mailto: and tel:. */
const NO_WEB_PAGE = /^\s*(?:$|#|(?!https?:)[a-z][a-z\d+-]*:)/i;

export const LINK_METHODS = [
  method({
    name: 'clickthrough',
    parameters: ['link: text', '...parameters: text'],
    grade: 'documented',
    description:
      'The address at which a click on a link of the link table ends. Each parameter is `"name=value"`, or the name of a field or a dynamic variable. The link\'s URL is RPL that sees them; nothing is URL-encoded for it.',
    example: ['${clickthrough("product", "SKU=B-12")}', 'https://shop.example.com/p/B-12'],
    run: ([name, ...parameters], frame, site) =>
      clickthrough(name, readParameters(parameters, frame, site), frame, site),
  }),
  method({
    name: 'form',
    parameters: ['name: text', '...parameters: value'],
    grade: 'documented',
    description:
      "The address of a form, under the `formBaseUrl` option. Parameters are as for `clickthrough`; a hash of options may come first, and with `{'usedb': true}` no more may follow.",
    example: [
      '${form("preferences", "TOPIC=hats & caps")}',
      'https://forms.example.com/f?form=preferences&TOPIC=hats%20%26%20caps',
    ],
    run: ([name, ...rest], frame, site) => form(name, rest, frame, site),
  }),
];

function clickthrough(name: string, passed: Passed, frame: Frame, site: CallSite): string {
  const { host } = frame.render;
  if (!host.links) {
    site.warn(
      'placeholder-link',
      `There is no link table, so the link ${quoted(name)} is a placeholder.`,
      frame,
    );
    return withTracking(
      withQuery('https://click.invalid/', [['link', name], ...passed], frame, site),
      frame,
      site,
    );
  }
  const link = host.links.get(name);
  if (!link)
    throw new Problem(
      'unknown-link',
      `The link table has no link ${quoted(name)}.${didYouMean(name, host.links.keys())}`,
    );
  const url = withTracking(renderIsolated(link.url, passed, frame, site), frame, site);
  return host.trackClick(name, link.category, url);
}

/** A parameter that the link has already stays as it is. */
function withTracking(url: string, frame: Frame, site: CallSite): string {
  const { tracking } = frame.render.host.options;
  if (!tracking || NO_WEB_PAGE.test(url)) return url;
  const [address] = splitFragment(url.trim());
  const present = new URLSearchParams(/\?(.*)/s.exec(address)?.[1]?.replaceAll('&amp;', '&'));
  const query = [...tracking]
    .filter(([key]) => !present.has(key))
    .map(([key, value]) => [key, forAddress(frame, () => settle(value, frame, site)) ?? ''] as const);
  return query.length === 0 ? url : withQuery(url.trim(), query, frame, site);
}

function form(name: string, rest: readonly Value[], frame: Frame, site: CallSite): string {
  const options = asString(rest[0]) === undefined ? asHash(rest[0]) : undefined;
  const parameters = rest.slice(options ? 1 : 0).map((value) => toText(value, frame, site));
  const usedb = options?.get('usedb', frame, site);
  const usesDatabase = asBoolean(usedb) ?? asString(usedb) === 'true';
  if (usesDatabase && parameters.length > 0) {
    throw new Problem(
      'argument',
      'With usedb, a form reads its values from the database, and takes no further parameters.',
    );
  }
  const base = frame.render.host.options.formBaseUrl;
  if (base === undefined)
    site.warn(
      'placeholder-link',
      `No formBaseUrl is set, so the form ${quoted(name)} is a placeholder.`,
      frame,
    );
  const query = usesDatabase ? [['usedb', 'true'] as const] : readParameters(parameters, frame, site);
  return withQuery(base ?? 'https://form.invalid/', [['form', name], ...query], frame, site);
}

function readParameters(parameters: readonly string[], frame: Frame, site: CallSite): Passed {
  return new Map(
    parameters.map((parameter): [string, Value] => {
      const equals = parameter.indexOf('=');
      if (equals >= 0) return [parameter.slice(0, equals), parameter.slice(equals + 1)];
      const name = parameter.slice(parameter.indexOf('.') + 1);
      const value =
        forAddress(frame, () => findField(parameter, frame, site)) ?? readUnknown(parameter, frame, site);
      // A host without a campaign gives its dynamic variables as strings. A recipient's field stays text.
      const runs =
        typeof value === 'string' && holdsRpl(value) && isDynamicVariable(name, value, frame, site);
      return [name, runs ? renderIsolated(value, new Map(), frame, site) : value];
    }),
  );
}

/** A dynamic variable that is read here prints its numbers as an address needs them. */
function forAddress<T>({ render }: Frame, read: () => T): T {
  const { inAddress } = render;
  render.inAddress = true;
  try {
    return read();
  } finally {
    render.inAddress = inAddress;
  }
}

/** The # of a character reference such as &#38; starts no fragment. */
function splitFragment(url: string): [address: string, fragment: string] {
  const start = url.search(/(?<!&)#|#(?!\d+;|x[\da-f]+;)/i);
  return start < 0 ? [url, ''] : [url.slice(0, start), url.slice(start)];
}

function withQuery(
  base: string,
  query: readonly (readonly [string, Value])[],
  frame: Frame,
  site: CallSite,
): string {
  const spell = (value: Value): string =>
    value instanceof NullValue ? '' : isNumber(value) ? plainString(value) : toText(value, frame, site);
  const pairs = query.map((pair) =>
    pair.map((part) => escapeUrl(spell(part), 'UTF-8', frame.render)).join('='),
  );
  const [address, fragment] = splitFragment(base);
  const separator = address.includes('?') ? (/[?&]$/.test(address) ? '' : '&') : '?';
  return address + separator + pairs.join('&') + fragment;
}
