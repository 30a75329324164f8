import type { Span } from '@rplkit/syntax';
import type { CompletionItemKind } from 'vscode-languageserver';
import type { Explanation } from '../explain/explanation';

/** One completion. Offers are shown in the order that they are made. */
export interface Offer {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string;
  readonly explanation?: Explanation;
  /** What is inserted, when that is not the label. */
  readonly text?: string;
  /** Takes the place of `text` in an editor that has snippets. */
  readonly snippet?: string;
  /** What is replaced, when that is not the cursor's word. */
  readonly span?: Span;
  /** Responsys probably rejects it. */
  readonly isDiscouraged?: boolean;
}
