import type { Dice } from '../dice';
import type { Topic } from '../trial';

type Kind = 'number' | 'text' | 'truth' | 'sequence';

const LEAVES: Readonly<Record<Kind, readonly string[]>> = {
  number: ['0', '1', '2', '3', '7', '10', '0.5', '2.50', '19.99', '0.005', '1234567.891', 'price', 'count'],
  text: [
    '""',
    '"a"',
    '"Ann Lee"',
    '" x,y,,z "',
    '"12"',
    '"-3.50"',
    '"Straße <&> \\"é\\""',
    '"a\\nB"',
    'name',
  ],
  truth: ['true', 'false'],
  sequence: ['[]', '[3, 1, 2]', '["b", "A", "a", "é"]', '(1..4)', '(3..1)', 'sizes'],
};

/** In a form, a capital in braces stands for an operand: Number, Text, Boolean or Sequence. */
const FORMS: Readonly<Record<Kind, readonly string[]>> = {
  number: [
    ...['+', '-', '*', '/', '%'].map((operator) => `({N} ${operator} {N})`),
    ...['round', 'floor', 'ceiling', 'int', 'c?number'].map((name) => `{N}?${name}`),
    ...['(-{N})', '({N} + {N} * {N})', '{T}?length', '{T}?number', '{S}?size', '{T}?index_of({T})'],
    ...['{T}?last_index_of({T})', '{S}?seq_index_of({N})', 'twice({N})', '{"k": {N}}.k', '(item.none!{N})'],
  ],
  text: [
    ...'trim upper_case lower_case cap_first uncap_first capitalize html xml xhtml url js_string j_string json_string rtf chop_linebreak'
      .split(' ')
      .map((name) => `{T}?${name}`),
    ...['c', 'string', 'string.currency', 'string.percent', 'string("0.00")'].map((name) => `{N}?${name}`),
    ...['({T} + {T})', '({T} + {N})', '({N} + {T})', '{B}?string', '{B}?string({T}, {T})', '{T}[0]'],
    ...['{T}?substring({N})', '{T}?substring(1, {N})', '{T}?replace({T}, {T})', '{T}?left_pad(9, {T})'],
    ...[
      '{T}?right_pad(6)',
      '{S}?first?string',
      '{S}?last?string',
      '{S}[{N}]?string',
      '({S}[9]!{T})',
      '{T}[1..2]',
    ],
  ],
  truth: [
    ...['==', '!=', 'lt', 'lte', 'gt', 'gte'].map((operator) => `({N} ${operator} {N})`),
    ...['({T} == {T})', '({T} != {T})', '({B} && {B})', '({B} || {B} && {B})', '(!{B})', '{T}?has_content'],
    ...['{T}?contains({T})', '{T}?starts_with({T})', '{T}?ends_with({T})', '{S}?seq_contains({T})'],
    ...['{S}?has_content', '{S}[{N}]??', '{N}?is_string', '{S}?is_sequence'],
  ],
  sequence: [
    '({S} + {S})',
    '{S}?reverse',
    '{S}?sort',
    '{T}?split(",")',
    '{T}?word_list',
    '[{N}, {N}]',
    '{S}[1..2]',
  ],
};

const KINDS: Readonly<Record<string, Kind>> = { N: 'number', T: 'text', B: 'truth', S: 'sequence' };

const STATEMENTS = [
  '${{N}}',
  '${{T}}',
  '#{{N}; m1M3}',
  '<#if {B}>${{T}}<#elseif {B}>${{N}}<#else>neither</#if>',
  '<#list {S} as x>${x_index}=${x}<#if x_has_next>,</#if></#list>',
  '<#switch {N}><#case 1>one<#case 2>two<#break><#default>other</#switch>',
  '<#assign count = {N}>${count}',
  '<#global name = {T}>${name}|${.globals.name}',
  '<@show a={T}; given>${given}${{N}}</@show>',
  '<#attempt>${{T}}<#recover>recovered</#attempt>',
];

const DEFINITIONS =
  '<#assign price = 49.95 count = 3 name = "zoë o\'hara" sizes = ["S", "M"] item = {"sku": 1}>' +
  '<#function twice n><#return n * 2></#function>' +
  '<#macro show a b=count><#local count = 9>${a}${b}<#nested count></#macro>';

function fill(dice: Dice, form: string, depth: number): string {
  return form.replace(/\{([NTBS])\}/g, (_, letter: string) => {
    // Now and then an operand is of the wrong kind, which both sides must treat alike.
    const kind = KINDS[dice.oneIn(40) ? dice.pick(['N', 'T', 'B', 'S']) : letter] as Kind;
    return depth === 0 || dice.oneIn(3)
      ? dice.pick(LEAVES[kind])
      : fill(dice, dice.pick(FORMS[kind]), depth - 1);
  });
}

export const expressions: Topic = {
  name: 'expressions',
  title: 'expressions, built-ins and scopes',
  count: 20_000,
  generate: (dice) => ({
    template: DEFINITIONS + dice.some(1, 2, () => fill(dice, dice.pick(STATEMENTS), 3)),
  }),
};
