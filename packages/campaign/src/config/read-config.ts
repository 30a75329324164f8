import {
  createEngine,
  decodeText,
  didYouMean,
  type EngineOptions,
  findTimeZone,
  OptionError,
  Source,
  type TimeZone,
  timeZoneIds,
} from '@rplkit/engine';
import { longForm } from '../data/schema';
import { isHeaderName, isReservedHeader } from '../message/header-names';
import { explainIssues, type YamlFormat } from './explain-issue';
import { type Config, CONFIG_VERSION, configSchema } from './schema';
import { type KeyPath, YamlFile } from './yaml-file';

export interface ConfigFile {
  readonly config: Config;
  readonly yaml: YamlFile;
}

export const DEFAULT_ALIAS = 'profile';

const BUILT_IN_HASHES = ['campaign', 'environment', 'DynamicVariable'];
const TYPED_KEYS =
  /^(?:version|strict|autoEscape|angleInterpolation|limits\..*|campaign\.id|environment\.debug|(?!variables\.).*\.headerLine)$/;

const FORMAT: YamlFormat = {
  schema: configSchema,
  nameOf: (path) => (path.length === 0 ? 'A campaign' : path.join('.')),
  exampleOf: (path) =>
    path.length === 1
      ? 'profile: { file: recipients.csv }'
      : `file: ${path[0] === 'attachments' ? 'terms.pdf' : 'table.csv'}`,
};

export function readConfig(bytes: Uint8Array, name: string): ConfigFile {
  const yaml = new YamlFile(new Source(name, decodeText(bytes, name)));
  const value = withoutEmptyKeys(yaml.read((path) => TYPED_KEYS.test(path.join('.'))) ?? {});
  refuseNewerVersion(value, yaml);
  const result = configSchema.safeParse(value, { reportInput: true });
  if (!result.success) throw explainIssues(result.error.issues, yaml, FORMAT);
  // The schema changes nothing, and its copy would drop a variable named __proto__.
  const file = { config: value as Config, yaml };
  checkValues(file);
  checkHeaders(file);
  checkVariables(file);
  checkTopLevelNames(file);
  return file;
}

export function zoneAt(yaml: YamlFile, path: KeyPath, id: string): TimeZone {
  const zone = findTimeZone(id);
  if (zone) return zone;
  const hint = didYouMean(id, timeZoneIds()) || ' Write one such as Europe/Berlin or UTC.';
  throw yaml.error(path, `There is no time zone ${id}.${hint}`);
}

/** A key with nothing after it is as if absent, except that a variable is then the empty text. */
function withoutEmptyKeys(value: unknown, keepsEmpty = false, depth = 0): unknown {
  // An alias can make a map hold itself.
  if (typeof value !== 'object' || value === null || Array.isArray(value) || depth > 4) return value;
  const entries = Object.entries(value).filter(([, item]) => keepsEmpty || item !== null);
  return Object.fromEntries(
    entries.map(([key, item]) => [
      key,
      withoutEmptyKeys(item ?? '', keepsEmpty || (depth === 0 && key === 'variables'), depth + 1),
    ]),
  );
}

function refuseNewerVersion(value: unknown, yaml: YamlFile): void {
  const version =
    typeof value === 'object' && value !== null && 'version' in value ? value.version : undefined;
  if (typeof version !== 'number' || version <= CONFIG_VERSION) return;
  const description = `This campaign is in version ${version} of the format, and this rplkit reads version ${CONFIG_VERSION}.`;
  throw yaml.error(['version'], `${description} Update rplkit.`);
}

function checkValues({ config, yaml }: ConfigFile): void {
  if (config.html === undefined && config.text === undefined) {
    throw yaml.error([], 'A campaign needs html or text, or both. Add one, as in html: body.html.');
  }
  if (config.timeZone !== undefined) zoneAt(yaml, ['timeZone'], config.timeZone);
  if (config.locale !== undefined) askEngine({ locale: config.locale }, ['locale'], yaml);
  config.allowHosts?.forEach((host, index) => askEngine({ allowHosts: [host] }, ['allowHosts', index], yaml));
  const { images } = config;
  if (
    images !== undefined &&
    images !== 'embed' &&
    !(/^https?:\/\/[^?#]*$/i.test(images) && URL.canParse(images))
  ) {
    throw yaml.error(['images'], 'images must be embed, or a URL such as https://cdn.example.com/mail/.');
  }
}

function checkHeaders({ config, yaml }: ConfigFile): void {
  for (const name of Object.keys(config.headers ?? {})) {
    const path = ['headers', name];
    if (!isHeaderName(name))
      throw yaml.keyError(path, "A header's name is in ASCII, with no space or colon, such as X-Campaign.");
    if (isReservedHeader(name))
      throw yaml.keyError(path, `headers cannot set ${name}: it is made from the rest of the campaign.`);
  }
}

function checkVariables({ config, yaml }: ConfigFile): void {
  for (const [name, value] of Object.entries(config.variables ?? {})) {
    if (typeof value !== 'object' || Object.keys(value).length === 1) continue;
    throw yaml.error(
      ['variables', name],
      `variables.${name} takes either file or text. If it is text that starts with {, put it in 'single quotes'.`,
    );
  }
}

/** Gives the engine's own objection to an option a place in the file. */
function askEngine(options: EngineOptions, path: KeyPath, yaml: YamlFile): void {
  try {
    createEngine(options);
  } catch (error) {
    throw error instanceof OptionError ? yaml.error(path, error.message) : error;
  }
}

function checkTopLevelNames({ config, yaml }: ConfigFile): void {
  const owners = new Map(BUILT_IN_HASHES.map((name) => [name, 'a hash that every campaign has']));
  const claim = (name: string, owner: string, path: KeyPath): void => {
    const earlier = owners.get(name);
    if (earlier) throw yaml.keyError(path, `${name} is already the name of ${earlier}. Choose another.`);
    owners.set(name, owner);
  };
  claim(longForm(config.profile).alias ?? DEFAULT_ALIAS, 'the profile', ['profile', 'alias']);
  for (const name of Object.keys(config.extensions ?? {}))
    claim(name, 'an extension table', ['extensions', name]);
  const variables = config.variables ?? {};
  for (const name of Object.keys(variables)) claim(name, 'a variable', ['variables', name]);
  longForm(config.profile).variables?.forEach((name, index) => {
    if (!Object.hasOwn(variables, name)) claim(name, 'a variable', ['profile', 'variables', index]);
  });
}
