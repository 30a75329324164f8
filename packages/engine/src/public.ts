// All that the shipped package exports.
import type { Engine, EngineOptions } from './api';
import { createEngine as createWithInternalOptions } from './create-engine';

export { RplError } from '@rplkit/syntax';
export type * from './api';

/** Throws a `TypeError` for an option that is unknown or cannot be used. */
export const createEngine: (options?: EngineOptions) => Engine = createWithInternalOptions;
