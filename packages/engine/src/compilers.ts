import { vocabulary } from '@rplkit/builtins';
import {
  compileFragment,
  type CompileSettings,
  compileTemplate,
  type FragmentKind,
  overLimit,
  type Program,
} from '@rplkit/evaluator';
import { Source } from '@rplkit/syntax';
import { programBytes } from './cache/sizes';
import { type Scratch, TextCache } from './cache/text-cache';
import type { Document } from './documents/document';
import type { EngineParts } from './engine-parts';
import { isOverBytes } from './options/limits';
import type { Budget } from './render/budget';

/** Compiles templates, and all that they include or run, with one setting of `autoEscape`. */
export class Compilers {
  /** Those with no `autoEscape`. */
  readonly plain: Compilers;
  private readonly settings: CompileSettings;
  private readonly fragments: Record<FragmentKind, TextCache<Program>>;

  constructor(
    private readonly parts: EngineParts,
    autoEscape: boolean,
    plain?: Compilers,
  ) {
    this.plain = plain ?? this;
    const { angleInterpolation, limits, observer } = parts.settings;
    const { nesting: maxNesting, numberDigits: maxDigits } = limits;
    this.settings = { vocabulary, autoEscape, angleInterpolation, maxNesting, maxDigits, observer };
    const cache = (): TextCache<Program> => new TextCache(parts.cache);
    this.fragments = { exec: cache(), interpret: cache(), eval: cache(), link: cache() };
  }

  template(name: string, text: string, path: string | undefined, budget: Budget): Program {
    this.checkSize(text, name);
    return compileTemplate(new Source(name, text), path, this.settingsWithin(budget));
  }

  included(document: Document, budget: Budget): Program {
    const slot = Number(this.settings.autoEscape);
    const known = document.programs[slot];
    if (known) return known;
    const program = (document.programs[slot] = this.template(
      document.name,
      document.text,
      document.path,
      budget,
    ));
    this.parts.documents.reweigh(document);
    return program;
  }

  fragment(text: string, kind: FragmentKind, scratch: Scratch, budget: Budget): Program {
    const cache = this.fragments[kind];
    const known = cache.find(text, scratch);
    if (known) return known;
    this.checkSize(text, 'the text to run');
    const make = (source: string): Program => compileFragment(source, kind, this.settingsWithin(budget));
    return cache.add(text, scratch, { lastingText: undefined, make, bytesOf: programBytes });
  }

  private settingsWithin(budget: Budget): CompileSettings {
    return { ...this.settings, checkBudget: () => budget.check() };
  }

  private checkSize(text: string, name: string): void {
    const { templateBytes } = this.parts.settings.limits;
    if (isOverBytes(text, templateBytes))
      throw overLimit(`The size of ${name} in bytes`, templateBytes, 'templateBytes');
  }
}
