// What the other packages use. The shipped package exports only public.ts.
export * from '@rplkit/format';
export {
  type Diagnostic,
  diagnose,
  didYouMean,
  formatDiagnostic,
  nearestName,
  RplError,
  Source,
  type Span,
  STACK_IS_FULL,
} from '@rplkit/syntax';
export type * from './api';
export { OptionError } from './options/option-error';
export { type DecodeOptions, decodeText } from './text/decode-text';
export { type DetectedEncoding, detectEncoding } from './text/detect-encoding';
export { decodeWindows1252, doubtAboutWindows1252 } from './text/windows-1252';
export { createTrace, type Lookup, type Trace, type TracedRenderOptions } from './trace';
export { isImagePath, NULL_NUMBER, NULL_TEXT, NULL_TIMESTAMP, NullValue, overLimit } from '@rplkit/evaluator';
export { createEngine } from './create-engine';
export { tooLarge } from './documents/content';
export { withoutCredentials } from './documents/credentials';
export { describeFileFault, explainFileFault } from './documents/file-fault';
export { FolderLibrary } from './documents/libraries/folder-library';
export { openLibrary } from './documents/libraries/open-library';
export { readFileUpTo, readNamedInput, type SizeLimit } from './documents/named-input';
export { diagnoseText, findOldLookup } from './documents/output-remarks';
export { fileCandidates, isFullPath, isUrl, resolvePath } from './documents/paths';
export { DEFAULT_LIMITS, resolveLimits } from './options/limits';
export { diagnoseAt, toRplError } from './to-rpl-error';
export { warningsOfXml } from './xslt/trees';
export { parseData } from './data/parse-data';
export { checkXml, type XmlFaults } from './xslt/check-xml';
export type { HintingReader } from './documents/libraries/reader-library';
export * from './tables';
export {
  assumedValue,
  type DataColumn,
  Deferred,
  faultyValue,
  holdsRpl,
  ownText,
  VariableOutputs,
  type WantedType,
} from '@rplkit/evaluator';
export type { InternalEngineOptions } from './options/engine-options';
export { rplVariable } from './render/compiled-template';
export type { BranchKind, Comparison, ObservedBranch, Observer, Place, Printed } from '@rplkit/evaluator';
export type { OnContact } from './trace';
export { tryXPath, type XPathAnswer } from './xslt/try-xpath';
export { noteParsed, type TracedTransform, type TracedXml } from './xslt/xml-trace';
export { randomAt } from './render/random';
