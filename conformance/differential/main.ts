import { Command } from 'commander';
import { Dice } from './dice';
import { askJava, askRplkit, hasJava, JAVA_PACKAGES } from './sides';
import { TOPICS } from './topics';
import type { Answer, Topic, Trial } from './trial';
import { agree, explanationOf, type KnownDifference, knownDifferences, spell } from './verdict';

interface Options {
  readonly quick?: boolean;
  readonly seed: string;
}

const QUICK_SHARE = 0.1;
const SHOWN = 12;

const program = new Command('differential')
  .description('Runs generated templates through rplkit, and through FreeMarker and the JDK.')
  .argument('[topics...]', `any of ${TOPICS.map(({ name }) => name).join(', ')} (default: all)`)
  .option('--quick', 'run the first tenth of the trials')
  .option('--seed <number>', 'make other trials', '1')
  .action(run);

program.parse();

function run(names: readonly string[], { quick, seed }: Options): void {
  const unknown = names.find((name) => !TOPICS.some((topic) => topic.name === name));
  if (unknown !== undefined) program.error(`There is no topic ${unknown}.`, { exitCode: 2 });
  if (!hasJava()) program.error(`This needs: apt-get install ${JAVA_PACKAGES}`, { exitCode: 2 });
  const work = TOPICS.filter(({ name }) => names.length === 0 || names.includes(name)).map((topic) => {
    const dice = new Dice(Number(seed));
    const length = topic.count * (quick ? QUICK_SHARE : 1);
    return { topic, trials: Array.from({ length }, () => topic.generate(dice)) };
  });
  const answers = askJava(work.flatMap(({ trials }) => trials));
  const rows = work.map(({ topic, trials }) => compare(topic, trials, answers.splice(0, trials.length)));
  console.log('| trials of | trials | same output | both refuse | known differences | new |');
  console.log('| --- | --: | --: | --: | --: | --: |');
  for (const row of rows) console.log(row);
}

/** Prints the differences, and gives the topic's row of the table. */
function compare(topic: Topic, trials: readonly Trial[], answers: readonly Answer[]): string {
  const known = knownDifferences(topic);
  const explained = new Map<KnownDifference, number>();
  const counts = { trials: trials.length, same: 0, refused: 0, known: 0, fresh: 0 };
  for (const [index, trial] of trials.entries()) {
    const [ours, theirs] = [askRplkit(trial), answers[index] as Answer];
    if (agree(ours, theirs, topic.compare)) {
      counts['error' in ours ? 'refused' : 'same']++;
      continue;
    }
    const explanation = explanationOf(known, trial, ours, theirs);
    if (explanation) {
      counts.known++;
      explained.set(explanation, (explained.get(explanation) ?? 0) + 1);
    } else if (++counts.fresh <= SHOWN) {
      const show = (answer: Answer): string => JSON.stringify(spell(answer).slice(0, 400));
      console.log(`NEW ${JSON.stringify(trial)}\n  rplkit ${show(ours)}\n  Java   ${show(theirs)}`);
    }
  }
  for (const [{ reason }, count] of explained) console.log(`known, ${topic.name}, ${count} times: ${reason}`);
  if (counts.fresh > 0) process.exitCode = 1;
  return `| ${[topic.title, ...Object.values(counts).map((count) => count.toLocaleString('en-US'))].join(' | ')} |`;
}
