export type { Recipients, SendOptions, SendProgress, SendSummary, StreamOptions, WorkerOptions } from './api';
export type { DkimOptions } from './mime/dkim-key';
export type { Outcome, ReasonGroup } from './outcome';
export { renderAll } from './render-all';
export { runWorker } from './run-worker';
export { send } from './send';
export { SendError } from './send-error';
