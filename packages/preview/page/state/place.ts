import { useEffect, useState } from 'preact/hooks';
import type { Edits } from '../../src/protocol';

export const VIEWS = ['Desktop', 'Phone', 'Text', 'Source'] as const;
export const PANELS = ['Problems', 'Variables', 'Lookups', 'Links', 'XSLT', 'Versions', 'Faults'] as const;

export type View = (typeof VIEWS)[number];
export type Panel = (typeof PANELS)[number];

/** All that the user has chosen. No answer of the server changes it. */
export interface Place {
  readonly row: number;
  /** By row. */
  readonly edits: Readonly<Record<number, Edits>>;
  readonly date: string | null;
  readonly emptyTables: readonly string[];
  readonly view: View;
  readonly panel: Panel;
  /** `null` follows the system. */
  readonly theme: 'light' | 'dark' | null;
}

export type Move = (change: Partial<Place> | ((place: Place) => Partial<Place>)) => void;

const STORAGE_KEY = 'rpl-preview-place-1';
const START: Place = {
  row: 1,
  edits: {},
  date: null,
  emptyTables: [],
  view: 'Desktop',
  panel: 'Problems',
  theme: null,
};

/** The place lasts as long as the browser's tab. */
export function usePlace(): [Place, Move] {
  const [place, setPlace] = useState(restore);
  useEffect(() => store(place), [place]);
  const move: Move = (change) =>
    setPlace((place) => ({ ...place, ...(typeof change === 'function' ? change(place) : change) }));
  return [place, move];
}

function restore(): Place {
  try {
    return { ...START, ...(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') as Partial<Place>) };
  } catch {
    return START;
  }
}

function store(place: Place): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(place));
  } catch {
    // Storage is off or full, which costs only the place after a refresh.
  }
}
