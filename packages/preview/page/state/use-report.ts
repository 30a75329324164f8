import { useEffect, useState } from 'preact/hooks';
import type { RenderRequest, Report } from '../../src/protocol';
import { post } from './post';
import type { Connection } from './use-status';

interface Answer {
  /** What it answers. */
  readonly question: string;
  readonly report?: Report;
  /** Why the server gave no report. The one before it stays. */
  readonly fault?: string;
}

export interface Latest extends Omit<Answer, 'question'> {
  readonly isLoading: boolean;
}

/** Asks again whenever the request or a file changes. An answer to an earlier question is dropped. */
export function useReport(request: RenderRequest, { revision, isLost }: Connection): Latest {
  const question = `${revision} ${JSON.stringify(request)}`;
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    if (revision === undefined || isLost) return undefined;
    const asking = new AbortController();
    const settle = (news: Omit<Answer, 'question'>): void => {
      if (!asking.signal.aborted) setAnswer((last) => ({ question, report: last?.report, ...news }));
    };
    post<Report>('/api/render', request, asking.signal).then(
      (report) => settle({ report }),
      (error: Error) => settle({ fault: error.message }),
    );
    return () => asking.abort();
  }, [question, isLost]);
  return { ...answer, isLoading: answer?.question !== question && !isLost };
}
