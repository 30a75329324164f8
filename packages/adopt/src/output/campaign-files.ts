import { basename, relative, resolve, sep } from 'node:path';
import { Document, isMap, isScalar, visit, YAMLMap } from 'yaml';
import type { Entry } from '../entry/entry';
import type { Outcome, Rehearsal } from '../rehearsal/rehearsal';
import type { Cell, SampleTable } from '../rehearsal/sample-table';
import { slugOf } from '../samples/words';
import { Folder } from './folder';
import { mapPaths, type PathMap } from './path-map';
import { tableFile } from './table-file';

const RPL = /[$#]\{|<\/?[#@]/;
const LONGEST_INLINE = 60;
const COMMENTS: Readonly<Record<string, string>> = {
  library: 'The templates stay where they are.',
  paths: 'Where each document is: in the library, or else beside this file.',
  profile: 'All values from here on are samples. Replace each file with a real export of the same columns.',
  extensions: 'One row for each recipient, joined on RIID_.',
  tables: 'For <#data>.',
  variables: 'Dynamic variables. Remove any that is really a column of the list.',
};

export interface CampaignFiles {
  readonly files: ReadonlyMap<string, string>;
  readonly paths: PathMap;
  readonly links: readonly string[];
}

/** All that is written into `directory`. Both folders are real paths. */
export function campaignFiles(
  entry: Entry,
  rehearsal: Rehearsal,
  outcome: Outcome,
  directory: string,
): CampaignFiles {
  const { data, wrapper } = outcome;
  const library = resolve(rehearsal.unit.library.folder);
  const from = (base: string, file: string): string =>
    relative(base, resolve(file)).split(sep).join('/') || '.';
  const folder = new Folder();
  folder.files.set('campaign.yaml', '');
  const html =
    wrapper === undefined ? from(directory, entry.document.file) : folder.add('', 'body', '.htm', wrapper);
  const source = (
    table: SampleTable,
    parent: string,
    name = table.name,
  ): { file: string; columns: unknown } => {
    const { text, extension } = tableFile([...table.columns.keys()], table.rows);
    const declared = [...table.columns].filter(([column, type]) => type !== defaultType(column));
    return { file: folder.add(parent, name, extension, text), columns: section(declared) };
  };
  const shortly = (table: SampleTable, parent: string): [string, unknown] => {
    const settings = source(table, parent);
    return [table.name, settings.columns ? settings : settings.file];
  };
  const profile = {
    ...(data.profile.name === 'profile' ? {} : { alias: data.profile.name }),
    ...source(data.profile, '', 'recipients'),
  };
  const paths = mapPaths(rehearsal, outcome, folder, {
    inLibrary: (file) => from(library, file),
    isInside: !from(library, directory).startsWith('..'),
  });
  const links = linkRows(rehearsal, outcome);
  const linkFile = tableFile(['LINK_NAME', 'LINK_URL'], links);
  const config = {
    version: 1,
    name: data.name,
    from: 'Example <news@example.com>',
    subject: `Sample of ${basename(entry.document.file).replace(/[$#<]/g, '')}`,
    html,
    library: from(directory, library),
    paths: section([...paths.found, ...paths.placeholders, ...paths.fallbacks]),
    profile,
    extensions: section(data.extensions.map((table) => shortly(table, 'extensions/'))),
    tables: section(data.tables.map((table) => shortly(table, 'tables/'))),
    variables: section(
      [...data.variables]
        .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
        .map(([name, text]) => [name, variableOf(name, text, folder)]),
    ),
    links: links.length > 0 ? folder.add('', 'links', linkFile.extension, linkFile.text) : undefined,
    campaign: section([...data.campaign]),
    environment: section([...data.environment]),
    formBaseUrl: outcome.usesForms ? 'https://forms.example.com/f' : undefined,
  };
  folder.files.set('campaign.yaml', yamlOf(config));
  return { files: folder.files, paths, links: links.map((row) => String(row.get('LINK_NAME'))) };
}

function defaultType(column: string): string {
  return column === 'RIID_' ? 'number' : column.endsWith('_DATE_') ? 'timestamp' : 'text';
}

/** An empty one is left out. */
function section(entries: readonly (readonly [string, unknown])[]): Map<string, unknown> | undefined {
  return entries.length > 0 ? new Map(entries) : undefined;
}

function variableOf(name: string, text: string, folder: Folder): unknown {
  if (RPL.test(text)) return { text };
  const extension = text.startsWith('<') ? '.xml' : /^[[{]/.test(text) ? '.json' : undefined;
  return extension && (text.includes('\n') || text.length > LONGEST_INLINE)
    ? { file: folder.add('variables/', name, extension, text) }
    : text;
}

/** A parameter that is an address is where the link goes, and any other goes into the query. */
function linkRows({ needs }: Rehearsal, outcome: Outcome): Map<string, Cell>[] {
  const links = new Map([...outcome.links, ...needs.inputs.links]);
  return [...links]
    .filter(([name]) => name.trim() !== '')
    .map(([name, passed]) => {
      const parameters = passed.filter(
        (parameter) => !/^\d/.test(parameter) && (outcome.links.get(name) ?? passed).includes(parameter),
      );
      const address = parameters.find((parameter) => /(?:url|href|^link)$/i.test(parameter));
      const query = parameters
        .map((parameter, index) => `${index === 0 ? '?' : '&'}${parameter}=\${${parameter}?url}`)
        .join('');
      const url = address ? `\${${address}}` : `https://example.com/${encodeURI(slugOf(name))}${query}`;
      return new Map([
        ['LINK_NAME', name],
        ['LINK_URL', url],
      ]);
    });
}

function yamlOf(config: object): string {
  const document = new Document(config, { aliasDuplicateObjects: false });
  for (const { key, value } of document.contents instanceof YAMLMap ? document.contents.items : []) {
    const comment = isScalar(key) ? COMMENTS[String(key.value)] : undefined;
    if (isScalar(key) && comment) key.commentBefore = ` ${comment}`;
    if (isScalar(key) && (comment || isMap(value) || key.value === 'links')) key.spaceBefore = true;
  }
  visit(document, {
    Map(_, map, path) {
      map.flow =
        path.length > 3 &&
        map.items.every(({ value }) => isScalar(value)) &&
        String(map).length <= LONGEST_INLINE;
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true });
}
