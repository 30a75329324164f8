import type { RenderRequest, Report } from '../../src/protocol';

export interface PanelProps extends Report {
  /** What the page last asked for. */
  readonly request: RenderRequest;
  readonly revision: string | undefined;
  readonly onShow: (request: RenderRequest) => void;
}
