// Writes tests.schema.json. Run it after changing src/cases/schema.ts.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { casesJsonSchema } from '../src/cases/schema';

const filepath = fileURLToPath(new URL('../tests.schema.json', import.meta.url));
const style = await resolveConfig(filepath);
writeFileSync(filepath, await format(JSON.stringify(casesJsonSchema(), null, 2), { ...style, filepath }));
