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
import { isAddress } from '../message/address';
import { explainIssues } from './explain-issue';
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

export function readConfig(bytes: Uint8Array, name: string): ConfigFile {
  const yaml = new YamlFile(new Source(name, decodeText(bytes, name)));
  const value = withoutEmptyKeys(yaml.read((path) => TYPED_KEYS.test(path.join('.'))) ?? {});
  refuseNewerVersion(value, yaml);
  const result = configSchema.safeParse(value, { reportInput: true });
  if (!result.success) throw explainIssues(result.error.issues, yaml);
  // The schema changes nothing, and its copy would drop a variable named __proto__.
  const file = { config: value as Config, yaml };
  checkValues(file);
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
      withoutEmptyKeys(item ?? '', depth === 0 && key === 'variables', depth + 1),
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
  const mailbox = config.environment?.unsubscribemailbox;
  if (mailbox && !isAddress(mailbox)) {
    throw yaml.error(
      ['environment', 'unsubscribemailbox'],
      'This must be one address, such as stop@example.com.',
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
  for (const name of Object.keys(config.variables ?? {})) claim(name, 'a variable', ['variables', name]);
}
