import type { CampaignOptions } from '@rplkit/campaign';

export interface CampaignTarget {
  readonly kind: 'campaign';
  /** The folder or its campaign.yaml. */
  readonly path: string;
}

export interface TemplateTarget {
  readonly kind: 'template';
  readonly path: string;
  /** A JSON or YAML file of variables. */
  readonly data?: string;
  readonly xml?: readonly (readonly [variable: string, file: string])[];
}

export type Target = CampaignTarget | TemplateTarget;

export type EngineSettings = Omit<CampaignOptions, 'library'> & { readonly library?: string };

export interface PreviewOptions {
  /** 0 picks a free one. */
  readonly port: number;
  readonly engine: EngineSettings;
  /** The date until the page sets another. Without it, the clock. */
  readonly now?: Date;
  readonly seed?: number;
}
