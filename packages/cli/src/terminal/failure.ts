import { explainFileFault, OptionError, RplError } from '@rplkit/engine';
import { CommandError, ExitCode } from '../exit-code';
import { printDiagnostic } from './diagnostics';
import { printError } from './output';

/** Shows what a command threw, and gives the exit code. Only a fault of our own gets a stack trace. */
export function reportFailure(error: unknown): ExitCode {
  if (error instanceof RplError) printDiagnostic('error', error);
  else if (isUsersMistake(error)) printError(explainFileFault(error) ?? error.message);
  else printError(`This is a fault in rplkit.\n${error instanceof Error ? error.stack : String(error)}`);

  if (error instanceof CommandError) return error.exitCode;
  return error instanceof OptionError ? ExitCode.usage : ExitCode.failed;
}

// An error with a `syscall` comes from the system: a missing file, a full disk, a port in use.
function isUsersMistake(error: unknown): error is Error {
  return (
    error instanceof CommandError ||
    error instanceof OptionError ||
    (error instanceof Error && 'syscall' in error)
  );
}
