import type { KeyPath } from '../config/yaml-file';
import type { Column, ColumnType } from './api';
import { Columns, foldName } from './columns';
import type { TableSettings } from './schema';

/** A file's columns, with all that campaign.yaml says about them. */
export interface ColumnPlan {
  readonly columns: readonly Column[];
  /** By column, the type that its cells are converted to. With none, a cell is text, or what JSON makes it. */
  readonly conversions: readonly (ColumnType | undefined)[];
  /** The columns with no conversion in which JSON holds something other than text. */
  readonly jsonValued: ReadonlySet<string>;
  readonly derived: readonly Column[];
}

export interface ColumnFacts {
  readonly names: readonly string[];
  readonly isJson: boolean;
  /** By name, for those that hold no text in the first rows of JSON. */
  readonly jsonKinds: Readonly<Record<string, 'number' | 'other'>>;
  /** The names of columns to derive, unless the file has them. */
  readonly derivable: readonly string[];
  /** The error for a key of the file's settings. */
  refuse(key: KeyPath, description: string): Error;
  describeAbsence(name: string): string;
}

type Draft = { -readonly [Key in keyof Column]: Column[Key] } & { conversion?: ColumnType };

export function systemType(name: string): ColumnType | undefined {
  const folded = foldName(name);
  if (folded === 'RIID_' || folded === 'RIID') return 'number';
  return folded.endsWith('_DATE_') ? 'timestamp' : undefined;
}

export function planColumns(settings: TableSettings, facts: ColumnFacts): ColumnPlan {
  const drafts = facts.names.map((name): Draft => ({ name, type: 'text' }));
  for (const name of facts.derivable) {
    if (new Columns(drafts).indexOf(name) < 0) drafts.push({ name, type: 'text', derived: true });
  }
  const named = (name: string, key: KeyPath): Draft => {
    const found = drafts[new Columns(drafts).indexOf(name)];
    if (found) return found;
    // A JSON row may leave out what is NULL, so the first rows need not show every column.
    if (!facts.isJson) throw facts.refuse(key, facts.describeAbsence(name));
    const added: Draft = { name, type: 'text' };
    drafts.push(added);
    return added;
  };
  const aliases = Object.entries(settings.aliases ?? {}).map(
    ([alias, name]) => [alias, named(name, ['aliases', alias])] as const,
  );
  for (const [alias, column] of aliases) {
    if (drafts.some((other) => other !== column && other.name === alias))
      throw facts.refuse(['aliases', alias], `${alias} is already the name of another column.`);
    column.aliases = [...(column.aliases ?? []), alias];
  }
  const kinds = new Map(drafts.map((draft) => [draft, facts.jsonKinds[draft.name]]));
  for (const [name, type] of Object.entries(settings.columns ?? {})) {
    const column = named(name, ['columns', name]);
    column.conversion = type;
    if (!column.aliases?.some((alias) => foldName(alias) === foldName(name))) column.name = name;
  }
  for (const [name, text] of Object.entries(settings.defaults ?? {})) {
    if (text !== '') named(name, ['defaults', name]).default = String(text);
  }
  settings.required?.forEach((name, index) => (named(name, ['required', index]).required = true));

  const jsonValued = new Set<string>();
  for (const draft of drafts) {
    draft.conversion ??= [draft.name, ...(draft.aliases ?? [])].map(systemType).find(Boolean);
    draft.type = draft.conversion ?? (kinds.get(draft) === 'number' ? 'number' : 'text');
    if (draft.conversion || draft.derived) continue;
    if (!facts.isJson) draft.untyped = true;
    else if (typeof kinds.get(draft) === 'string') jsonValued.add(draft.name);
  }
  const stored = drafts.filter(({ derived }) => !derived);
  return {
    columns: stored.map(withoutConversion),
    conversions: stored.map(({ conversion }) => conversion),
    jsonValued,
    derived: drafts.filter(({ derived }) => derived).map(withoutConversion),
  };
}

function withoutConversion({ conversion: _, ...column }: Draft): Column {
  return column;
}
