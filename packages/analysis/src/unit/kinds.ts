import type { Column } from '@rplkit/campaign';
import type { Binary, Builtin, Expression } from '@rplkit/syntax';
import { keyAccessOf } from '../template/access';
import type { Fields } from './known-data';
import type { Usage } from './usage';

/** What a value is. `column` is set when it is one of the data's, unchanged. */
export interface Kind {
  readonly type: 'string' | 'number' | 'boolean' | 'date' | 'sequence' | 'hash';
  readonly column?: Column;
}

const MOST_STEPS = 200;
const COLUMN_TYPES = { text: 'string', number: 'number', timestamp: 'date' } as const;

/** What built-ins, with their `?`, and methods give. Those that give several things at once are left out. */
const RESULTS: readonly [RegExp, Kind['type']][] = [
  [/^\?(is_\w+|isnull|has_content|exists|(seq_)?contains|(starts|ends)_with|boolean)$|^exists$/, 'boolean'],
  [/^\?(number|length|size|int|round|floor|ceiling|abs|(seq_)?(last_)?index_of)$|^(avg|rand)$/, 'number'],
  [
    /^\?(c|trim|(lower|upper)_case|capitalize|(un)?cap_first|x?html|xml|replace|substring|(left|right)_pad|join|exec|base64|hex|js(on)?_string)$/,
    'string',
  ],
  [/^(load|xslt|clickthrough|form|messagedigest)$/, 'string'],
  [/^\?(split|word_list)$/, 'sequence'],
  [/^(day|hour|month)add$/, 'date'],
];

/** The type that an expression has whenever it has a value, if that can be told. */
export function kindOfValue(
  node: Expression,
  usage: Usage,
  budget = { steps: MOST_STEPS },
): Kind | undefined {
  if (budget.steps-- <= 0) return undefined;
  switch (node.type) {
    case 'StringLiteral':
    case 'StringTemplate':
      return { type: 'string' };
    case 'NumberLiteral':
      return { type: 'number' };
    case 'BooleanLiteral':
    case 'Exists':
      return { type: 'boolean' };
    case 'SequenceLiteral':
    case 'Range':
      return { type: 'sequence' };
    case 'HashLiteral':
      return { type: 'hash' };
    case 'Unary':
      return { type: node.operator === '!' ? 'boolean' : 'number' };
    case 'SpecialVariable':
      return node.name === 'now' || node.name === 'today' ? { type: 'date' } : undefined;
    case 'Parentheses':
      return kindOfValue(node.inner, usage, budget);
    case 'Default':
      return (
        node.fallback && common([node.operand, node.fallback].map((it) => kindOfValue(it, usage, budget)))
      );
    case 'Binary':
      return kindOfOperation(node, usage, budget);
    case 'Builtin':
      return kindOfBuiltin(node);
    case 'Call': {
      const { callee } = node;
      const isMethod =
        callee.type === 'Identifier' && !usage.isVariable(callee.name, usage.template.placeOf(node));
      return isMethod ? resultOf(callee.name) : undefined;
    }
    case 'Identifier':
      return kindOfName(node, node.name, usage, budget);
    case 'Member':
    case 'Index': {
      const access = keyAccessOf(node);
      return access && kindOfField(usage.fieldsOf(access.target, usage.template.placeOf(node)), access.key);
    }
  }
}

function kindOfName(
  node: Expression,
  name: string,
  usage: Usage,
  budget: { steps: number },
): Kind | undefined {
  const place = usage.template.placeOf(node);
  const binding = usage.binding(name, place);
  if (binding) return undefined;
  const { definitions, isAssigned } = usage.reaching(place);
  if (definitions.length > budget.steps) return undefined;
  const kinds = definitions.map(({ value, place: { node: directive }, usage: home }): Kind | undefined =>
    directive.type === 'Capture' ? { type: 'string' } : value && kindOfValue(value, home, budget),
  );
  if (!isAssigned)
    kinds.push(
      kindOfField(
        usage.data?.topLevel.find((fields) => fields.get(name)),
        name,
      ),
    );
  return common(kinds);
}

function kindOfField(fields: Fields | undefined, name: string): Kind | undefined {
  const column = fields?.hasFixedTypes ? fields.get(name) : undefined;
  return column && { type: COLUMN_TYPES[column.type], column };
}

function kindOfOperation(
  { operator, left, right }: Binary,
  usage: Usage,
  budget: { steps: number },
): Kind | undefined {
  if (operator !== '+') return { type: '-*/%'.includes(operator) ? 'number' : 'boolean' };
  const last = kindOfValue(right, usage, budget)?.type;
  const first = last === 'string' ? last : kindOfValue(left, usage, budget)?.type;
  if (first === 'string') return { type: 'string' };
  return first && first === last && first !== 'date' && first !== 'boolean' ? { type: first } : undefined;
}

function kindOfBuiltin({ name: { name }, args }: Builtin): Kind | undefined {
  if (name === 'string') return args && { type: 'string' };
  if (/^(date|time|datetime)$/.test(name)) return args && { type: 'date' };
  // Without its arguments, it is a method to call later.
  if (!args && /contains|_with|index_of|replace|substring|_pad|join|split/.test(name)) return undefined;
  return resultOf(`?${name}`);
}

function resultOf(name: string): Kind | undefined {
  const type = RESULTS.find(([names]) => names.test(name))?.[1];
  return type && { type };
}

function common(kinds: readonly (Kind | undefined)[]): Kind | undefined {
  const [first] = kinds;
  return first && kinds.every((kind) => kind?.type === first.type) ? first : undefined;
}
