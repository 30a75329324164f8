import type { Diagnostic } from '@rplkit/syntax';
import type { Host, RenderLimits } from '../host';
import type { VisitState } from '../nodes/visitor';
import { Output } from '../output/output';
import { overLimit } from '../problem';
import type { ConvertedDocuments } from '../values/adopt';
import type { Value } from '../values/value';
import type { Journal } from '../waiting/journal';
import type { Frame } from './frame';
import { findVariable } from './variables';
import { Namespace } from './namespace';
import type { RplVariable } from './rpl-variable';
import { Settings } from './settings';
import type { Site } from './site';

const STEPS_BETWEEN_CHECKS = 1000;
/** Once a render holds a huge value, any step may take a large part of a second, or of the heap. */
const STEPS_BETWEEN_WARY_CHECKS = 16;
const HUGE_TEXT = 1 << 18;
const HUGE_STEP = HUGE_TEXT >> 4;
const MOST_WARNINGS = 1000;
const NO_VARIABLES: readonly RplVariable[] = [];

/** A key that a hash lacked, kept in case an error needs to suggest another. */
export interface Miss {
  readonly site: Site;
  readonly container: Value;
  readonly key: string;
}

/** All that one render changes. Nothing of it outlives the render. */
export class Render {
  readonly limits: RenderLimits;
  settings: Settings;
  readonly main = new Namespace();
  globals = new Map<string, Value>();
  readonly warnings: Diagnostic[] = [];
  output = new Output();
  /** By full path. */
  imports: Map<string, Namespace> | undefined = undefined;
  /** `.error`, inside `<#recover>`. */
  recovering: string | undefined = undefined;
  visiting: VisitState | undefined = undefined;
  lastMiss: Miss | undefined = undefined;
  lastUnknownName: string | undefined = undefined;
  /** The dynamic variables whose runs led to this one, outermost first. */
  openVariables = NO_VARIABLES;
  /** Whether what is printed or read now becomes part of a link's address. */
  inAddress = false;
  hasReadNullDate = false;
  /** Kept here while the render waits. */
  convertedDocuments: ConvertedDocuments = undefined;
  private warned: Map<object, Map<string, Diagnostic>> | undefined = undefined;
  private stepsBetweenChecks = STEPS_BETWEEN_CHECKS;
  private stepsLeft = STEPS_BETWEEN_CHECKS;

  constructor(
    readonly data: object,
    readonly host: Host,
    /** With one, the render can go on from where it had to wait. */
    readonly journal?: Journal,
  ) {
    const { limits, locale, timeZone } = host.options;
    this.limits = limits;
    this.settings = new Settings(locale, timeZone);
  }

  /** Counts work, and now and then checks the limits that no single step can check. */
  tick(steps: number): void {
    if ((this.stepsLeft -= steps) < 0) this.checkLimits();
  }

  /** Call before building a sequence of `count` items, of which `added` are new. */
  reserveItems(count: number, added = count): void {
    const { sequenceItems } = this.limits;
    if (count > sequenceItems)
      throw overLimit(`A sequence of ${count} items`, sequenceItems, 'sequenceItems');
    this.tick(added >> 1);
  }

  /** Call before building a string of `length` characters. */
  reserveText(length: number): void {
    const { outputBytes } = this.limits;
    if (length > outputBytes) throw overLimit(`A string of ${length} characters`, outputBytes, 'outputBytes');
    if (length > HUGE_TEXT && this.stepsBetweenChecks === STEPS_BETWEEN_CHECKS) this.tick(length);
  }

  /** For code that the variables' own module imports, and that so cannot import it. */
  findVariable(name: string, frame: Frame, site: Site): Value | undefined {
    return findVariable(name, frame, site);
  }

  /** `variables` are those of a namespace, or the globals. */
  setVariable(variables: Map<string, Value>, name: string, value: Value): void {
    this.journal?.recordVariable(variables, name);
    variables.set(name, value);
  }

  checkOutput(): void {
    const { outputBytes } = this.limits;
    if (this.output.size > outputBytes) throw overLimit('The output', outputBytes, 'outputBytes');
  }

  /** Sends what is printed from now on elsewhere, and gives the output to put back. */
  divertOutput(target = new Output()): Output {
    const { output } = this;
    this.output = target;
    return output;
  }

  /** Puts an output back, and gives what was printed meanwhile. */
  restoreOutput(output: Output): Output {
    const diverted = this.output;
    this.output = output;
    return diverted;
  }

  hasWarned(owner: object, key: string): boolean {
    return this.warnings.length >= MOST_WARNINGS || (this.warned?.get(owner)?.has(key) ?? false);
  }

  addWarning(owner: object, key: string, warning: Diagnostic): void {
    this.warned ??= new Map();
    if (!this.warned.get(owner)?.set(key, warning)) this.warned.set(owner, new Map([[key, warning]]));
    this.warnings.push(warning);
  }

  takeWarningsOf(other: Render): void {
    if (!other.warned) return;
    for (const [source, warnings] of other.warned) {
      const owner = source === other ? this : source;
      for (const [key, warning] of warnings)
        if (!this.hasWarned(owner, key)) this.addWarning(owner, key, warning);
    }
  }

  enterAddress(): void {
    this.inAddress = true;
    this.settings.presetForAddress();
  }

  private checkLimits(): void {
    if (this.stepsLeft < -HUGE_STEP) this.stepsBetweenChecks = STEPS_BETWEEN_WARY_CHECKS;
    this.stepsLeft = this.stepsBetweenChecks;
    this.checkOutput();
    this.output.pack();
    this.host.checkBudget();
  }
}
