import type { Items, List, Wrapper } from '@rplkit/syntax';
import type { Compiler } from '../compile/compiler';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { reject, toEntries, toValue } from '../values/convert';
import { asHash } from '../values/hash';
import { asSequence, sequenceOf } from '../values/sequence';
import type { Value } from '../values/value';
import { compileLoop, type Listing } from './loop';

export function compileList(node: List, compiler: Compiler): Execute {
  if (node.variables.length === 0) return compileListAroundItems(node, compiler);
  const source = compiler.expression(node.source);
  const list = node.variables.length === 2 ? listEntries : listItems;
  return compileLoop(node, node.variables, (frame) => list(source.evaluate(frame), frame, source), compiler);
}

function compileListAroundItems(node: List, compiler: Compiler): Execute {
  const source = compiler.expression(node.source);
  const outerSlot = compiler.itemsSlot;
  const slot = (compiler.itemsSlot = compiler.scope.nextSlot);
  const body = compiler.within(compiler.scope.with(['']), () => compiler.block(node.body));
  compiler.itemsSlot = outerSlot;
  const otherwise = compiler.block(node.otherwise ?? []);
  return (frame) => {
    const value = (frame.slots[slot] = toValue(source.evaluate(frame), frame, source));
    const list = asSequence(value) || !asHash(value) ? listItems : listEntries;
    return list(value, frame, source).items.length === 0 ? otherwise(frame) : body(frame);
  };
}

export function compileItems(node: Items, compiler: Compiler): Execute {
  const site = compiler.site(node);
  const slot = compiler.itemsSlot;
  const list = node.variables.length === 2 ? listEntries : listItems;
  const listingOf = (frame: Frame): Listing => {
    const source = frame.slots[slot];
    if (source === undefined)
      throw site.error('directive', '<#items> can run only once in its <#list>.', frame);
    const listing = list(source, frame, site);
    frame.slots[slot] = undefined;
    return listing;
  };
  return compileLoop(node, node.variables, listingOf, compiler);
}

export function compileSep(node: Wrapper<'Sep'>, compiler: Compiler): Execute {
  const loop = compiler.scope.findLoop();
  if (!loop)
    throw compiler.error(
      node,
      'syntax',
      '<#sep> must be inside a <#list> or <#items> that has a loop variable.',
    );
  const body = compiler.block(node.body);
  return (frame) => (frame.slots[loop.hasNext] ? body(frame) : Signal.Next);
}

function listItems(value: Value | undefined, frame: Frame, site: Site): Listing {
  const items = asSequence(value);
  if (items) return { items };
  if (!asHash(value)) reject('a sequence', value, frame, site);
  throw site.error(
    'type',
    `Expected a sequence, but ${site.quote()} is a hash. List its ?keys or its ?values.`,
    frame,
  );
}

function listEntries(value: Value | undefined, frame: Frame, site: Site): Listing {
  const entries = site.guard(frame, () => toEntries(value, frame, site));
  return {
    items: sequenceOf(entries.map(([key]) => key)),
    values: sequenceOf(entries.map(([, item]) => item)),
  };
}
