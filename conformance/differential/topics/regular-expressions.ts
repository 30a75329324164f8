import type { Dice } from '../dice';
import type { Topic } from '../trial';

const ATOMS =
  String.raw`a b B 1 é - @ \. . \d \D \w \W \s \S [ab] [^a] [a-z] [\d.] [a-z&&[^b]] \p{L} \p{Lu} \p{Alpha} \p{Punct} \Qa.\E \x41 \n \h`.split(
    ' ',
  );
const ANCHORS = String.raw`^ $ \b \B \A \z \Z \1`.split(' ');
const REPEATS = ['', '', '', '', '*', '+', '?', '{2}', '{1,2}', '*?', '+?', '*+', '++'];
const GROUPS = ['(', '(', '(?:', '(?i:', '(?=', '(?!', '(?<=', '(?<!', '(?>'];
const USES = [
  '${text?matches(pattern, flags)?string}',
  '<#list text?matches(pattern, flags) as match>[${match}]</#list>',
  '${text?replace(pattern, "<$0>", "r" + flags)}',
  '${text?replace("(" + pattern + ")", "$1$1", "rf" + flags)}',
  '<#list text?split(pattern, "r" + flags) as piece>[${piece}]</#list>',
];

function patternOf(dice: Dice, depth: number): string {
  const atom = (): string =>
    depth > 0 && dice.oneIn(4) ? `${dice.pick(GROUPS)}${patternOf(dice, depth - 1)})` : dice.pick(ATOMS);
  const term = (): string => (dice.oneIn(8) ? dice.pick(ANCHORS) : atom() + dice.pick(REPEATS));
  return dice.some(1, dice.oneIn(4) ? 2 : 1, () => dice.some(1, 3, term), '|');
}

export const regularExpressions: Topic = {
  name: 'regular-expressions',
  title: 'regular expressions',
  count: 10_000,
  generate: (dice) => ({
    template: dice.pick(USES),
    data: {
      pattern: patternOf(dice, 2),
      text: dice.some(0, 9, () => dice.pick([...'aaabbAB11éÉ-@. \n'])),
      flags: dice.pick(['', '', 'i', 'm', 's']),
    },
  }),
};
