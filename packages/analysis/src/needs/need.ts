import type { ComparisonOperator } from '@rplkit/syntax';
import type { Template } from '../template/template';

export type Constant = string | number | boolean;
export type ScalarType = 'text' | 'number' | 'timestamp' | 'boolean';
export type ImpliedType = ScalarType | 'sequence' | 'hash' | 'node' | 'stylesheet';

/** How a value is tested against a constant. `case` is a `<#case>`, or a key of a hash that it looks up. */
export type Test = ComparisonOperator | 'case' | 'contains' | 'starts_with' | 'ends_with' | 'matches';

export type Replacement = readonly [from: string, to: string];

export type Fact =
  | { readonly kind: 'read' }
  /** Its absence is allowed for: by `??`, `!`, `?has_content` or an `<#attempt>`. */
  | { readonly kind: 'optional' }
  /** Unless it is firm, the use also works with other types. */
  | { readonly kind: 'type'; readonly type: ImpliedType; readonly isFirm: boolean }
  | { readonly kind: 'compared'; readonly test: Test; readonly value: Constant }
  /** It must have this value: in this case of an item, say. */
  | { readonly kind: 'is'; readonly value: string }
  /** With this value, it picks a document, a macro, or something that is in a document. */
  | { readonly kind: 'selects'; readonly value: string; readonly document: Template | undefined }
  /** It is compared with another need, or filters on it. */
  | { readonly kind: 'joined'; readonly other: Need }
  /** Its keys are the values of another need, perhaps after a `?replace`. */
  | { readonly kind: 'keyed'; readonly by: Need; readonly replaced?: Replacement }
  /** It picks an item of a list by its place, or a document or a part of another need by its name. */
  | { readonly kind: 'picks'; readonly by: 'place' | 'name' }
  /** It is a name that is partly computed, and the values of all such names are joined before they are parsed. */
  | { readonly kind: 'chunked' }
  | { readonly kind: 'called'; readonly as: 'macro' | 'function' }
  /** `address` is set when it begins an `href` or a `src`. */
  | { readonly kind: 'printed'; readonly address?: 'page' | 'image' };

/** A fact, with the template that states it. */
export type Use = Fact & { readonly template: Template };

/** A way from a value to another that is made from it. */
export type Step =
  | { readonly kind: 'key'; readonly name: string }
  | { readonly kind: 'position'; readonly index: number }
  /** Those items in which a part has that value. */
  | { readonly kind: 'case'; readonly value: string }
  /** Any item; the value under any key; the keys; the size or length; a node's name; and `?number`. */
  | { readonly kind: 'item' | 'value' | 'keys' | 'size' | 'name' | 'number' }
  /** `depth` counts the elements or brackets that the template itself puts around the text. */
  | { readonly kind: 'json' | 'xml'; readonly depth: number }
  | { readonly kind: 'date'; readonly pattern: string; readonly part: 'date' | 'time' | 'datetime' }
  | { readonly kind: 'split'; readonly separator: string }
  | { readonly kind: 'slice'; readonly from: number; readonly to: number | undefined };

/** A value that comes from outside the templates, or a part of one, with all that they do to it. */
export class Need {
  readonly uses: Use[] = [];
  private readonly byStep = new Map<string, { readonly step: Step; readonly need: Need }>();

  /** A part without a name of its own has that of the whole. */
  constructor(
    readonly name: string,
    readonly whole?: Need,
    readonly step?: Step,
  ) {}

  get parts(): { readonly step: Step; readonly need: Need }[] {
    return [...this.byStep.values()];
  }

  /** The columns of a table or a data source, the keys of a hash, or the children and attributes of a node. */
  get keys(): Map<string, Need> {
    return new Map(this.parts.flatMap(({ step, need }) => (step.kind === 'key' ? [[step.name, need]] : [])));
  }

  part(step: Step, template: Template): Need {
    const id = JSON.stringify(step);
    const known = this.byStep.get(id) ?? {
      step,
      need: new Need(step.kind === 'key' ? step.name : this.name, this, step),
    };
    this.byStep.set(id, known);
    known.need.markRead(template);
    return known.need;
  }

  markRead(template: Template): void {
    if (!this.uses.some((use) => use.kind === 'read' && use.template === template))
      this.add({ kind: 'read' }, template);
  }

  add(fact: Fact, template: Template): void {
    this.uses.push({ ...fact, template });
  }
}
