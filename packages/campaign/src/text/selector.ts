import type { Tag } from './tags';

/** An element, and through it those around it. */
export interface Ancestry {
  readonly tag: Tag;
  readonly parent: Ancestry | undefined;
}

type Test = (tag: Tag) => boolean;

interface Step {
  readonly tests: Test[];
  /** Whether the next step outwards must match the very parent. */
  isChild: boolean;
}

export interface Selector {
  /** From the element itself outwards. */
  readonly steps: readonly Step[];
  readonly specificity: number;
}

/** How far out an element is looked for, so that thousands of unclosed tags take no quadratic time. */
export const MAX_REACH = 256;

const PART =
  /(\s*>\s*|\s+)|\*|([.#]?)((?:[\w\u0080-\uffff-]|\\.)+)|\[\s*([\w-]+)\s*(?:([~*^$]?=)\s*(?:"([^"]*)"|'([^']*)'|([^\]\s]*))\s*)?\]/gy;
/** Every element lies in these, though they are not kept open. */
const ROOTS = /^(?:html\s+)?(?:body\s+)?(?=[^>\s])/i;

const COMPARISONS: Readonly<Record<string, (value: string, wanted: string) => boolean>> = {
  '=': (value, wanted) => value === wanted,
  '~=': (value, wanted) => value.includes(wanted) && value.split(/\s+/).includes(wanted),
  '*=': (value, wanted) => value.includes(wanted),
  '^=': (value, wanted) => value.startsWith(wanted),
  '$=': (value, wanted) => value.endsWith(wanted),
};

/** Names, classes, ids and attributes, within one another. Nothing for one with a sibling or a pseudo-class. */
export function parseSelector(written: string): Selector | undefined {
  const text = written.trim().replace(ROOTS, '');
  let step: Step = { tests: [], isChild: false };
  const steps = [step];
  let specificity = 0;
  let length = 0;
  for (const [part, combinator, sign, name, attribute, operator, ...values] of text.matchAll(PART)) {
    length += part.length;
    if (combinator !== undefined) steps.unshift((step = { tests: [], isChild: combinator.includes('>') }));
    else if (attribute !== undefined) {
      step.tests.push(attributeTest(attribute.toLowerCase(), operator, values.join('')));
      specificity += 100;
    } else if (name !== undefined) {
      const plain = name.replace(/\\(.)/g, '$1');
      const lower = plain.toLowerCase();
      if (sign === '') step.tests.push(({ element }) => element.name === lower);
      else
        step.tests.push(sign === '.' ? attributeTest('class', '~=', plain) : attributeTest('id', '=', plain));
      specificity += sign === '' ? 1 : sign === '.' ? 100 : 10_000;
    }
  }
  return length > 0 && length === text.length ? { steps, specificity } : undefined;
}

function attributeTest(name: string, operator = '', wanted: string): Test {
  const compare = COMPARISONS[operator];
  return ({ attributes }) => {
    const value = attributes.get(name);
    return value !== undefined && (compare?.(value, wanted) ?? true);
  };
}

export function matchesTag({ steps }: Selector, tag: Tag, index = 0): boolean {
  return steps[index]?.tests.every((test) => test(tag)) ?? false;
}

/** Whether what lies around an element is as the selector asks. */
export function matchesAround(selector: Selector, parent: Ancestry | undefined, index = 1): boolean {
  const { steps } = selector;
  if (index === steps.length) return true;
  let reach = MAX_REACH;
  for (let outer = parent; outer?.parent !== undefined && reach-- > 0; outer = outer.parent) {
    if (matchesTag(selector, outer.tag, index)) {
      if (matchesAround(selector, outer.parent, index + 1)) return true;
      // What is not around this element is not around one further out either.
      if (!steps[index]?.isChild) return false;
    }
    if (steps[index - 1]?.isChild) return false;
  }
  return false;
}
