// node released-types.js released/COMMIT: prints a program that compiles only while the installed package keeps
// that release's types. Programs both build and read them, so each must fit the other.
import console from 'node:console';
import { readFileSync } from 'node:fs';
import { argv } from 'node:process';

const ENTRIES = { index: 'rplkit', campaign: 'rplkit/campaign', send: 'rplkit/send' };
const EXPORT = /^export (?:declare )?(interface|type|class|function|const) (\w+)(<)?/gm;

console.log('type Fits<Given extends Wanted, Wanted> = Given;');
for (const [entry, specifier] of Object.entries(ENTRIES)) {
  console.log(`import * as ${entry}Then from './${argv[2]}/${entry}.js';`);
  console.log(`import * as ${entry}Now from '${specifier}';`);
  const declarations = readFileSync(`${argv[2]}/${entry}.d.ts`, 'utf8');
  for (const [, kind, name, generic] of declarations.matchAll(EXPORT)) {
    const [then, now] = ['Then', 'Now'].map((age) => `${entry}${age}.${name}${generic ? '<string>' : ''}`);
    const checks = ['interface', 'type'].includes(kind)
      ? [`Fits<${then}, ${now}>`, `Fits<${now}, ${then}>`, `Fits<keyof ${then}, keyof ${now}>`]
      : [`Fits<typeof ${now}, typeof ${then}>`];
    console.log(`export type ${entry}${name} = [${checks.join(', ')}];`);
  }
}
