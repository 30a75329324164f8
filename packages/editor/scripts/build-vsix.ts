// pnpm vsix [FILE]: builds the VS Code extension, with the language server inside it.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { version } from '../../../package.json';
import { vsix } from './vsix';

const file = resolve(process.argv[2] ?? `rpl-${version}.vsix`);
writeFileSync(file, await vsix());
console.log(`Wrote ${file}. Install it with: code --install-extension ${file}`);
