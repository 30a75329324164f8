import type { TextPattern } from '../library/text-pattern';
import type { Template } from '../template/template';
import { Need } from './need';

/** A need whose name may be partly computed. */
export interface Family {
  readonly pieces: TextPattern;
  readonly need: Need;
  /** Whether it is read through `DynamicVariable`. */
  readonly isVariable: boolean;
}

/** All that comes into a template from outside. */
export class Inputs {
  /** Top-level names: columns, dynamic variables, aliases with their columns as keys, and what an includer gives. */
  readonly names = new Map<string, Need>();
  /** Those of them that are read through `DynamicVariable`. */
  readonly variables = new Set<string>();
  /** Those of them that the templates also assign, so that a value from outside may never be read. */
  readonly assigned = new Set<string>();
  /** Names such as `DynamicVariable["BLOCK_" + n]`. */
  readonly families: Family[] = [];
  /** `DynamicVariable?keys` */
  readonly variableNames = new Need('VARIABLE');
  /** The tables of `<#data>`, with their columns as keys. */
  readonly tables = new Map<string, Need>();
  /** What is expected of each document that is included, imported or loaded, by its path as it is written. */
  readonly documents: Family[] = [];
  /** The full paths that a computed path fits, but is not likely to mean. */
  readonly unlikely = new Set<string>();
  /** The full paths whose file has only their name, and asks for that document itself. */
  readonly mistaken = new Set<string>();
  /** What each call of `xslt` is given. */
  readonly transforms: { sources: Need[]; sheets: Need[]; template: Template }[] = [];
  /** Each constant link name, with the names of the parameters that every call passes. */
  readonly links = new Map<string, readonly string[]>();

  name(name: string): Need {
    return needFor(this.names, name);
  }

  table(name: string): Need {
    return needFor(this.tables, name);
  }

  family(pieces: TextPattern, isVariable: boolean): Need {
    return memberOf(this.families, pieces, isVariable);
  }

  document(pieces: TextPattern): Need {
    return memberOf(this.documents, pieces, false);
  }

  addLink(name: string, parameters: readonly string[]): void {
    const known = this.links.get(name) ?? parameters;
    this.links.set(
      name,
      known.filter((parameter) => parameters.includes(parameter)),
    );
  }
}

function needFor(needs: Map<string, Need>, name: string): Need {
  const need = needs.get(name) ?? new Need(name);
  needs.set(name, need);
  return need;
}

function memberOf(families: Family[], pieces: TextPattern, isVariable: boolean): Need {
  const name = pieces.join('*');
  const known = families.find(
    (family) => family.need.name === name && family.isVariable === isVariable,
  )?.need;
  const need = known ?? new Need(name);
  if (!known) families.push({ pieces, need, isVariable });
  return need;
}
