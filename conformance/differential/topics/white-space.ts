import type { Dice } from '../dice';
import type { Topic } from '../trial';

const GAPS = ['', '', ' ', '  ', '\t', '\n', '\n', '\n  ', '  \n', '\r\n', '\n\n'];
const PIECES = [
  'a',
  'b c',
  '${1}',
  '<#-- note -->',
  '<#assign x = 1>',
  '<@m/>',
  '<#t>',
  '<#lt>',
  '<#rt>',
  '<#nt>',
];
const BLOCKS = [
  ['<#if true>', '</#if>'],
  ['<#if false>', '<#else>', '</#if>'],
  ['<#list [1, 2] as i>', '</#list>'],
  ['<#compress>', '</#compress>'],
  ['<#assign y>', '</#assign>${y}'],
  ['<@m>', '</@m>'],
  ['<#attempt>', '<#recover>', '</#attempt>'],
  ['<#escape v as v?html>', '</#escape>'],
];

function layout(dice: Dice, depth: number): string {
  const block = (): string => dice.pick(BLOCKS).reduce((text, tag) => text + layout(dice, depth - 1) + tag);
  const piece = (): string => (depth > 0 && dice.oneIn(3) ? block() : dice.pick(PIECES));
  return dice.some(0, 4, () => dice.pick(GAPS) + piece()) + dice.pick(GAPS);
}

export const whiteSpace: Topic = {
  name: 'white-space',
  title: 'white-space layouts',
  count: 10_000,
  generate: (dice) => ({ template: `${layout(dice, 2)}<#macro m>${dice.pick(GAPS)}m<#nested></#macro>` }),
};
