import { diagnose, RplError, type Source, type Span } from '@rplkit/engine';
import { type Document, isMap, isNode, isScalar, isSeq, parseDocument, type YAMLError } from 'yaml';

export type KeyPath = readonly PropertyKey[];

/** Whether the unquoted scalar `written` at `path` keeps the type that YAML gives it. */
type IsTyped = (path: KeyPath, written: string) => boolean;

const QUOTE_IT = "Put the value in 'single quotes'.";
/** Web pages indent with no-break spaces, which look right and make YAML read something else. */
const PASTED_SPACE = /^ *(?:\w+:)?\u00A0/m;
const UNQUOTED_TEXT_FAULTS = new Set([
  'BLOCK_AS_IMPLICIT_KEY',
  'BAD_SCALAR_START',
  'UNEXPECTED_TOKEN',
  'MISSING_CHAR',
  'BAD_DQ_ESCAPE',
  'TAG_RESOLVE_FAILED',
]);

/** A parsed YAML file that can point at its own keys and values. */
export class YamlFile {
  private readonly document: Document;

  constructor(readonly source: Source) {
    // Old Mac line ends are replaced one for one, so that offsets hold.
    this.document = parseDocument(source.text.replace(/\r(?!\n)/g, '\n'), { prettyErrors: false });
    const [fault] = [...this.document.errors, ...this.document.warnings];
    if (fault) throw this.errorAt({ start: fault.pos[0], end: fault.pos[1] }, describeFault(fault));
  }

  /** Scalars are text, exactly as written, except where `isTyped` says otherwise. */
  read(isTyped: IsTyped): unknown {
    this.keepAsWritten(this.document.contents, [], isTyped);
    try {
      return this.document.toJS();
    } catch (error) {
      if (!(error instanceof ReferenceError)) throw error;
      throw this.error([], `${error.message}. If it is text that starts with *, put it in 'single quotes'.`);
    }
  }

  /** The value's place, or that of the nearest key above it that is there. */
  valueSpan(path: KeyPath): Span {
    const span = spanOf(this.document.getIn(path, true));
    return span && span.end > span.start ? span : this.keySpan(path);
  }

  keySpan(path: KeyPath): Span {
    if (path.length === 0) return { start: 0, end: 1 };
    const parent: unknown = this.document.getIn(path.slice(0, -1), true);
    const pair = isMap(parent) && parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1));
    const item = isSeq(parent) && parent.items[Number(path.at(-1))];
    return spanOf(pair ? pair.key : item) ?? this.keySpan(path.slice(0, -1));
  }

  error(path: KeyPath, description: string): RplError {
    return this.errorAt(this.valueSpan(path), description);
  }

  keyError(path: KeyPath, description: string): RplError {
    return this.errorAt(this.keySpan(path), description);
  }

  private errorAt(span: Span, description: string): RplError {
    const pasted = PASTED_SPACE.exec(this.source.text);
    const line = pasted && this.source.positionAt(pasted.index).line;
    const hint = line ? ` Line ${line} has a no-break space (U+00A0) where YAML needs a plain one.` : '';
    return new RplError(diagnose('config', description + hint, this.source, span));
  }

  private keepAsWritten(node: unknown, path: KeyPath, isTyped: IsTyped): void {
    if (isSeq(node)) {
      node.items.forEach((item, index) => this.keepAsWritten(item, [...path, index], isTyped));
    } else if (isMap(node)) {
      for (const { key, value } of node.items) {
        if (!isScalar(key)) throw this.error(path, `YAML reads this as keys and values. ${QUOTE_IT}`);
        key.value = key.source ?? key.value;
        this.keepAsWritten(value, [...path, String(key.value)], isTyped);
      }
    } else if (isScalar(node) && node.type === 'PLAIN' && !isTyped(path, node.source ?? '')) {
      this.refuseCutText(node.range?.[1] ?? 0);
      node.value = node.source === '' ? null : node.source;
    }
  }

  // `subject: Our #1 offer` and `COLOUR: #ff0000` are valid YAML that silently loses text.
  private refuseCutText(end: number): void {
    const comment = /[ \t]*#[^\s#]/y;
    comment.lastIndex = end;
    if (!comment.test(this.source.text)) return;
    const description = `YAML reads # and all after it as a comment. ${QUOTE_IT} For a comment, put a space after the #.`;
    throw this.errorAt({ start: comment.lastIndex - 2, end: comment.lastIndex - 1 }, description);
  }
}

function spanOf(node: unknown): Span | undefined {
  return isNode(node) && node.range ? { start: node.range[0], end: node.range[1] } : undefined;
}

function describeFault({ code, message }: YAMLError): string {
  if (code === 'DUPLICATE_KEY') return 'This key is given twice.';
  if (code === 'MULTIPLE_DOCS') return 'A second YAML document starts here. The file must hold only one.';
  const hint = UNQUOTED_TEXT_FAULTS.has(code)
    ? " Check the indentation. Text that holds a colon or braces, or starts with a sign, goes in 'single quotes'."
    : '';
  return `This is not valid YAML. ${message.replace(/\.$/, '')}.${hint}`;
}
