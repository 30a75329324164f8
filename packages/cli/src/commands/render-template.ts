import { dirname } from 'node:path';
import {
  createEngine,
  decodeText,
  diagnoseText,
  type Engine,
  findOldLookup,
  FolderLibrary,
  type Limits,
  parseData,
  resolveLimits,
  RplError,
  Source,
  warningsOfXml,
} from '@rplkit/engine';
import { ExitCode, usageError } from '../exit-code';
import { engineOptionsOf, renderOptionsOf } from '../flags/engine-flags';
import { needsLargerStack, runAgainOnLargerStack } from '../larger-stack';
import { readInput, STANDARD_INPUT } from '../read-input';
import { printWarnings } from '../terminal/diagnostics';
import { printNote, printResult } from '../terminal/output';
import type { RenderFlags } from './render-flags';

export async function renderTemplate(path: string, flags: RenderFlags): Promise<void> {
  checkInputs(path, flags);
  try {
    await renderAndPrint(path, flags);
  } catch (error) {
    if (!(error instanceof RplError && needsLargerStack(error))) throw error;
    await runAgainOnLargerStack();
  }
}

async function renderAndPrint(path: string, flags: RenderFlags): Promise<void> {
  const limits = resolveLimits(flags.limit);
  const { name, bytes } = await readInput(path, limits, 'templateBytes');
  const library = flags.library ?? dirname(path);
  const engine = createEngine({ ...engineOptionsOf(flags), library });
  const place =
    path === STANDARD_INPUT ? undefined : new FolderLibrary(library, limits.documentBytes).pathOf(path);
  const template = engine.compile(bytes, { name, path: place });

  const result = await template.render(await readVariables(flags, engine, limits), renderOptionsOf(flags));
  printWarnings(result.warnings);
  if (result.status === 'rendered') {
    const found = findOldLookup(result.text);
    if (found)
      printWarnings([
        diagnoseText(found.code, found.description, new Source(name, decodeText(bytes, name)), found.call),
      ]);
    printResult(result.bytes);
  } else {
    printNote(result.reason === '' ? 'skipped' : `skipped: ${result.reason}`);
    process.exitCode = ExitCode.skipped;
  }
}

function checkInputs(path: string, { data, xml = [] }: RenderFlags): void {
  const files = [path, data, ...xml.map(([, file]) => file)];
  if (files.filter((file) => file === STANDARD_INPUT).length > 1) {
    throw usageError('Only one input can come from standard input (-).');
  }
  const repeated = xml.find(([name], index) => xml.findIndex(([other]) => other === name) < index);
  if (repeated) throw usageError(`--xml names ${repeated[0]} twice.`);
}

async function readVariables(
  flags: RenderFlags,
  engine: Engine,
  limits: Limits,
): Promise<Map<string, unknown>> {
  const data = flags.data === undefined ? undefined : await readInput(flags.data, limits, 'documentBytes');
  const variables = data ? await parseData(data.bytes, data.name, limits) : new Map<string, unknown>();
  for (const [variable, file] of flags.xml ?? []) {
    const { name, bytes } = await readInput(file, limits, 'documentBytes');
    const document = engine.parseXml(bytes, { name });
    printWarnings(warningsOfXml(document));
    variables.set(variable, document);
  }
  return variables;
}
