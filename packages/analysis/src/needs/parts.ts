import type { Template } from '../template/template';
import { entryFor } from './cases';
import type { Inputs } from './inputs';
import type { Need, Step, Test } from './need';
import {
  constantsIn,
  enumerated,
  knownType,
  needsIn,
  type Origin,
  type Origins,
  type Spelling,
  spellingsOf,
} from './origin';

const OWN_TEXT_KEYS = new Set(['@@text', '@@markup', '@@nested_markup', 'text()', '.', '']);
const PLACE_NAME = /^(?:[ijn]|idx|pos)$|(?:index|position)$/i;
/** Stands for what is computed in an XPath. */
const HOLE = '\0';
const XPATH_STEP = /(?:\[[^\]]*\]|[^/[])+/g;
const XPATH_CONDITION = /\[\s*(@?[\w:-]+)\s*(?:(=|[<>]=?)\s*(?:'([^']*)'|"([^"]*)"|([\d\0]+)))?\s*\]/g;

/** What is made from each need among the origins by one step. */
export function partsOf(origins: Origins, step: Step, template: Template): Origins {
  return needsIn(origins).map((need) => ({ kind: 'need', need: need.part(step, template) }));
}

/** What a loop over a value gives. */
export function itemsOf(origins: Origins, template: Template): Origins {
  const listed = origins.flatMap((origin) => (origin.kind === 'sequence' ? origin.items.flat() : []));
  const lists = needsIn(origins).map((need) => {
    // The items of `list[0..3]` are those of a list of at least four.
    if (need.step?.kind !== 'slice' || !need.whole) return need;
    need.whole.part({ kind: 'position', index: (need.step.to ?? 1) - 1 }, template);
    return need.whole;
  });
  return [
    ...listed,
    ...lists.map((need): Origin => ({ kind: 'need', need: need.part({ kind: 'item' }, template) })),
  ];
}

export function keysOf(origins: Origins, inputs: Inputs, template: Template): Origins {
  const known = origins.flatMap((origin): Origins => {
    if (origin.kind === 'names') return [{ kind: 'need', need: inputs.variableNames }];
    if (origin.kind !== 'hash') return [];
    return [{ kind: 'sequence', items: origin.entries.map(({ key }) => key) }];
  });
  return [...known, ...partsOf(origins, { kind: 'keys' }, template)];
}

/** `target[key]` and `target.key` */
export function lookUp(targets: Origins, key: Origins, inputs: Inputs, template: Template): Origins {
  return targets.flatMap((target) => {
    if (target.kind === 'names') return named(target.areVariables, key, inputs, template);
    if (target.kind === 'need') return lookUpInNeed(target.need, enumerated(key), template);
    const constants = constantsIn(key);
    const isKnown = constants.length > 0 && constants.length === key.length;
    if (target.kind === 'hash') {
      if (!isKnown) return target.entries.flatMap(({ value }) => value);
      return target.entries.flatMap((entry) =>
        constants.flatMap((name) =>
          constantsIn(entry.key).includes(name)
            ? entry.value
            : entryFor(String(name), entry.key, entry.value, template),
        ),
      );
    }
    return target.kind === 'sequence' ? target.items.flat() : [];
  });
}

/** The top-level names that a text may spell. */
export function named(areVariables: boolean, key: Origins, inputs: Inputs, template: Template): Origins {
  return spellingsOf(key).map(({ pieces }): Origin => {
    const name = pieces.length === 1 ? pieces[0] : undefined;
    if (name !== undefined && areVariables) inputs.variables.add(name);
    const need = name === undefined ? inputs.family(pieces, areVariables) : inputs.name(name);
    need.markRead(template);
    return { kind: 'need', need };
  });
}

function lookUpInNeed(whole: Need, key: Origins, template: Template): Origins {
  const needs = constantsIn(key).map((constant) =>
    typeof constant === 'number'
      ? whole.part({ kind: 'position', index: constant }, template)
      : follow(whole, String(constant), template),
  );
  const open = key.filter(({ kind }) => kind !== 'constant');
  const keyers = needsIn(key);
  const isPlace = knownType(key) === 'number' || (keyers.length > 0 && keyers.every(isNamedLikeAPlace));
  for (const need of keyers) need.add({ kind: 'picks', by: isPlace ? 'place' : 'name' }, template);
  if (isPlace) {
    // Where the data gives the place, the first will do.
    const step: Step = keyers.length > 0 ? { kind: 'position', index: 0 } : { kind: 'item' };
    if (open.length > 0) needs.push(whole.part(step, template));
  } else if (open.length > 0 || key.length === 0) {
    for (const { pieces, holes } of spellingsOf(open)) {
      if (holes.length === 0 || pieces.some((piece) => /[/[]/.test(piece)))
        needs.push(follow(whole, pieces.join(HOLE), template, holes.flat()));
      else needs.push(whole.part({ kind: 'value' }, template));
    }
    for (const origin of key)
      if (origin.kind === 'need')
        whole.add({ kind: 'keyed', by: origin.need, replaced: origin.replaced }, template);
  }
  return needs.map((need) => ({ kind: 'need', need }));
}

function isNamedLikeAPlace({ name, step }: Need): boolean {
  return (step === undefined || step.kind === 'key') && PLACE_NAME.test(name);
}

/** A key, or the steps and simple conditions of an XPath, whose holes the `fillers` fill. */
export function follow(whole: Need, key: string, template: Template, fillers: readonly Need[] = []): Need {
  if (/^[@*]|^\.?\/|\[|\(\)$/.test(key)) whole.add({ kind: 'type', type: 'node', isFirm: true }, template);
  else if (!key.includes('/') || !isInXml(whole)) return whole.part({ kind: 'key', name: key }, template);
  // `//item` finds a child as well as any deeper element, but a document has one child only.
  const isFromRoot = key.startsWith('//') && isDocument(whole);
  const steps = [...(isFromRoot ? ['*'] : []), ...(key.match(XPATH_STEP) ?? [])];
  return steps.reduce((need, step) => followStep(need, step, template, fillers), whole);
}

function followStep(whole: Need, step: string, template: Template, fillers: readonly Need[]): Need {
  const name = step.replace(/\[.*/s, '').replaceAll(HOLE, '').replace('**', '*').replace(/^@@$/, '@*').trim();
  if (OWN_TEXT_KEYS.has(name) || name.startsWith('@@')) return whole;
  const need = name === '..' ? (whole.whole ?? whole) : whole.part({ kind: 'key', name }, template);
  for (const [, tested = '', operator, ...values] of step.matchAll(XPATH_CONDITION)) {
    const value = values.find(Boolean);
    const isPosition = /^\d/.test(tested);
    const part = need.part(
      isPosition ? { kind: 'position', index: Number(tested) - 1 } : { kind: 'key', name: tested },
      template,
    );
    if (value === HOLE) join([part], fillers, template);
    else if (value && operator !== '=')
      part
        .part({ kind: 'number' }, template)
        .add({ kind: 'compared', test: operator as Test, value }, template);
    else if (value) part.add({ kind: 'compared', test: '==', value }, template);
  }
  return need;
}

/** Notes that each of some needs is compared with each of the others. */
export function join(needs: readonly Need[], others: readonly Need[], template: Template): void {
  for (const need of needs)
    for (const other of others) {
      need.add({ kind: 'joined', other }, template);
      other.add({ kind: 'joined', other: need }, template);
    }
}

function isDocument(need: Need): boolean {
  return need.step?.kind === 'xml';
}

function isInXml(need: Need | undefined): boolean {
  return need !== undefined && (isDocument(need) || isInXml(need.whole));
}

/** A variable's length is limited, so long text is cut into several. The first can hold all of a sample. */
function chunksOf({ pieces, holes }: Spelling): Need[][] {
  const isJoined = holes.length > 1 && pieces.slice(1, -1).every((piece) => piece.trim() === '');
  return isJoined ? [holes.flat()] : [];
}

/** `parsexml`, `parsejson` and `?eval`, also of text that the template wraps, as in `"<a>" + X + "</a>"`. */
export function parsed(kind: 'json' | 'xml', text: Origins, template: Template): Origins {
  const spellings = spellingsOf(text);
  const chunked = spellings.flatMap(chunksOf);
  const continuing = new Set(chunked.flatMap((chunks) => chunks.slice(1)));
  const leading = new Set(chunked.flatMap((chunks) => chunks.slice(0, 1)));
  for (const need of continuing)
    need.add(leading.has(need) ? { kind: 'chunked' } : { kind: 'is', value: '' }, template);
  return spellings.flatMap(({ pieces: [before = ''], holes }) => {
    const prefix = before.replace(/<\?.*?\?>/s, '').trim();
    const isWrapping = kind === 'xml' ? /^(?:<[\w:-]+[^<>]*>\s*)*$/.test(prefix) : /^[[{]?$/.test(prefix);
    const depth = prefix.match(/[<[{]/g)?.length ?? 0;
    const needs = isWrapping ? holes.flat().filter((need) => leading.has(need) || !continuing.has(need)) : [];
    return needs.map((need): Origin => ({ kind: 'need', need: need.part({ kind, depth }, template) }));
  });
}
