import { NULL_NUMBER } from '@rplkit/engine';
import type { Config } from '../config/schema';

export function campaignHash(name: string, config: Config): Map<string, unknown> {
  const unset = { id: NULL_NUMBER, marketingprogram: null, marketingstrategy: null, externalcode: null };
  return new Map(Object.entries({ name, ...unset, ...config.campaign }));
}

/** A field that is not set is missing rather than empty, so that no mail goes out with a blank unsubscribe link. */
export function environmentHash(config: Config): Map<string, unknown> {
  return new Map(Object.entries({ debug: false, ...config.environment }));
}
