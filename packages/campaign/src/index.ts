// What the other packages use. The shipped package exports only public.ts.
export {
  createTrace,
  describeFileFault,
  type Diagnostic,
  explainFileFault,
  formatDiagnostic,
  OptionError,
  RplError,
  type Trace,
} from '@rplkit/engine';
export type * from './api';
export { explainIssues, type YamlFormat } from './config/explain-issue';
export { type KeyPath, YamlFile } from './config/yaml-file';
export * from './data';
export { localImagesIn } from './enclosures/image-references';
export { fileError, quote } from './file-error';
export { CONFIG_NAMES, isCampaignPath } from './files/disk-storage';
export { loadCampaign } from './load-campaign';
export { isAddress } from './message/address';
export { isHeaderName, isReservedHeader } from './message/header-names';
export { messageText } from './message/message-text';
export { messageRecord } from './message/record';
export { outlineCampaign } from './outline';
export { writeCampaignFiles, writeStarter } from './starter';
export { plainTextOf } from './text/plain-text';
export { whyUnsendable } from './unsendable';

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
  readNamedInput,
  resolveLimits,
  type TimeZone,
  type TracedRenderOptions,
  type TracedTransform,
  type TracedXml,
  tryXPath,
  UTC,
  wallTime,
  warningsOfXml,
  type XPathAnswer,
} from '@rplkit/engine';
