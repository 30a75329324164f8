import type { VNode } from 'preact';
import type { Report } from '../../src/protocol';
import { Notice } from '../controls/notice';
import { ProblemCard } from '../controls/problem-card';
import { counted } from '../wording';

export function Problems({ problems }: Report): VNode {
  if (problems.length === 0) {
    return (
      <Notice icon="fine" tone="fine" title="No problems">
        <p>
          This render gave no warning, and <code>rpl check</code> finds nothing in any branch.
        </p>
      </Notice>
    );
  }
  return (
    <ul class="entries">
      {problems.map((problem, index) => (
        <li key={index}>
          <ProblemCard problem={problem} />
        </li>
      ))}
    </ul>
  );
}

export function Variables({ variables }: Report): VNode {
  if (variables.length === 0) {
    return (
      <Notice icon="source" title="No variables">
        <p>
          What <code>{'<#assign>'}</code> and <code>{'<#global>'}</code> hold at the end of the render shows
          here.
        </p>
      </Notice>
    );
  }
  return (
    <ul class="entries">
      {variables.map(({ name, scope, value }) => (
        <li key={`${scope} ${name}`}>
          <header>
            <strong>{name}</strong>
            {scope === 'global' && <span class="pill plain">global</span>}
          </header>
          <Value text={value} />
        </li>
      ))}
    </ul>
  );
}

export function Lookups({ lookups }: Report): VNode {
  if (lookups.length === 0) {
    return (
      <Notice icon="table" title="No lookups">
        <p>
          Each <code>{'<#data>'}</code> shows here, with its filter and the number of rows it found.
        </p>
      </Notice>
    );
  }
  return (
    <ul class="entries">
      {lookups.map(({ table, filter, rows, times }, index) => (
        <li key={index}>
          <header>
            <strong>{table}</strong>
            {times > 1 && <span class="hint">asked {times} times</span>}
            <span class={`pill ${rows === 0 ? 'warning' : 'plain'}`}>{counted(rows, 'row')}</span>
          </header>
          <Value text={filter || 'no filter'} />
        </li>
      ))}
    </ul>
  );
}

export function Links({ links }: Report): VNode {
  if (links.length === 0) {
    return (
      <Notice icon="link" title="No links">
        <p>The mail’s links show here, with the address that each leads to.</p>
      </Notice>
    );
  }
  return (
    <ul class="entries">
      {links.map(({ url, label, name }) => (
        <li key={url}>
          <header>
            <strong class={label ? '' : 'absent'}>{label || 'No text'}</strong>
            {name !== null && (
              <span class="pill plain" title="Its name in the link table">
                {name}
              </span>
            )}
          </header>
          {/^https?:\/\//i.test(url) ? (
            <a class="value" href={url} target="_blank" rel="noreferrer">
              {url}
            </a>
          ) : (
            <Value text={url || 'no address'} />
          )}
        </li>
      ))}
    </ul>
  );
}

const LONGEST_OPEN_VALUE = 130;

export function Value({ text }: { readonly text: string }): VNode {
  if (text.length <= LONGEST_OPEN_VALUE) return <code class="value">{text}</code>;
  return (
    <details class="long-value">
      <summary>
        <code class="value">{text}</code>
      </summary>
    </details>
  );
}
