// What the other packages use. The shipped package exports only public.ts.
export {
  createTrace,
  type Diagnostic,
  formatDiagnostic,
  OptionError,
  RplError,
  type Trace,
} from '@rplkit/engine';
export type * from './api';
export * from './data';
export { isCampaignPath } from './files/disk-storage';
export { loadCampaign } from './load-campaign';
export { isAddress } from './message/address';
export { messageRecord } from './message/record';
export { outlineCampaign } from './outline';
export { writeStarter } from './starter';
export { plainTextOf } from './text/plain-text';

// For the preview, which also shows a lone template and may not import the engine.
export {
  createEngine,
  Decimal,
  fileCandidates,
  findTimeZone,
  FolderLibrary,
  instantOf,
  type Lookup,
  parseData,
  parseNumber,
  resolveLimits,
  type TimeZone,
  type TracedRenderOptions,
  UTC,
  wallTime,
  warningsOfXml,
} from '@rplkit/engine';
