import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import {
  type CampaignOutline,
  explainIssues,
  type KeyPath,
  YamlFile,
  type YamlFormat,
} from '@rplkit/campaign';
import { decodeText, Source } from '@rplkit/engine';
import type { Case, CaseInFile } from './case';
import { checkCase } from './check-case';
import { casesSchema } from './schema';

const TYPED_KEYS = /^\d+\.(?:row|seed|expect\.(?:snapshot|sound))$/;
const CELL = /^\d+\.(?:profile|extensions|tables)\./;
const LONGEST_STEM = 80;

const FORMAT: YamlFormat = {
  schema: casesSchema,
  nameOf: (path) => (path.length === 0 ? 'A file of tests' : path.slice(1).join('.') || 'A case'),
  exampleOf: (path) => (path.at(-1) === 'name' ? 'name: a gold member' : 'expect: { status: rendered }'),
};

/** As the user named the campaign, so that messages stay short. */
export function testsFolder(outline: CampaignOutline): string {
  return join(dirname(outline.yaml.source.name), 'tests');
}

/** The cases of every tests/*.yaml. A fault in any is an `RplError`. */
export function readCases(outline: CampaignOutline): CaseInFile[] {
  const folder = testsFolder(outline);
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /^[^.].*\.ya?ml$/i.test(name)) : [];
  const stems = new Set<string>();
  return names.sort().flatMap((name) => {
    const file = join(folder, name);
    const yaml = new YamlFile(new Source(file, decodeText(readFileSync(file), file)));
    return casesIn(yaml).map((written, index, all): CaseInFile => {
      if (all.findIndex((other) => other.name === written.name) < index)
        throw yaml.error([index, 'name'], 'An earlier case has this name. Choose another.');
      return {
        case: checkCase(written, outline, yaml, index),
        snapshotStem: unusedStem(join(parse(name).name, slugOf(written.name)), stems),
        placeOf(...path) {
          const { start } = path.length === 0 ? yaml.valueSpan([index]) : yaml.keySpan([index, ...path]);
          return { document: file, ...yaml.source.positionAt(start) };
        },
      };
    });
  });
}

export function casesIn(yaml: YamlFile): Case[] {
  const isTyped = (path: KeyPath, written: string): boolean =>
    TYPED_KEYS.test(path.join('.')) || (CELL.test(path.join('.')) && /^(?:null|Null|NULL|~)$/.test(written));
  const result = casesSchema.safeParse(yaml.read(isTyped) ?? [], { reportInput: true });
  if (!result.success) throw explainIssues(result.error.issues, yaml, FORMAT);
  return result.data;
}

function slugOf(name: string): string {
  const words = name
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ['case'];
  return [...words.join('-')].slice(0, LONGEST_STEM).join('');
}

function unusedStem(stem: string, used: Set<string>): string {
  let unused = stem;
  for (let count = 2; used.has(unused); count++) unused = `${stem}-${count}`;
  used.add(unused);
  return unused;
}
