import { type Command, Option } from 'commander';

export function addLspCommand(program: Command): void {
  program
    .command('lsp')
    .description('run the language server, for an editor')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    // Some clients add it. The protocol's library reads it, and ends the server with that process.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => {
      const { serveStdio } = await import('@rplkit/editor');
      serveStdio();
    });
}
