// Writes the JSON schemas that editors read, from the definitions that rplkit itself checks files with.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { campaignJsonSchema } from '../packages/campaign/src/config/json-schema';
import { casesJsonSchema } from '../packages/test/src/cases/schema';

for (const [filepath, schema] of [
  ['packages/campaign/campaign.schema.json', campaignJsonSchema()],
  ['packages/test/tests.schema.json', casesJsonSchema()],
] as const) {
  const style = await resolveConfig(filepath);
  writeFileSync(filepath, await format(JSON.stringify(schema, null, 2), { ...style, filepath }));
}
