import type { Message } from '@rplkit/campaign';
import { MAX_UNBROKEN } from './headers';

export interface Unsubscribe {
  readonly headers: readonly string[];
  readonly warnings: readonly string[];
}

/** RFC 2369, and RFC 8058 for one click, which is allowed only with an https link. */
export function unsubscribeOf({ unsubscribeLink, unsubscribeMailbox }: Message): Unsubscribe {
  const warnings: string[] = [];
  const targets: string[] = [];
  const mailto = unsubscribeMailbox?.replace(/^(mailto:)?/i, 'mailto:');
  for (const given of [unsubscribeLink, unsubscribeMailbox && mailto]) {
    if (!given) continue;
    const target = uriOf(given);
    if (target !== undefined) targets.push(target);
    else warnings.push('List-Unsubscribe takes only http, https and mailto URLs that fit on a line');
  }
  if (targets.length === 0) return { headers: [], warnings };

  const headers = [`List-Unsubscribe: ${targets.map((target) => `<${target}>`).join(',\r\n ')}`];
  if (targets[0]?.startsWith('https:')) headers.push('List-Unsubscribe-Post: List-Unsubscribe=One-Click');
  if (targets[0]?.startsWith('http:')) warnings.push('One-click unsubscribe needs an https link');
  return { headers, warnings };
}

function uriOf(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined;
  const { protocol, href } = new URL(text);
  const uri = href.replace(/[<> ]/g, encodeURIComponent);
  return ['http:', 'https:', 'mailto:'].includes(protocol) && uri.length <= MAX_UNBROKEN ? uri : undefined;
}
