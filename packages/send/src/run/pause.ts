export const MAX_BACK_OFF_MS: number = 15 * 60_000;
/** How often to look again at something that other rows decide. */
export const POLL_MS = 25;

/** Waits, but no longer than until `signal` aborts. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal.aborted ? 0 : Math.max(0, Math.ceil(ms)));
    signal.addEventListener('abort', end);
  });
}

export interface RetryPolicy {
  readonly retries: number;
  readonly retryDelayMs: number;
}

export function backOffMs({ retryDelayMs }: RetryPolicy, failedTries: number): number {
  return Math.min(retryDelayMs * 2 ** Math.min(failedTries - 1, 50), Math.max(retryDelayMs, MAX_BACK_OFF_MS));
}
