// The program that the extension runs: `rpl lsp --stdio` without the command line.
import { serveStdio } from '../server';

serveStdio();
