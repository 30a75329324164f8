import { type Command, Option } from 'commander';
import type { CheckFlags } from './run-check';

const EXAMPLES = `
Examples:
  rpl check my-campaign
  rpl check mail.htm --data recipient.yaml
  rpl check templates --format github
  rpl check old-library --fix --rule later-freemarker=off

To silence one rule in one place, put <#-- rpl-ignore RULE --> on that line or alone on the line before.`;

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('find mistakes in templates without running them')
    .argument('<paths...>', 'templates, folders and campaigns')
    .addOption(
      new Option('--format <name>', 'how findings are printed')
        .choices(['text', 'json', 'github'])
        .default('text'),
    )
    .option('--library <dir>', 'the folder that cms:// paths are read from')
    .option(
      '--data <file>',
      "a sample of a template's variables, as JSON or YAML, so that names can be checked",
    )
    .option('--angle-interpolation', 'read $<x> as ${x}')
    .option(
      '--rule <name=level>',
      'make a rule off, a warning or an error; may be repeated',
      (setting, earlier: string[] = []) => [...earlier, setting],
    )
    .option('--fix', 'apply the fixes that are certain, and report what is left')
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: CheckFlags) => {
      const { runCheck } = await import('./run-check');
      await runCheck(paths, flags);
    });
}
