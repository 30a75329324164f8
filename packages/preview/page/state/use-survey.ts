import { useEffect, useState } from 'preact/hooks';
import type { Survey } from '../../src/protocol';

const STARTING = { doing: 'Starting' };

/** Runs for as long as it is shown, and again whenever a file changes. */
export function useSurvey<Result>(route: string, revision: string | undefined): Survey<Result> {
  const [latest, setLatest] = useState<Survey<Result>>(STARTING);
  useEffect(() => {
    setLatest(STARTING);
    const events = new EventSource(route);
    events.onmessage = ({ data }: MessageEvent<string>) => {
      const news = JSON.parse(data) as Survey<Result>;
      if (!('doing' in news)) events.close();
      setLatest(news);
    };
    return () => events.close();
  }, [route, revision]);
  return latest;
}
