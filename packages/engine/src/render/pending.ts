import { Pending } from '@rplkit/evaluator';
import { cannotWait } from '../host-failure';

export { Pending };

/** What to throw for an answer that is not at hand. `what` completes "… has to be awaited". */
export function waitFor(answered: PromiseLike<unknown>, canWait: boolean, what: string): unknown {
  return canWait ? new Pending(answered) : cannotWait(what);
}

/** For async code that needs what a pass would stop for. */
export async function whenAnswered<T>(action: () => T): Promise<T> {
  for (;;) {
    try {
      return action();
    } catch (thrown) {
      if (!(thrown instanceof Pending)) throw thrown;
      await thrown.answered;
    }
  }
}
