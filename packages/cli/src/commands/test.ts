import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseDuration } from '../flags/duration';
import { addEngineFlags } from '../flags/engine-flags';
import { TEST_FORMATS, type TestFlags } from './test-flags';

const EXAMPLES = `
Examples:
  rpl test my-campaign                      run the cases in tests/*.yaml
  rpl test my-campaign --explore            look for a recipient whose mail breaks
  rpl test my-campaign --min-coverage 90 --format junit > report.xml

--now and --seed are for --explore and --list; a case has its own.`;

export function addTestCommand(program: Command): void {
  const command = program
    .command('test')
    .description("run a campaign's tests, and find the recipients for whom it breaks")
    .argument('<campaign>', 'the folder, or its campaign.yaml')
    .option('--update', 'write the snapshots that are missing or differ, and remove those of no case')
    .option('--explore', 'make up recipients to reach every branch, and report the faults that they meet')
    .addOption(
      new Option('--explore-time <time>', 'the longest that exploring may take (default: 30s)')
        .argParser(parseDuration)
        .implies({ explore: true }),
    )
    .option('--list', 'render the real list, and group its recipients by the branches that they take')
    .option('--coverage', 'show the branches that were missed, and write lcov and an HTML report')
    .addOption(
      new Option('--min-coverage <percent>', 'fail when less of the branches is covered')
        .argParser(parsePercent)
        .implies({ coverage: true }),
    )
    .addOption(
      new Option(
        '--coverage-dir <dir>',
        'where the reports go (default: .rpl/coverage in the campaign)',
      ).implies({
        coverage: true,
      }),
    )
    .addOption(
      new Option('--format <name>', 'how results are printed').choices(TEST_FORMATS).default('text'),
    );
  addEngineFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (path: string, flags: TestFlags) => {
      const { runTests } = await import('./run-tests');
      await runTests(path, flags);
    });
}

function parsePercent(text: string): number {
  if (/^\d+(?:\.\d+)?%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text);
  throw new InvalidArgumentError('Give a number from 0 to 100.');
}
