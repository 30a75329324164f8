import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Excerpt, Transform, XPathReply } from '../../src/protocol';
import { Banner, Notice } from '../controls/notice';
import { post } from '../state/post';
import { counted } from '../wording';
import type { PanelProps } from './panel-props';
import { Value } from './panels';

const TYPING_MS = 200;

export function XsltPanel(props: PanelProps): VNode {
  if (props.documents.length === 0) {
    return (
      <Notice icon="source" title="No XML">
        <p>
          Each <code>xslt</code> call shows here, and you can try XPath on what <code>parsexml</code> read.
        </p>
      </Notice>
    );
  }
  return (
    <>
      <XPathTrial {...props} />
      <ul class="entries">
        {props.transforms.map((transform, index) => (
          <li key={index}>
            <TransformEntry {...transform} />
          </li>
        ))}
      </ul>
    </>
  );
}

function TransformEntry({ place, source, stylesheet, result, error, messages }: Transform): VNode {
  return (
    <>
      <header>
        <strong>xslt at {place}</strong>
      </header>
      {error !== null && (
        <Banner icon="error" tone="error">
          {error}
        </Banner>
      )}
      <XmlText title="Source" {...source} />
      <XmlText title="Stylesheet" {...stylesheet} />
      {result && <XmlText title="Result" isOpen {...result} />}
      {messages.map(({ text, place }, index) => (
        <p key={index} class="xml-text">
          xsl:message <span class="hint">{place}</span>
          <code class="value">{text}</code>
        </p>
      ))}
    </>
  );
}

interface XmlTextProps extends Excerpt {
  readonly title: string;
  readonly name?: string;
  readonly isOpen?: boolean;
}

function XmlText({ title, name, text, isCut, isOpen }: XmlTextProps): VNode {
  return (
    <details class="xml-text" open={isOpen}>
      <summary>
        {title} <span class="hint">{name}</span>
      </summary>
      <code class="value">{isCut ? `${text}…` : text}</code>
    </details>
  );
}

function XPathTrial({ documents, request, revision }: PanelProps): VNode {
  const [chosen, setChosen] = useState(0);
  const [expression, setExpression] = useState('');
  const [reply, setReply] = useState<XPathReply>();
  const document = Math.min(chosen, documents.length - 1);

  useEffect(() => {
    if (expression.trim() === '') return setReply(undefined);
    const asking = new AbortController();
    const ask = (): void =>
      void post<XPathReply>('/api/xpath', { ...request, document, expression }, asking.signal).then(
        setReply,
        ({ message }: Error) => asking.signal.aborted || setReply({ type: 'error', message }),
      );
    const timer = setTimeout(ask, TYPING_MS);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [expression, document, revision, JSON.stringify(request)]);

  return (
    <div class="panel-heading">
      <label for="xpath">
        <strong>Try XPath</strong>
      </label>
      <select
        class="text-field"
        aria-label="Document"
        value={document}
        onChange={({ currentTarget }) => setChosen(Number(currentTarget.value))}
      >
        {documents.map((name, index) => (
          <option key={index} value={index}>
            {name}
          </option>
        ))}
      </select>
      <input
        id="xpath"
        class="text-field"
        placeholder="//item[price > 20]/name"
        autocomplete="off"
        spellcheck={false}
        value={expression}
        onInput={({ currentTarget }) => setExpression(currentTarget.value)}
      />
      <div role="status">{reply && <XPathResult reply={reply} />}</div>
    </div>
  );
}

function XPathResult({ reply }: { readonly reply: XPathReply }): VNode {
  if (reply.type === 'error') {
    return (
      <Banner icon="error" tone="error">
        {reply.message}
      </Banner>
    );
  }
  if (reply.type !== 'nodes') {
    return (
      <>
        <p class="hint">A {reply.type}</p>
        <Value text={reply.text} />
      </>
    );
  }
  return (
    <>
      <p class="hint">
        {counted(reply.count, 'node')}. {reply.hint}
      </p>
      {reply.nodes.map(({ path, markup }) => (
        <div key={path} class="xml-text">
          {path}
          <Value text={markup} />
        </div>
      ))}
    </>
  );
}
