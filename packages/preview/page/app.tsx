import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Edits, RenderRequest } from '../src/protocol';
import { tabId } from './controls/tabs';
import { HelpDialog } from './help-dialog';
import { Inspector } from './inspector/inspector';
import { DateField } from './recipient/date-field';
import { EmptyTables } from './recipient/empty-tables';
import { Fields } from './recipient/fields';
import { SaveTest } from './recipient/save-test';
import { Search } from './recipient/search';
import { Stepper } from './recipient/stepper';
import { Stage } from './stage/stage';
import { type Place, usePlace, VIEWS } from './state/place';
import { focusOn, type Shortcut, useShortcuts } from './state/shortcuts';
import { useReport } from './state/use-report';
import { useStatus } from './state/use-status';
import { TopBar } from './top-bar';

export function App(): VNode {
  const [place, move] = usePlace();
  const connection = useStatus();
  const { date, emptyTables } = place;
  const request = { row: place.row, edits: place.edits[place.row] ?? {}, date, emptyTables };
  const latest = useReport(request, connection);
  const help = useRef<HTMLDialogElement>(null);
  const { report } = latest;
  const rows = connection.rows ?? null;
  // While another row loads, the fields on the page are still those of this one.
  const shownRow = report?.row ?? place.row;

  const within = (row: number): number => Math.max(1, Math.min(row, rows ?? Number.MAX_SAFE_INTEGER));
  const goTo = (row: number): void => move({ row: within(row) });
  const step = (by: number): void => move(({ row }) => ({ row: within(row + by) }));
  const edit = (edits: Edits): void => move((place) => ({ edits: { ...place.edits, [shownRow]: edits } }));
  const show = ({ row, edits, date, emptyTables = [] }: RenderRequest): void =>
    move((place) => ({ row, edits: { ...place.edits, [row]: edits }, date, emptyTables }));
  const switchTheme = (): void => move(({ theme }) => ({ theme: otherTheme(theme) }));
  const openHelp = (): void => help.current?.showModal();

  const shortcuts: Shortcut[] = [
    { key: 'j', label: 'Next recipient', run: () => step(1) },
    { key: 'k', label: 'Previous recipient', run: () => step(-1) },
    { key: '/', label: 'Search recipients', run: () => focusOn('#search') },
    { key: 'g', label: 'Go to a row', run: () => focusOn('#row') },
    { key: 'e', label: 'Edit the fields', run: () => focusOn('.fields textarea') },
    { key: 'd', label: 'Change the date', run: () => focusOn('#date') },
    ...VIEWS.map((view, index) => ({
      key: String(index + 1),
      label: `${view} view`,
      run: () => move({ view }),
    })),
    { key: 'i', label: 'Go to the inspector', run: () => focusOn(`#${tabId(place.panel)}`) },
    { key: 't', label: 'Light or dark', run: switchTheme },
    { key: '?', label: 'These shortcuts', run: openHelp },
  ];
  useShortcuts(shortcuts);
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = place.theme ?? '';
    if (report) document.title = `${report.name} · rpl preview`;
  }, [place.theme, report?.name]);

  return (
    <div class="app">
      <TopBar name={report?.name} isLost={connection.isLost} onSwitchTheme={switchTheme} onHelp={openHelp} />
      {report?.kind !== 'template' && (
        <nav class="picker" aria-label="Recipients">
          <Stepper row={place.row} rows={rows} onStep={step} onGoTo={goTo} />
          <Search row={place.row} revision={connection.revision} onGoTo={goTo} />
        </nav>
      )}
      <aside class="what-if" aria-label="Date and fields">
        <DateField report={report} date={place.date} onChange={(date) => move({ date })} />
        {report?.kind === 'campaign' && <SaveTest request={{ ...request, date: report.date }} />}
        <EmptyTables names={emptyTables} onReset={() => move({ emptyTables: [] })} />
        <Fields report={report} edits={place.edits[shownRow] ?? {}} onEdit={edit} />
      </aside>
      <Stage {...latest} isLost={connection.isLost} view={place.view} move={move} />
      <Inspector
        report={report}
        request={request}
        revision={connection.revision}
        panel={place.panel}
        onChoose={(panel) => move({ panel })}
        onShow={show}
      />
      <HelpDialog dialog={help} shortcuts={shortcuts} />
    </div>
  );
}

function otherTheme(theme: Place['theme']): Place['theme'] {
  const isDark = theme === null ? matchMedia('(prefers-color-scheme: dark)').matches : theme === 'dark';
  return isDark ? 'light' : 'dark';
}
