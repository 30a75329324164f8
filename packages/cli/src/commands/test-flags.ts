import type { EngineFlags } from '../flags/engine-flags';

export const TEST_FORMATS = ['text', 'json', 'junit', 'github'] as const;

export interface TestFlags extends EngineFlags {
  readonly format: (typeof TEST_FORMATS)[number];
  readonly update?: boolean;
  readonly coverage?: boolean;
  readonly minCoverage?: number;
  readonly coverageDir?: string;
  readonly explore?: boolean;
  readonly exploreTime?: number;
  readonly list?: boolean;
}
