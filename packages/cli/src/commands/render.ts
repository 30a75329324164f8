import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { usageError } from '../exit-code';
import { addEngineFlags } from '../flags/engine-flags';
import { collectNamed, parsePositiveNumber } from '../flags/values';
import type { RenderFlags } from './render-flags';

export type { RenderFlags };

const EXAMPLES = `
Examples:
  rpl render mail.htm --data recipient.yaml
  rpl render mail.htm --xml doc=feed.xml --library content --allow-host feeds.example.com
  echo '\${1234.5?string.currency}' | rpl render - --locale de_DE
  rpl render my-campaign --row 3 --json`;

export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .description("render one template, or one recipient's message of a campaign, to standard output")
    .argument('<path>', 'a template, - for standard input, or a campaign folder')
    .option('--data <file>', "a template's variables, as JSON or YAML; - for standard input")
    .option('--xml <name=file>', 'a variable that holds a parsed XML file (repeatable)', collectNamed)
    .option('--row <number>', "a campaign's recipient, counted from 1", parsePositiveNumber)
    .option('--json', "print a campaign's whole message as JSON");
  addEngineFlags(command).addHelpText('after', EXAMPLES).action(render);
}

async function render(path: string, flags: RenderFlags): Promise<void> {
  if (isCampaign(path)) {
    refuseFlags(flags, ['data', 'xml'], `is for a single template, and ${path} is read as a campaign`);
    const { renderCampaign } = await import('./render-campaign');
    await renderCampaign(path, flags);
  } else {
    refuseFlags(flags, ['row', 'json'], `is for a campaign, and ${path} is not a campaign folder`);
    const { renderTemplate } = await import('./render-template');
    await renderTemplate(path, flags);
  }
}

export function isCampaign(path: string): boolean {
  if (path === '-') return false;
  return /^campaign\.ya?ml$/i.test(basename(path)) || (existsSync(path) && statSync(path).isDirectory());
}

export function refuseFlags(flags: RenderFlags, names: readonly (keyof RenderFlags)[], reason: string): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given) throw usageError(`--${given} ${reason}.`);
}
