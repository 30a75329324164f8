import { Problem } from '@rplkit/evaluator';
import { wrongOption } from '../../options/option-error';
import { withoutCredentials } from '../credentials';

const HOST = /^(\[[\da-f:.]+\]|[^\s/:@*?#\\,]+)(?::(\d{1,5}))?$/i;

/** The hosts that templates may fetch from. A name stands for itself alone: on any port, unless one is given. */
export class AllowedHosts {
  private readonly hosts: ReadonlySet<string>;

  constructor(option: unknown = []) {
    if (!Array.isArray(option)) throw wrongOption('allowHosts', 'an array of hosts', option);
    this.hosts = new Set(option.map(normalHost));
  }

  /** `what` completes "… was refused". */
  check(url: URL, what: string): void {
    if (this.hosts.has(url.hostname) || this.hosts.has(`${url.hostname}:${portOf(url)}`)) return;
    const advice = `To allow it, add "${url.host}" to allowHosts, or pass --allow-host ${url.host}.`;
    throw new Problem('document', `${what} was refused, as its host is not allowed. ${advice}`);
  }
}

export function portOf(url: URL): string {
  return url.port || (url.protocol === 'https:' ? '443' : '80');
}

function normalHost(entry: unknown): string {
  const [, name, port] = (typeof entry === 'string' && HOST.exec(entry)) || [];
  if (name === undefined || !URL.canParse(`http://${name}`)) {
    const shown = typeof entry === 'string' ? withoutCredentials(entry) : entry;
    throw wrongOption('An allowed host', 'a name such as example.com or example.com:8080', shown);
  }
  const { hostname } = new URL(`http://${name}`);
  return port === undefined ? hostname : `${hostname}:${Number(port)}`;
}
