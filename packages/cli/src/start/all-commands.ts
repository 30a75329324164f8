import { addCheckCommand } from '../commands/check';
import { addInitCommand } from '../commands/init';
import { addLspCommand } from '../commands/lsp';
import { addPreviewCommand } from '../commands/preview';
import { addRenderCommand } from '../commands/render';
import { addSendCommand } from '../commands/send';
import { addTestCommand } from '../commands/test';
import { addWorkerCommand } from '../commands/worker';
import { runProgram } from '../program';

// In the order of the help.
void runProgram([
  addRenderCommand,
  addCheckCommand,
  addTestCommand,
  addPreviewCommand,
  addSendCommand,
  addWorkerCommand,
  addInitCommand,
  addLspCommand,
]);
