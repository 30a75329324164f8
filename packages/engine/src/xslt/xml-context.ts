import type { Scratch } from '../cache/text-cache';
import type { Budget } from '../render/budget';
import type { HostCalls } from '../render/host-calls';
import type { RenderDocuments } from '../render/render-documents';
import type { XmlTrace } from './xml-trace';

/** What parsing and transforming need of the render that asks for them. */
export interface XmlContext {
  readonly documents: RenderDocuments;
  readonly calls: HostCalls;
  readonly budget: Budget;
  readonly scratch: Scratch;
  readonly trace: XmlTrace | undefined;
  now(): number;
  random(): number;
  /** The latest result of a transform that the engine keeps. Its tree is worth keeping too. */
  lastingResult: string | undefined;
}
