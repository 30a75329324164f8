import { existsSync } from 'node:fs';
import type { Target } from '@rplkit/preview';
import { type Command, InvalidArgumentError } from 'commander';
import { CommandError, usageError } from '../exit-code';
import { addEngineFlags, engineOptionsOf, renderOptionsOf } from '../flags/engine-flags';
import { collectNamed, parseWholeNumber } from '../flags/values';
import { untilInterrupted } from '../terminal/interruption';
import { printNote, printResult } from '../terminal/output';
import { isCampaign, refuseFlags, type RenderFlags } from './render';

interface PreviewFlags extends Omit<RenderFlags, 'row' | 'json'> {
  readonly port: number;
}

const DEFAULT_PORT = 7750;
const LAST_PORT = 65535;

const PORT_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'is in use, perhaps by another preview',
  EACCES: 'is not open to this user',
};

const EXAMPLES = `
It prints the page's address, and runs until Ctrl-C.

Examples:
  rpl preview my-campaign
  rpl preview mail.htm --data recipient.yaml --xml doc=feed.xml --port 0`;

export function addPreviewCommand(program: Command): void {
  const command = program
    .command('preview')
    .description('show a campaign or a template in the browser, and follow its files as they change')
    .argument('<path>', 'a campaign folder or a template')
    .option('--port <number>', 'the port on 127.0.0.1; 0 picks a free one', parsePort, DEFAULT_PORT)
    .option('--data <file>', "a template's variables, as JSON or YAML")
    .option('--xml <name=file>', 'a variable that holds a parsed XML file (repeatable)', collectNamed);
  addEngineFlags(command).addHelpText('after', EXAMPLES).action(preview);
}

async function preview(path: string, flags: PreviewFlags): Promise<void> {
  const target = targetOf(path, flags);
  const { startPreview } = await import('@rplkit/preview');
  const { port } = flags;
  const options = { port, engine: engineOptionsOf(flags), ...renderOptionsOf(flags) };
  const { url, close } = await startPreview(target, options).catch((error: NodeJS.ErrnoException) => {
    const fault = error.syscall === 'listen' && PORT_FAULTS[error.code ?? ''];
    if (!fault) throw error;
    throw new CommandError(`Port ${port} ${fault}. Choose another with --port, or --port 0 for a free one.`);
  });
  await untilInterrupted(
    () => undefined,
    (signal) => {
      printResult(`${url}\n`);
      printNote(`Open this address to preview ${path}. Ctrl-C stops it.`);
      return new Promise((resolve) => signal.addEventListener('abort', resolve));
    },
  );
  await close();
}

function targetOf(path: string, flags: PreviewFlags): Target {
  const { data, xml = [] } = flags;
  for (const file of [path, data ?? [], xml.map(([, file]) => file)].flat()) {
    if (file === '-') throw usageError('A preview follows files, so it cannot read standard input (-).');
    if (!existsSync(file)) throw new CommandError(`${file} cannot be read: there is no such file or folder.`);
  }
  const repeated = xml.find(([name], index) => xml.findIndex(([other]) => other === name) < index);
  if (repeated) throw usageError(`--xml names ${repeated[0]} twice.`);
  if (!isCampaign(path)) return { kind: 'template', path, data, xml };
  refuseFlags(flags, ['data', 'xml'], `is for a single template, and ${path} is read as a campaign`);
  return { kind: 'campaign', path };
}

function parsePort(text: string): number {
  const port = parseWholeNumber(text);
  if (port > LAST_PORT) throw new InvalidArgumentError(`Give a port from 0 to ${LAST_PORT}.`);
  return port;
}
