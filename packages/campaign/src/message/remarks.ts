import { type Diagnostic, diagnoseText } from '@rplkit/engine';
import type { PlacedTemplate } from '../api';

const REMARKS_KEPT = 100;

/** The same remark comes up for recipient after recipient, and finding its place means searching the template. */
const known = new WeakMap<PlacedTemplate, Map<string, Diagnostic>>();

/** A diagnostic about what a part put out, placed at `words` if the part's own source has them. */
export function remarkOn(part: PlacedTemplate, code: string, description: string, words = ''): Diagnostic {
  const remarks = known.get(part) ?? new Map<string, Diagnostic>();
  const remark = remarks.get(description) ?? part.locate(diagnoseText(code, description, part.source, words));
  if (remarks.size < REMARKS_KEPT) known.set(part, remarks.set(description, remark));
  return remark;
}
