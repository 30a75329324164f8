import type { VNode } from 'preact';

interface EmptyTablesProps {
  readonly names: readonly string[];
  readonly onReset: () => void;
}

export function EmptyTables({ names, onReset }: EmptyTablesProps): VNode | null {
  if (names.length === 0) return null;
  return (
    <section class="group">
      <header>
        <h2>Tables</h2>
        <button type="button" class="text-button" onClick={onReset}>
          Reset tables
        </button>
      </header>
      <p class="hint">Shown as if it had no rows: {names.join(', ')}.</p>
    </section>
  );
}
