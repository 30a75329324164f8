import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createEngine, RplError } from '@rplkit/engine';
import { type Answer, type Trial, withDefaults } from './trial';

const JARS = ['freemarker', 'gson', 'jaxen'].map((name) => `/usr/share/java/${name}.jar`);
const REFERENCE = fileURLToPath(new URL('Reference.java', import.meta.url));

export const JAVA_PACKAGES = 'default-jdk-headless libfreemarker-java libgoogle-gson-java libjaxen-java';

export function hasJava(): boolean {
  return JARS.every((jar) => existsSync(jar)) && spawnSync('javac', ['-version']).status === 0;
}

export function askJava(trials: readonly Trial[]): Answer[] {
  // COMPAT is Java 8's locale data, which rplkit follows.
  const options = ['-Djava.locale.providers=COMPAT', '-XX:TieredStopAtLevel=1', '-cp', JARS.join(delimiter)];
  const { stdout, stderr } = spawnSync('java', [...options, REFERENCE], {
    input: trials.map((trial) => JSON.stringify(withDefaults(trial))).join('\n'),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const lines = stdout.split('\n').slice(0, -1);
  if (lines.length < trials.length)
    throw new Error(`Java answered ${lines.length} of ${trials.length} trials.\n${stderr.slice(-2000)}`);
  return lines.map((line) => JSON.parse(line) as Answer);
}

/** Anything but an `RplError` is a crash, and ends the run. */
export function askRplkit(trial: Trial): Answer {
  const { template, data, locale, timeZone } = withDefaults(trial);
  try {
    // RPL reads an unknown name as the empty string, where FreeMarker fails.
    const result = createEngine({ locale, timeZone, strict: true }).compile(template).renderSync(data);
    return result.status === 'rendered' ? { output: result.text } : { error: result.reason };
  } catch (error) {
    if (error instanceof RplError) return { error: error.description };
    throw new Error(`rplkit crashed on ${JSON.stringify(trial)}`, { cause: error });
  }
}
