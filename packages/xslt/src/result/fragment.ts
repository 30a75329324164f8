import { type Fragment, TreeBuilder, type XmlNode } from '@rplkit/xml';
import { isWhiteSpace } from '../reading/white-space';
import type { Run } from '../runtime/run';
import { copyTree } from './copy-nodes';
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
    if (this.root) return this.root;
    const builder = new FragmentBuilder();
    this.copyTo(new ResultWriter(builder), run);
    const built = builder.finish();
    if (builder.hasRawText && built.children.every(isTextOrSwitch)) return (this.root = this.toOneText(run));
    // The JDK applies xsl:strip-space to these trees too.
    return (this.root = run.sources.principal(built, run.host));
  }

  /** In the JDK, a fragment without elements is one text node, which remembers what is not to be escaped. */
  private toOneText(run: Run): XmlNode {
    const builder = new TreeBuilder();
    builder.text(this.text);
    const root = builder.finish();
    (run.unescapedTrees ??= new Map()).set(root.tree, () => this.copyTo(run.out, run));
    return root;
  }
}

/** As in the JDK, unescaped text stands between two instructions, so whatever copies them keeps it unescaped. */
class FragmentBuilder extends TreeBuilder {
  hasRawText = false;

  override rawText(text: string): void {
    this.hasRawText = true;
    this.processingInstruction(ESCAPING_OFF, '');
    this.text(text);
    this.processingInstruction(ESCAPING_ON, '');
  }
}

function isTextOrSwitch({ kind, name }: XmlNode): boolean {
  return kind === 'text' || name === ESCAPING_OFF || name === ESCAPING_ON;
}

const END_ELEMENT: Event = (output) => output.endElement();

export class FragmentRecorder implements Output {
  isInStartTag = false;
  private readonly buffer: TextBuffer;
  private readonly events: Event[] = [];
  private nodeCount = 0;
  private mayLoseSpace = false;
  private hasDefaultNamespace = false;
  /** Of the values that are no part of the fragment's text. */
  private hiddenLength = 0;

  constructor(private readonly run: Run) {
    this.buffer = new TextBuffer(run);
  }

  finish(): ResultFragment {
    const fragment = this.asRecorded();
    if (!this.mayLoseSpace) return fragment;
    const { run } = this;
    const recorder = new FragmentRecorder(run);
    run.divertOutput(recorder);
    copyTree(fragment.toDocument(run), run);
    run.restoreOutput();
    const stripped = recorder.asRecorded();
    if (stripped.text === fragment.text) return fragment;
    run.noteDeparture(
      'As in the JDK, xsl:strip-space also takes white space out of the elements in this variable.',
    );
    return stripped;
  }

  private asRecorded(): ResultFragment {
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
    if (this.events.length > 0) {
      this.mayLoseSpace ||= this.run.sources.spaceRules.length > 0 && isWhiteSpace(text);
      this.record((output) => output.text(text));
    }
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
