import { BUILTINS } from '@rplkit/builtins';
import type { Template } from '../template/template';
import type { Inputs } from './inputs';
import type { Need, ScalarType, Step } from './need';
import { computed, constantsIn, enumerated, needsIn, type Origin, type Origins, spellingsOf } from './origin';
import { itemsOf, keysOf, lookUp, named, parsed, partsOf } from './parts';

/** These leave a plain word as it is, or nearly so. */
const KEEPS_TEXT = new Set(
  'trim upper_case lower_case cap_first uncap_first capitalize chop_linebreak html xhtml xml url exec replace js_string json_string remove_beginning remove_ending c'.split(
    ' ',
  ),
);
const KEEPS_VALUE = new Set(
  'skip if_exists int long round floor ceiling abs double float reverse sort sort_by'.split(' '),
);
const RESULT_TYPES: readonly (readonly [RegExp, ScalarType])[] = [
  [/^(?:index|counter)$|index_of$/, 'number'],
  [/^(?:is|has_)|contains$|^(?:starts_with|ends_with|exists|boolean)$/, 'boolean'],
  [/^number_to_/, 'timestamp'],
];

/** What `operand?name(args)` may stand for. */
export function throughBuiltin(
  name: string,
  operand: Origins,
  args: readonly Origins[],
  inputs: Inputs,
  template: Template,
): Origins {
  const [first, second] = args.map((argument) => constantsIn(argument)[0]);
  const take = (step: Step, from = operand): Origins => partsOf(from, step, template);
  if (KEEPS_VALUE.has(name)) return operand;
  if (name === 'replace' && args.length === 2 && typeof first === 'string' && typeof second === 'string')
    return operand.map((origin) =>
      origin.kind === 'need' ? { ...origin, isText: true, replaced: [first, second] } : asText(origin, name),
    );
  if (KEEPS_TEXT.has(name) || (name === 'string' && args.length === 0))
    return operand.map((origin) => asText(origin, name));
  switch (name) {
    case 'default':
      return [...operand, ...args.flat()];
    case 'then':
    case 'string':
      return args.length === 2 ? args.flat() : computed('text');
    case 'number':
      return [...take({ kind: 'number' }), ...computed('number')];
    case 'size':
    case 'length':
      return [...take({ kind: 'size' }), ...computed('number')];
    case 'date':
    case 'time':
    case 'datetime': {
      if (typeof first === 'string')
        return [...take({ kind: 'date', pattern: first, part: name }), ...computed('timestamp')];
      return computed('timestamp');
    }
    case 'word_list':
      return take({ kind: 'split', separator: ' ' });
    case 'split':
      return typeof first === 'string' ? split(operand, first, second === 'r', template) : [];
    case 'keep_before':
    case 'keep_before_last':
    case 'keep_after':
    case 'keep_after_last': {
      const pieces = typeof first === 'string' ? take({ kind: 'split', separator: first }) : [];
      return take({ kind: 'position', index: name.includes('before') ? 0 : 1 }, pieces);
    }
    case 'substring':
      if (typeof first !== 'number') return computed('text');
      return take({ kind: 'slice', from: first, to: typeof second === 'number' ? second : undefined });
    case 'first':
    case 'last':
      return itemsOf(operand, template);
    case 'chunk':
      return [{ kind: 'sequence', items: [operand] }];
    case 'keys':
      return keysOf(operand, inputs, template);
    case 'values':
      return [{ kind: 'sequence', items: [lookUp(operand, [], inputs, template)] }];
    case 'children':
      return take({ kind: 'key', name: '*' });
    case 'parent':
      return needsIn(operand)
        .flatMap((need) => parentOf(need) ?? [])
        .map((need) => ({ kind: 'need', need }));
    case 'join': {
      const [list] = operand;
      return list?.kind === 'sequence' && first === ''
        ? [{ kind: 'text', pieces: list.items }]
        : computed('text');
    }
    case 'node_name':
      return take({ kind: 'name' });
    case 'eval':
      return evaluated(operand, inputs, template);
  }
  const type = RESULT_TYPES.find(([pattern]) => pattern.test(name))?.[1];
  if (type) return computed(type);
  return BUILTINS.get(name)?.operand === 'text' && name !== 'matches' ? computed('text') : [];
}

function parentOf(need: Need | undefined): Need | undefined {
  return need?.step?.kind === 'key' ? need.whole : need?.whole && parentOf(need.whole);
}

function asText(origin: Origin, name: string): Origin {
  if (origin.kind === 'need') return { ...origin, isText: true };
  if (origin.kind !== 'constant') return origin.kind === 'text' ? origin : { kind: 'computed', type: 'text' };
  const text = String(origin.value);
  return {
    kind: 'constant',
    value: name === 'upper_case' ? text.toUpperCase() : name === 'lower_case' ? text.toLowerCase() : text,
  };
}

function split(operand: Origins, pattern: string, isRegex: boolean, template: Template): Origins {
  const separator = isRegex
    ? pattern
        .replace(/\\s[*?]/g, '')
        .replace(/\\s\+?/g, ' ')
        .replace(/^\[(\\?.).*\]\+?$/, '$1')
        .replaceAll('\\', '')
    : pattern;
  const known = constantsIn(operand).map((text): Origin => ({
    kind: 'sequence',
    items: String(text)
      .split(separator)
      .map((value) => [{ kind: 'constant', value }]),
  }));
  return [...known, ...partsOf(operand, { kind: 'split', separator }, template)];
}

/** `?eval` reads a literal, which is written like JSON, or a name that was put together. */
function evaluated(operand: Origins, inputs: Inputs, template: Template): Origins {
  // The columns of `"PET.ITEM_" + n` must be known before a render, unlike variables.
  const isMember = spellingsOf(operand).some(({ pieces }) =>
    /^(?!DynamicVariable\.)\w+\./.test(pieces[0] ?? ''),
  );
  const names = spellingsOf(isMember ? enumerated(operand) : operand).flatMap(({ pieces, holes }) => {
    if (!/^[A-Za-z_][\w\0]*(?:\.[\w\0]+)*$/.test(pieces.join('\0'))) return [];
    const [first = '', ...keys] = pieces.join('\0').split('.');
    const isVariable = first === 'DynamicVariable' && keys.length > 0;
    const unfilled = holes.values();
    const spelt = (name: string): Origins => [
      {
        kind: 'text',
        pieces: name
          .split('\0')
          .flatMap((value, index): Origins[] => [
            ...(index > 0
              ? [(unfilled.next().value ?? []).map((need): Origin => ({ kind: 'need', need }))]
              : []),
            [{ kind: 'constant', value }],
          ]),
      },
    ];
    const whole = named(isVariable, spelt((isVariable ? keys.shift() : first) ?? ''), inputs, template);
    return keys.reduce((target, key) => lookUp(target, spelt(key), inputs, template), whole);
  });
  return names.length > 0 ? names : parsed('json', operand, template);
}
