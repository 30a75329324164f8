import { type Fragment, TreeBuilder, type XmlNode } from '@rplkit/xml';
import type { Run } from '../runtime/run';
import { COPIED, type LiteralNamespaces, type Output } from './output';
import { ESCAPING_OFF, ESCAPING_ON, ResultWriter } from './result-writer';
import { checkNodeCount } from './size-limits';
import { TextBuffer } from './text-collector';

type Event = (output: Output) => void;

const ALWAYS = (): boolean => true;

/**
 * A result tree fragment, kept as the events that made it: most are only copied or read as text, and a copy must
 * keep `disable-output-escaping`. It becomes nodes only for `exsl:node-set`.
 */
export class ResultFragment implements Fragment {
  static readonly EMPTY = new ResultFragment('', []);
  private root: XmlNode | undefined = undefined;

  /** A fragment of plain text has no events. */
  constructor(
    readonly text: string,
    private readonly events: readonly Event[],
    readonly isTrue: () => boolean = ALWAYS,
  ) {}

  withTruth(isTrue: () => boolean): ResultFragment {
    return new ResultFragment(this.text, this.events, isTrue);
  }

  copyTo(output: Output, run: Run): void {
    run.tick(this.events.length + (this.text.length >> 4));
    if (this.events.length === 0) output.text(this.text);
    for (const event of this.events) event(output);
  }

  toDocument(run: Run): XmlNode {
    if (!this.root) {
      const builder = new FragmentBuilder();
      this.copyTo(new ResultWriter(builder), run);
      this.root = builder.finish();
    }
    return this.root;
  }
}

/** As in the JDK, unescaped text stands between two instructions, so whatever copies them keeps it unescaped. */
class FragmentBuilder extends TreeBuilder {
  override rawText(text: string): void {
    this.processingInstruction(ESCAPING_OFF, '');
    this.text(text);
    this.processingInstruction(ESCAPING_ON, '');
  }
}

const END_ELEMENT: Event = (output) => output.endElement();

export class FragmentRecorder implements Output {
  isInStartTag = false;
  private readonly buffer: TextBuffer;
  private readonly events: Event[] = [];
  private nodeCount = 0;
  private hasDefaultNamespace = false;
  /** Of the values that are no part of the fragment's text. */
  private hiddenLength = 0;

  constructor(private readonly run: Run) {
    this.buffer = new TextBuffer(run);
  }

  finish(): ResultFragment {
    return new ResultFragment(this.buffer.toString(), this.events);
  }

  startElement(name: string, namespaceUri: string, namespaces?: LiteralNamespaces): void {
    // In a copy, the JDK always declares namespaces first.
    this.hasDefaultNamespace ||= namespaceUri !== '' && !name.includes(':');
    const isCopy = namespaces?.isCopy === true || !this.hasDefaultNamespace;
    const copied = { declarations: (namespaces ?? COPIED).declarations, followAttributes: false, isCopy };
    this.record((output) => output.startElement(name, namespaceUri, copied), true);
  }

  namespace(prefix: string, uri: string): void {
    this.record((output) => output.namespace(prefix, uri), true);
  }

  attribute(name: string, namespaceUri: string, value: string): void {
    this.run.checkLength((this.hiddenLength += value.length));
    this.record((output) => output.attribute(name, namespaceUri, value), true);
  }

  endElement(): void {
    this.events.push(END_ELEMENT);
    this.isInStartTag = false;
  }

  text(text: string): void {
    if (text === '') return;
    if (this.events.length > 0) this.record((output) => output.text(text));
    this.buffer.add(text);
  }

  rawText(text: string): void {
    if (text === '') return;
    this.record((output) => output.rawText(text));
    this.buffer.add(text);
  }

  comment(text: string): void {
    this.run.checkLength((this.hiddenLength += text.length));
    this.record((output) => output.comment(text));
  }

  processingInstruction(target: string, data: string): void {
    this.run.checkLength((this.hiddenLength += data.length));
    this.record((output) => output.processingInstruction(target, data));
  }

  private record(event: Event, isInStartTag = false): void {
    checkNodeCount(++this.nodeCount, this.run.host);
    if (this.events.length === 0) {
      const leading = this.buffer.toString();
      if (leading !== '') this.events.push((output) => output.text(leading));
    }
    this.events.push(event);
    this.isInStartTag = isInStartTag;
  }
}
