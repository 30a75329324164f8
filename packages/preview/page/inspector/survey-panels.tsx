import type { VNode } from 'preact';
import type { Faults, RenderRequest, Survey, Version, Versions } from '../../src/protocol';
import { Notice, Skeleton } from '../controls/notice';
import { ProblemCard } from '../controls/problem-card';
import { useSurvey } from '../state/use-survey';
import { counted } from '../wording';
import type { PanelProps } from './panel-props';

export function VersionsPanel({ revision, row, onShow }: PanelProps): VNode {
  const survey = useSurvey<Versions>('/api/versions', revision);
  if (!('result' in survey)) return <Unfinished survey={survey} />;
  return (
    <>
      <p class="panel-heading">{survey.result.summary}</p>
      <ul class="entries">
        {survey.result.versions.map((version) => (
          <li key={version.sampleRow}>
            <button
              type="button"
              class="version"
              aria-current={version.sampleRow === row}
              onClick={() => onShow({ row: version.sampleRow, edits: {}, date: null })}
            >
              <VersionText {...version} />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

function VersionText({ count, sampleRow, status, reason, branches }: Version): VNode {
  return (
    <>
      <span>
        <strong>
          {counted(count, 'recipient')} like row {sampleRow}
        </strong>
        {status !== 'rendered' && (
          <span class={`pill ${status === 'failed' ? 'error' : 'plain'}`}>{status}</span>
        )}
      </span>
      {reason && <span>{reason}</span>}
      {branches.map(({ label, place, isTaken }, index) => (
        <code key={index} class="value" title={place}>
          {isTaken ? label : `not ${label}`} <span class="hint">{place.replace(/^.*[\\/]|:\d+$/g, '')}</span>
        </code>
      ))}
    </>
  );
}

export function FaultsPanel({ revision, onShow }: PanelProps): VNode {
  const survey = useSurvey<Faults>('/api/faults', revision);
  if (!('result' in survey)) return <Unfinished survey={survey} />;
  const { summary, faults } = survey.result;
  if (faults.length === 0) {
    return (
      <Notice icon="fine" tone="fine" title="No faults found">
        <p>{summary}</p>
      </Notice>
    );
  }
  return (
    <>
      <p class="panel-heading">{summary}</p>
      <ul class="entries">
        {faults.map(({ problem, request }) => (
          <li key={problem.code + problem.place}>
            <ProblemCard problem={problem} />
            <button type="button" class="text-button" onClick={() => onShow(request)}>
              Show {describe(request)}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

function describe({ row, edits, date, emptyTables = [] }: RenderRequest): string {
  const changes = [
    ...Object.entries(edits).map(
      ([key, value]) => `${key} ${value === null ? 'NULL' : JSON.stringify(value.slice(0, 30))}`,
    ),
    ...emptyTables.map((table) => `${table} empty`),
    ...(date ? [`the date ${date.replace('T', ' ')}`] : []),
  ];
  return changes.length === 0 ? `row ${row}` : `row ${row} with ${changes.join(', ')}`;
}

function Unfinished({ survey }: { readonly survey: Exclude<Survey<never>, { result: never }> }): VNode {
  return (
    <div class="panel-heading">
      {'error' in survey ? (
        <ProblemCard problem={survey.error} />
      ) : (
        <>
          <p class="hint">{survey.doing}…</p>
          <Skeleton lines={3} />
        </>
      )}
    </div>
  );
}
