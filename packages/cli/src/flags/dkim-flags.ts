import type { Command } from 'commander';

export interface DkimFlags {
  readonly dkimKey?: string;
  readonly dkimSelector?: string;
  readonly dkimDomain?: string;
}

export function addDkimFlags(command: Command): Command {
  return command
    .optionsGroup('DKIM options:')
    .option('--dkim-key <file>', 'sign with this private key: RSA or Ed25519, in PEM form')
    .option('--dkim-selector <name>', 'the name before ._domainkey in DNS')
    .option('--dkim-domain <domain>', "the signing domain (default: that of each mail's From)")
    .optionsGroup('Options:');
}
