import type { Agent } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { portOf } from './allowed-hosts';

type Environment = Readonly<Record<string, string | undefined>>;

const EXEMPTION = /^(?:\*?\.)?(?:\[(.+)\]|([^:]+|.*:.*:.*))(?::(\d+))?$/;

/** The proxy for a URL, from `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`, read as curl reads them. */
export function proxyFor(url: URL, env: Environment): URL | undefined {
  const variable = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const read = (name: string): string => (env[name.toLowerCase()] || env[name] || '').trim();
  const proxy = read(variable);
  const exemptions = read('NO_PROXY').split(/[\s,]+/);
  if (proxy === '' || exemptions.some((entry) => exempts(entry.toLowerCase(), url))) return undefined;
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  // It may hold a password, so it is not quoted.
  throw new Error(`${variable} is not an http:// or https:// address`);
}

/** An agent for one request, whose socket `signal` closes. */
export async function agentThrough(proxy: URL, url: URL, signal: AbortSignal): Promise<Agent> {
  return url.protocol === 'https:'
    ? new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, { signal })
    : new (await import('http-proxy-agent')).HttpProxyAgent(proxy, { signal });
}

/** An entry is `*`, a range of addresses, or a name with all below it and perhaps a port. */
function exempts(entry: string, url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (entry === '*') return true;
  if (entry.includes('/')) return isInRange(host, entry);
  const [, bracketed, name = bracketed, port] = EXEMPTION.exec(entry) ?? [];
  if (name === undefined || (port !== undefined && port !== portOf(url))) return false;
  return host === name || (isIP(host) === 0 && host.endsWith(`.${name}`));
}

function isInRange(host: string, range: string): boolean {
  const [network = '', bits] = range.split('/');
  const version = isIP(network);
  if (version === 0 || version !== isIP(host) || !(Number(bits) <= (version === 4 ? 32 : 128))) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(host, family);
}
