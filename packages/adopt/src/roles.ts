import type { Inputs, Need } from '@rplkit/analysis';
import { Shape } from './samples/shape';
import { isPersonal } from './samples/words';

export const ID_COLUMN = 'RIID_';
export const ADDRESS_COLUMN = 'EMAIL_ADDRESS_';
const OWN_HASHES = ['campaign', 'environment'];
const PROFILE_NAME = /profile|contact|list|customer|recipient|subscriber|member|user|client/i;

/** The profile or an extension table. */
export interface Source {
  readonly alias: string;
  readonly columns: Map<string, Need[]>;
}

/** Where each top-level name of the templates gets its value in the campaign. */
export interface Roles {
  readonly profile: Source;
  readonly extensions: readonly Source[];
  readonly variables: ReadonlyMap<string, Need>;
  /** Lists, nested hashes, nodes and booleans, which only an including template can give. */
  readonly given: ReadonlyMap<string, Need>;
  /** The macros, functions and libraries that are called and never defined. */
  readonly routines: ReadonlyMap<string, Need>;
}

/** A routine, or a name that the templates also assign, gets no role unless it is `wanted`: a render missed it. */
export function rolesOf(inputs: Inputs, wanted: ReadonlySet<string>): Roles {
  const [variables, given, routines] = [
    new Map<string, Need>(),
    new Map<string, Need>(),
    new Map<string, Need>(),
  ];
  const sources: Source[] = [];
  const scalars: Need[] = [];
  for (const [name, need] of inputs.names) {
    const shape = Shape.of(name, [need]);
    if (inputs.variables.has(name)) variables.set(name, need);
    else if (
      OWN_HASHES.includes(name) ||
      ((inputs.assigned.has(name) || isRoutine(need)) && !wanted.has(name))
    )
      continue;
    else if (isRoutine(need)) routines.set(name, need);
    else if (isCell(shape)) scalars.push(need);
    else if (isRow(shape))
      sources.push({ alias: name, columns: new Map([...need.keys].map(([key, column]) => [key, [column]])) });
    else given.set(name, need);
  }
  const profile = profileAmong(sources, inputs);
  const extensions = sources.filter((source) => source !== profile);
  for (const source of [profile, ...extensions]) {
    for (const [name, column] of inputs.tables.get(source.alias)?.keys ?? []) addColumn(source, name, column);
  }
  for (const need of scalars) {
    const holder = [profile, ...extensions].find(({ columns }) => columns.has(need.name));
    // A dynamic variable is always text.
    const isTyped = /^(?:number|timestamp)$/.test(Shape.of(need.name, [need]).types[0] ?? '');
    if (holder || isTyped || isPersonal(need.name)) addColumn(holder ?? profile, need.name, need);
    else variables.set(need.name, need);
  }
  return { profile, extensions, variables, given, routines };
}

export function isRoutine(need: Need): boolean {
  return [need, ...need.keys.values()].some(({ uses }) => uses.some(({ kind }) => kind === 'called'));
}

export function isCell(shape: Shape): boolean {
  return shape.form === 'scalar' && shape.types[0] !== 'boolean';
}

function isRow(shape: Shape): boolean {
  return shape.form === 'hash' && shape.keys.size > 0 && [...shape.keys.values()].every(isCell);
}

/** The alias with the most marks of a list of recipients. A table that is looked up by its own columns has none. */
function profileAmong(sources: readonly Source[], inputs: Inputs): Source {
  const marks = ({ alias, columns }: Source): number =>
    (PROFILE_NAME.test(alias) ? 10 : 0) +
    (alias === 'profile' ? 20 : 0) +
    [...columns.keys()].filter((name) => name !== ID_COLUMN && isPersonal(name)).length * 6 +
    (inputs.tables.has(alias) || /^PET_|_PET$/i.test(alias)
      ? -2
      : sources.length === 1 && alias === alias.toUpperCase()
        ? 1
        : 0);
  const [best] = sources.filter((source) => marks(source) > 0).sort((a, b) => marks(b) - marks(a));
  const queried = [...inputs.tables].find(
    ([name, table]) =>
      name === 'profile' || (/^contacts?(?:_list)?$/i.test(name) && table.keys.has(ADDRESS_COLUMN)),
  );
  return best ?? { alias: queried?.[0] ?? 'profile', columns: new Map() };
}

function addColumn({ columns }: Source, name: string, need: Need): void {
  columns.set(name, [...(columns.get(name) ?? []), need]);
}
