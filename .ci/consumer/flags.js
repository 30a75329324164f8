// node flags.js PATH/TO/rpl.js: prints each command's arguments and flags, as its help offers them.
import { execFileSync } from 'node:child_process';
import console from 'node:console';
import { argv, execPath } from 'node:process';

const help = (...words) => execFileSync(execPath, [argv[2], ...words, '--help'], { encoding: 'utf8' });
const commands = /^Commands:\n([^]*?)\n\n/m.exec(help())[1].match(/(?<=^ {2})(?!help)\w+/gm);

for (const command of commands) {
  const text = help(command);
  // What a value is called may change; whether there is one may not.
  const shape = (words) => words.replace(/(?<=[<[])[\w=:|-]+/g, 'value');
  console.log(shape(/^Usage: (.*)/.exec(text)[1].replace(' [options]', '')));
  for (const [, flag] of text.matchAll(/^ {2}((?:-\w, )?--[\w-]+(?: [<[]\S+)?)/gm))
    console.log(`rpl ${command} ${shape(flag)}`);
}
