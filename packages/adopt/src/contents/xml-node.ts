import type { TracedXml } from '@rplkit/engine';

export type XmlNode = TracedXml['node'];
