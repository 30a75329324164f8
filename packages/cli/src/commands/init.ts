import type { Command } from 'commander';
import { CommandError, ExitCode } from '../exit-code';
import { printResult } from '../terminal/output';

interface InitFlags {
  readonly from?: string;
  readonly html?: string;
}

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a starter campaign, or one for your templates; it never overwrites a file')
    .argument('[dir]', 'the folder, which is made if it is not there', '.')
    .option(
      '--from <library>',
      'a folder of templates to make a campaign and sample data for; it is only read',
    )
    .option('--html <file>', 'with --from, the template of the mail; by default the likeliest')
    .action(init);
}

async function init(folder: string, { from, html }: InitFlags): Promise<void> {
  if (from !== undefined) return initFrom(folder, from, html);
  if (html !== undefined)
    throw new CommandError('--html needs --from, the folder of the library.', ExitCode.usage);
  const { writeStarter } = await import('@rplkit/campaign');
  const files = writeStarter(folder);
  const lines = [
    `Wrote a campaign in ${folder === '.' ? 'this folder' : folder}:`,
    ...files.map((file) => `  ${file}`),
  ];
  printResult(`${lines.join('\n')}\n${nextSteps(folder, ' --row 2')}`);
}

async function initFrom(folder: string, from: string, html: string | undefined): Promise<void> {
  const { adoptLibrary, blockerOf, summaryOf } = await import('@rplkit/adopt');
  const report = await adoptLibrary(folder, { from, html });
  const blocker = blockerOf(report);
  printResult(`${summaryOf(report)}\n${blocker === undefined ? nextSteps(folder, '') : '\n'}`);
  if (blocker !== undefined)
    throw new CommandError(`No sample values got past this:\n${blocker}`, ExitCode.failed);
}

function nextSteps(folder: string, flags: string): string {
  const argument = /^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`;
  return `\nTry it:\n  rpl render ${argument}${flags}\n  rpl preview ${argument}\n`;
}
