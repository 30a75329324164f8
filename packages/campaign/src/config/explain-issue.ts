import { didYouMean, nearestName, type RplError } from '@rplkit/engine';
import * as z from 'zod/mini';
import type { KeyPath, YamlFile } from './yaml-file';

type Issue = z.core.$ZodIssue;

/** A kind of YAML file, as its errors speak of it. */
export interface YamlFormat {
  readonly schema: z.core.$ZodType;
  /** Such as "A campaign" or "profile.columns". */
  nameOf(path: KeyPath): string;
  /** How to write a key that is missing. */
  exampleOf?(path: KeyPath): string;
}

const EXPECTED: Readonly<Record<string, string>> = {
  string: "text. If it starts with { or [, put it in 'single quotes'",
  number: 'a whole number, without quotes',
  int: 'a whole number, without quotes',
  boolean: 'true or false',
  array: 'a list, such as [a, b]',
  object: 'keys and values',
  record: 'keys and values',
};

/** Words that people reach for, and that no count of typing slips would lead to ours. */
const SYNONYMS: Readonly<Record<string, string>> = {
  sender: 'from',
  recipients: 'profile',
  list: 'profile',
  body: 'html',
  template: 'html',
  path: 'file',
  delimiter: 'separator',
  charset: 'encoding',
  dateFormat: 'dateOrder',
  string: 'text',
  date: 'timestamp',
  datetime: 'timestamp',
  integer: 'number',
  int: 'number',
  decimal: 'number',
  float: 'number',
  ',': 'comma',
  '.': 'point',
};

/** The error for the issue most worth reading: a misspelt key also causes a missing one. */
export function explainIssues(issues: readonly Issue[], yaml: YamlFile, format: YamlFormat): RplError {
  const all = issues.flatMap(withinUnion);
  const issue = all.find(({ code }) => code === 'unrecognized_keys') ?? all[0];
  if (!issue) return yaml.error([], `${format.nameOf([])} is not valid.`);
  if (issue.code === 'unrecognized_keys') return unknownKey(issue.path, issue.keys[0] ?? '', yaml, format);
  return yaml.error(issue.path, `${format.nameOf(issue.path)} ${complaint(issue, format)}`);
}

// Of "a file name or settings", only the branch that the author was attempting has anything to say.
function withinUnion(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const isWrongKind = ({ code, path }: Issue): boolean => code === 'invalid_type' && path.length === 0;
  const branches = issue.errors.map((branch) => branch.flatMap(withinUnion));
  const attempted = branches.find((branch) => !branch.some(isWrongKind)) ?? branches[0] ?? [];
  return attempted.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] }));
}

function complaint(issue: Issue, format: YamlFormat): string {
  if (issue.input === undefined && issue.code === 'invalid_type') {
    const example = format.exampleOf?.(issue.path);
    return example ? `is missing. Add it, as in ${example}.` : 'is missing.';
  }
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${EXPECTED[issue.expected] ?? issue.expected}.`;
    case 'invalid_value': {
      const values = issue.values.map(String);
      const choices = values.map((value) => (/^\w/.test(value) ? value : `'${value}'`)).join(', ');
      return `must be ${values.length > 1 ? 'one of ' : ''}${choices}.${suggest(String(issue.input), values)}`;
    }
    case 'too_small':
      return issue.origin === 'string' ? 'is empty.' : 'is too small.';
    default:
      return issue.code === 'too_big' ? 'is too large.' : 'is not valid.';
  }
}

function unknownKey(path: KeyPath, key: string, yaml: YamlFile, { schema, nameOf }: YamlFormat): RplError {
  const known = keysAt(schema, path);
  const outdent = path.length > 0 && keysAt(schema, []).includes(key) ? ' It belongs at the top level.' : '';
  const hint = suggest(key, known) || outdent || ` Its keys are ${known.join(', ')}.`;
  return yaml.keyError([...path, key], `${nameOf(path)} has no key ${key}.${hint}`);
}

function suggest(word: string, choices: readonly string[]): string {
  const synonym = Object.hasOwn(SYNONYMS, word) ? SYNONYMS[word] : undefined;
  if (nearestName(word, choices) || !synonym || !choices.includes(synonym)) return didYouMean(word, choices);
  return ` Did you mean ${synonym}?`;
}

function keysAt(schema: z.core.$ZodType | undefined, path: KeyPath): string[] {
  if (schema instanceof z.ZodMiniOptional) return keysAt(schema.def.innerType, path);
  if (schema instanceof z.ZodMiniUnion) return schema.def.options.flatMap((option) => keysAt(option, path));
  if (schema instanceof z.ZodMiniRecord) return keysAt(schema.def.valueType, path.slice(1));
  if (schema instanceof z.ZodMiniArray && path.length > 0) return keysAt(schema.def.element, path.slice(1));
  if (!(schema instanceof z.ZodMiniObject)) return [];
  return path.length === 0 ? Object.keys(schema.shape) : keysAt(schema.shape[String(path[0])], path.slice(1));
}
