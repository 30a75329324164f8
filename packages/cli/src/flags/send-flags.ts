import type { DkimFlags } from './dkim-flags';
import type { EngineFlags } from './engine-flags';

export interface SendFlags extends EngineFlags, DkimFlags {
  readonly out?: string;
  readonly eml?: string;
  readonly smtp?: string;
  readonly queue?: string;
  readonly journal?: string;
  readonly threads?: number;
  readonly concurrency?: number;
  readonly maxFailures?: number;
  readonly allowChangedCampaign?: boolean;
  readonly rate?: number;
  readonly connections?: number;
  readonly retries?: number;
  readonly retryDelay?: number;
  readonly resendUncertain?: boolean;
  readonly retryFailed?: boolean;
}
