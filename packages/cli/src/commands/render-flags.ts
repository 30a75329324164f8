import type { EngineFlags } from '../flags/engine-flags';
import type { NamedValue } from '../flags/values';

export interface RenderFlags extends EngineFlags {
  readonly data?: string;
  readonly xml?: readonly NamedValue[];
  readonly row?: number;
  readonly json?: boolean;
}
