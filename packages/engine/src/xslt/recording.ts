import type { XmlWork, XsltCall } from '@rplkit/evaluator';
import type { XmlNode, XmlWarning } from '@rplkit/xml';
import type { Clock, Hit } from '@rplkit/xslt';
import { textBytes } from '../cache/sizes';
import { resolvePath } from '../documents/paths';
import type { Trees } from './trees';
import type { XmlContext } from './xml-context';

const BYTES_PER_NOTE = 200;
const MOST_MESSAGES = 1000;

/** What some XSLT work read and said: enough to tell whether its outcome still holds, and to say it all again. */
export class Provenance {
  /** By full path, the version of the document that was read. */
  readonly versions = new Map<string, number>();
  /** One for each place, as that is all that a render reports. */
  readonly warnings = new Map<string, XmlWarning>();
  /** Every `xsl:message`, in order. */
  readonly messages: XmlWarning[] = [];
  /** How often each observed branch was taken. */
  readonly hits = new Map<Hit, number>();
  /** Set when the work read the clock. */
  clock: Clock | undefined = undefined;
  isRandom = false;

  get bytes(): number {
    const texts = new Set(
      [...this.warnings.values(), ...this.messages].flatMap(({ description, place }) => [
        description,
        place?.text ?? '',
      ]),
    );
    return [...this.versions.keys(), ...texts].reduce(
      (sum, text) => sum + BYTES_PER_NOTE + textBytes(text),
      (this.messages.length + this.hits.size) * BYTES_PER_NOTE,
    );
  }

  holds(context: XmlContext, { zone }: XsltCall): boolean {
    const { clock } = this;
    const { documents } = context;
    if (this.isRandom || (clock && (clock.time !== context.now() || clock.zone.id !== zone.id))) return false;
    for (const [path, version] of this.versions) if (documents.read(path).version !== version) return false;
    return true;
  }

  replay(work: XmlWork): void {
    for (const warning of this.warnings.values()) work.warn(warning);
    for (const [hit, count] of this.hits) for (let left = count; left > 0; left--) hit();
  }
}

/** Serves XSLT work its documents and passes its warnings on, noting both. */
export class Recording implements XsltCall {
  readonly provenance = new Provenance();
  readonly trees: XmlNode[] = [];

  constructor(
    private readonly parser: Trees,
    private readonly context: XmlContext,
    private readonly work: XsltCall,
  ) {}

  get zone(): XsltCall['zone'] {
    return this.work.zone;
  }

  place(): ReturnType<XsltCall['place']> {
    return this.work.place();
  }

  clock(): Clock {
    return (this.provenance.clock ??= { time: this.context.now(), zone: this.zone });
  }

  random(): number {
    this.provenance.isRandom = true;
    return this.context.random();
  }

  take(hit: Hit): void {
    const { hits } = this.provenance;
    hits.set(hit, (hits.get(hit) ?? 0) + 1);
    hit();
  }

  readText(path: string): string {
    const fullPath = resolvePath(path);
    const { documents } = this.context;
    this.provenance.versions.set(fullPath, documents.read(fullPath).version);
    return documents.get(fullPath).text;
  }

  readTree(path: string): XmlNode {
    const tree = this.parser.parse(this.readText(path), this.context, this);
    this.trees.push(tree);
    return tree;
  }

  warn(warning: XmlWarning): void {
    const { code, place } = warning;
    const { messages } = this.provenance;
    if (code === 'xsl-message' && messages.length < MOST_MESSAGES) messages.push(warning);
    const key = `${code} ${place?.document}:${place?.line}:${place?.column}`;
    if (!this.provenance.warnings.has(key)) this.provenance.warnings.set(key, warning);
    this.work.warn(warning);
  }

  tick(steps: number): void {
    this.work.tick(steps);
  }

  /** Takes on the provenance of earlier work that this work builds on. */
  inherit(earlier: Provenance): void {
    for (const [path, version] of earlier.versions) this.provenance.versions.set(path, version);
    earlier.replay(this);
  }
}
