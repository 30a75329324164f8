import { RplError } from '@rplkit/syntax';
import { isPromise } from '../awaitable';
import { bareAddress } from '../documents/credentials';
import { Document, type Reading } from '../documents/document';
import type { DocumentStore } from '../documents/document-store';
import { isUrl } from '../documents/paths';
import type { OnContact } from '../trace';
import type { Budget } from './budget';
import { waitFor } from './pending';

const MANY_DOCUMENTS = 16;

/** The documents as one render sees them: each stays what it was when first asked for. */
export class RenderDocuments {
  private readonly readings = new Map<string, Reading>();
  private awaited: Set<string> | undefined = undefined;

  constructor(
    private readonly store: DocumentStore,
    private readonly budget: Budget,
    private readonly canWait: boolean,
    private readonly onContact: OnContact | undefined,
  ) {}

  get(fullPath: string): Document {
    const reading = this.read(fullPath);
    if (reading instanceof Document) return reading;
    throw reading.error;
  }

  exists(fullPath: string): boolean {
    const reading = this.read(fullPath);
    if (reading instanceof Document) return true;
    if (reading.isAbsent) return false;
    // An image is there, though it is no text.
    if (reading.error instanceof RplError && reading.error.code === 'encoding') return true;
    throw reading.error;
  }

  read(fullPath: string): Reading {
    const reading = this.readings.get(fullPath) ?? this.readFirst(fullPath);
    if (!this.onContact) return reading;
    const fault = reading instanceof Document ? undefined : reading;
    if (isUrl(fullPath)) this.onContact(bareAddress(fullPath), fault?.error);
    else if (this.awaited?.has(fullPath))
      this.onContact('The library', fault?.isAbsent ? undefined : fault?.error);
    return reading;
  }

  /** The document that a text was loaded from, if any. */
  holding(text: string): Document | undefined {
    for (const reading of this.readings.values()) {
      if (reading instanceof Document && reading.text === text) return reading;
    }
    return undefined;
  }

  /** What was read or looked for. */
  names(): string[] {
    return [...this.readings.keys()].map(bareAddress);
  }

  private readFirst(fullPath: string): Reading {
    const reading = this.store.read(fullPath, this.canWait);
    if (isPromise(reading)) {
      (this.awaited ??= new Set()).add(fullPath);
      const answered = reading.then((settled) => this.readings.set(fullPath, settled));
      const verb = isUrl(fullPath) ? 'Fetching' : 'Reading';
      throw waitFor(answered, this.canWait, `${verb} ${bareAddress(fullPath)}`);
    }
    this.readings.set(fullPath, reading);
    // A loop over computed paths reads from disk at every step.
    if (this.readings.size > MANY_DOCUMENTS) this.budget.check();
    return reading;
  }
}
