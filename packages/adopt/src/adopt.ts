import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Library, Template } from '@rplkit/analysis';
import { fileError, loadCampaign, writeCampaignFiles } from '@rplkit/campaign';
import { createTrace, type Diagnostic, RplError } from '@rplkit/engine';
import { analyseEntry } from './entry/entry';

import { rankEntries } from './entry/rank';
import { Shelf } from './entry/shelf';
import { campaignFiles } from './output/campaign-files';

import { Rehearsal } from './rehearsal/rehearsal';
import { rehearse } from './rehearsal/repair';
import type { Report, Verdict } from './report';

export interface AdoptOptions {
  /** The library's folder. */
  readonly from: string;
  /** The entry, from the working folder or from the library. By default the likeliest. */
  readonly html?: string;
  readonly now?: Date;
}

/** Writes a campaign that renders a template of an existing library, and renders it once to be sure. */
export async function adoptLibrary(
  directory: string,
  { from, html, now = new Date() }: AdoptOptions,
): Promise<Report> {
  if (!statSync(from, { throwIfNoEntry: false })?.isDirectory())
    throw fileError(
      'config',
      from,
      existsSync(from)
        ? 'This is a file. Give its folder as --from, and the file as --html.'
        : 'There is no such folder.',
    );
  const [target, root] = [realPathOf(directory), realpathSync(from)];
  if (target === root)
    throw fileError(
      'config',
      directory,
      'This is the library, which is never changed. Name a new folder for the campaign.',
    );
  const shelf = new Shelf(root);
  const [template, ...others] =
    html === undefined ? rankEntries(shelf) : [openEntry(html, from, shelf.library)];
  if (!template)
    throw fileError(
      'config',
      from,
      'No file in this folder is a template that prints anything. To name one, use --html.',
    );

  const { entry, unit, needs } = analyseEntry(template, shelf);
  const rehearsal = new Rehearsal(entry, unit, needs, basename(target), now);
  const outcome = rehearse(rehearsal);
  const { files, paths, links } = campaignFiles(entry, rehearsal, outcome, target);
  writeCampaignFiles(directory, files);
  const shown = ({ origin }: Template): string => relative(root, origin.source.name);
  return {
    directory,
    entry: shown(template),
    others: others.map(shown),
    files: [...files.keys()],
    templates: unit.usages.filter((usage) => usage.template.origin.path !== undefined).length,
    helpers: entry.helpers.map(({ path }) => path),
    avoided: [...outcome.data.sampler.decisions.avoided].map(shown),
    data: outcome.data,
    paths,
    links,
    verdict: await verify(directory, now),
  };
}

function openEntry(html: string, from: string, library: Library): Template {
  const places = [html, join(from, html)]
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
    .map((file) => realpathSync(file));
  const file = places.find((place) => library.pathOf(place) !== undefined) ?? places[0];
  if (file === undefined)
    throw fileError('config', html, `There is no such file, neither here nor in ${from}.`);
  const opened = library.open(file);
  if (opened instanceof RplError) throw opened;
  return opened;
}

/** Relative paths must hold also when a folder on the way is a link. The last steps need not exist. */
function realPathOf(path: string): string {
  const full = resolve(path);
  return existsSync(full) ? realpathSync(full) : join(realPathOf(dirname(full)), basename(full));
}

/** What `rpl render` will give for the first recipient. */
async function verify(directory: string, now: Date): Promise<Verdict> {
  const trace = createTrace();
  const blocked = (blocker: Diagnostic | string): Verdict => ({
    blocker,
    lookups: [],
    swallowed: [],
    isBlank: false,
  });
  try {
    const campaign = await loadCampaign(directory);
    for await (const recipient of campaign.recipients()) {
      const { status, error, reason, html, warnings } = await campaign.render(recipient, {
        now,
        seed: 1,
        trace,
      });
      if (status !== 'rendered')
        return blocked(error ?? `The template skips the recipient: ${reason || 'it gives no reason'}`);
      return {
        blocker: undefined,
        lookups: trace.lookups,
        swallowed: warnings.filter(({ code }) => code === 'swallowed'),
        isBlank: !html?.trim(),
      };
    }
    return blocked('The list has no rows.');
  } catch (error) {
    if (error instanceof RplError) return blocked(error);
    throw error;
  }
}
