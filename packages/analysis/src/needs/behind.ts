import { childrenOf, type Expression } from '@rplkit/syntax';
import { type Node, outwardsFrom, type Place } from '../template/place';
import type { Step } from '../unit/usage';
import type { Flow } from './flow';
import type { Inputs } from './inputs';
import type { Need } from './need';
import { needsIn } from './origin';

const MOST_PLACES = 5000;

/** The needs that flow into a place; then those that decide whether it, or what flows into it, is run. */
export function needsBehind(start: Step, flow: Flow, inputs: Inputs): { values: Need[]; conditions: Need[] } {
  const found = new Set<Need>();
  const passed = new Map<Place, Step>();
  const search = (queue: Step[], next: (step: Step) => Step[]): void => {
    for (const step of queue) {
      const { place, usage } = step;
      if (passed.has(place) || passed.size > MOST_PLACES) continue;
      passed.set(place, step);
      if (place.node.type === 'Data') found.add(inputs.table(place.node.table.name));
      if (isRead(place.node)) for (const need of needsIn(flow.of(place.node, usage))) found.add(need);
      queue.push(...next(step));
    }
  };
  search([start], flowingInto);
  const values = [...found];
  search([...passed.values()].flatMap(deciding), (step) => [...flowingInto(step), ...deciding(step)]);
  return { values, conditions: [...found].slice(values.length) };
}

function isRead(node: Node): node is Expression {
  return ['Identifier', 'Member', 'Index', 'Builtin', 'Call'].includes(node.type);
}

function flowingInto({ place, usage }: Step): Step[] {
  const { node } = place;
  const blocks = new Set<Node>('body' in node && node.type !== 'Capture' ? node.body : []);
  const inside =
    node.type === 'If'
      ? node.branches.map(({ condition }) => condition)
      : node.type === 'Switch'
        ? [node.subject]
        : childrenOf(node).filter((child) => !blocks.has(child));
  const sources = node.type === 'Identifier' || node.type === 'Call' ? usage.sourcesOf(node).values : [];
  return [...inside.map((child) => ({ place: usage.template.placeOf(child), usage })), ...sources];
}

/** The conditions, loops, lookups and includes around a place. */
function deciding({ place, usage }: Step): Step[] {
  const holder = [...outwardsFrom(place.parent)].find(({ node }) =>
    ['If', 'Switch', 'List', 'Data'].includes(node.type),
  );
  return holder ? [{ place: holder, usage }] : usage.includers;
}
