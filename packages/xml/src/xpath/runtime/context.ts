import type { XmlNode } from '../../model/node';
import { XmlError } from '../../xml-error';

const STEPS_PER_REPORT = 1024;

export interface XPathHost {
  tick(steps: number): void;
  readonly maxLength: number;
}

/** The state of one evaluation. Predicates move the focus (node, position, size) and put it back. */
export class Context<Host extends XPathHost = XPathHost> {
  position = 1;
  size = 1;
  private steps = 0;

  constructor(
    public node: XmlNode,
    readonly host: Host,
  ) {}

  /** Counts work, and tells the host in batches so that it can stop a runaway. */
  tick(steps: number): void {
    this.steps += steps;
    if (this.steps >= STEPS_PER_REPORT) this.reportSteps();
  }

  reportSteps(): void {
    const { steps } = this;
    this.steps = 0;
    this.host.tick(steps);
  }

  /** Hears of a result that is Java's and not the specification's. XSLT makes a warning of it. */
  noteDeparture?(description: string): void;

  /** Counts the work of reading a text once. */
  charge(text: string): string {
    this.tick(1 + (text.length >> 4));
    return text;
  }

  /** Call before building a string of this length. */
  checkLength(length: number): void {
    const { maxLength } = this.host;
    if (length > maxLength) {
      throw new XmlError(
        'limit',
        `A string grew past the limit of ${maxLength} characters (limits.outputBytes).`,
      );
    }
  }
}
