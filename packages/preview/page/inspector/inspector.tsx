import type { VNode } from 'preact';
import type { Report } from '../../src/protocol';
import { Skeleton } from '../controls/notice';
import { tabId, Tabs } from '../controls/tabs';
import { type Panel, PANELS } from '../state/place';
import type { PanelProps } from './panel-props';
import { Links, Lookups, Problems, Variables } from './panels';
import { FaultsPanel, VersionsPanel } from './survey-panels';
import { XsltPanel } from './xslt-panel';

interface InspectorProps extends Omit<PanelProps, keyof Report> {
  readonly report: Report | undefined;
  readonly panel: Panel;
  readonly onChoose: (panel: Panel) => void;
}

/** A panel with no `items` is about the whole campaign, and not this render. */
const CONTENTS = {
  Problems: { Content: Problems, items: 'problems' },
  Variables: { Content: Variables, items: 'variables' },
  Lookups: { Content: Lookups, items: 'lookups' },
  Links: { Content: Links, items: 'links' },
  XSLT: { Content: XsltPanel, items: 'transforms' },
  Versions: { Content: VersionsPanel, items: undefined },
  Faults: { Content: FaultsPanel, items: undefined },
} as const;

export function Inspector({ report, panel: wanted, onChoose, ...context }: InspectorProps): VNode {
  const names = PANELS.filter((name) => report?.kind !== 'template' || CONTENTS[name].items);
  const panel = names.includes(wanted) ? wanted : 'Problems';
  const { Content } = CONTENTS[panel];

  function choose(name: Panel): void {
    onChoose(name);
    // In a narrow window it lies below the fold.
    document.getElementById('panel')?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <aside class="inspector" aria-label="Inspector">
      <Tabs panelId="panel" label="Inspector" names={names} chosen={panel} onChoose={choose}>
        {(name) => (
          <>
            {name} {report && <Count report={report} panel={name} />}
          </>
        )}
      </Tabs>
      <div id="panel" key={panel} class="panel" role="tabpanel" aria-labelledby={tabId(panel)} tabIndex={0}>
        {report ? <Content {...report} {...context} /> : <Skeleton lines={4} />}
      </div>
    </aside>
  );
}

function Count({ report, panel }: { readonly report: Report; readonly panel: Panel }): VNode | null {
  const { items } = CONTENTS[panel];
  const length = items ? report[items].length : 0;
  const tone = panel === 'Problems' ? report.problems[0]?.severity : 'plain';
  return length === 0 ? null : <span class={`pill ${tone}`}>{length}</span>;
}
