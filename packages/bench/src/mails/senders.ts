import { execFile, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { RPL_COMMAND } from '../built';

export interface Sender {
  readonly name: string;
  /** Sends the whole list to `--eml FOLDER` or `--smtp URL`, and gives the seconds that it took. */
  send(campaign: string, output: readonly [flag: string, place: string]): Promise<number>;
}

export const JAVA_STACK = 'FreeMarker + jsoup + JavaMail';

const JARS = ['freemarker', 'gson', 'jsoup', 'javax.mail', 'javax.activation'].map(
  (name) => `/usr/share/java/${name}.jar`,
);
const JAVA_PEER = fileURLToPath(new URL('../../java/FinishedMailPeer.java', import.meta.url));

const run = promisify(execFile);

/** `rpl send` as a whole process, with its start and its journal. */
export function rplSend(name: string, ...flags: string[]): Sender {
  return {
    name,
    async send(campaign, output) {
      const startedAt = performance.now();
      await run(process.execPath, [RPL_COMMAND, 'send', campaign, ...output, ...flags]);
      return (performance.now() - startedAt) / 1000;
    },
  };
}

/** Nothing, after a message, when it is not installed. */
export function javaStack(): Sender[] {
  if (!JARS.every((jar) => existsSync(jar)) || spawnSync('javac', ['-version']).status !== 0) {
    console.error(
      `${JAVA_STACK} is skipped. It needs: apt-get install default-jdk-headless libfreemarker-java libgoogle-gson-java libjsoup-java libmail-java`,
    );
    return [];
  }
  const java = ['-Djava.locale.providers=COMPAT', '-cp', JARS.join(delimiter), JAVA_PEER];
  const send: Sender['send'] = async (campaign, output) =>
    Number((await run('java', [...java, campaign, ...output])).stdout);
  return [{ name: JAVA_STACK, send }];
}
