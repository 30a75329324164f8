import * as z from 'zod/mini';
import { FIXED_NOW, FIXED_SEED } from '../run/input';

function about<Schema extends z.ZodMiniType>(description: string, schema: Schema): z.ZodMiniOptional<Schema> {
  return z.optional(schema).check(z.describe(description));
}

/** Editors must allow `007` unquoted. The value that we read is always the text as written. */
const text = z.union([z.string(), z.number(), z.boolean()]) as unknown as z.ZodMiniString<string>;
const cells = z.record(z.string(), z.nullable(text));
const phrase = z.union([z.string().check(z.minLength(1)), z.number()]) as unknown as z.ZodMiniString<string>;
const phrases = z.union([phrase, z.array(phrase).check(z.minLength(1))]);

const content = z.strictObject({
  contains: about('Each of these must be there.', phrases),
  lacks: about('None of these may be there.', phrases),
});

const expectation = z.strictObject({
  status: about('By default rendered.', z.enum(['rendered', 'skipped', 'failed'])),
  reason: about('Words from why it was skipped or failed.', phrase),
  subject: about('The whole subject, or what it contains and lacks.', z.union([text, content])),
  html: about('What the HTML contains and lacks.', content),
  text: about('What the text part contains and lacks.', content),
  links: about("What the links' addresses contain and lack.", content),
  select: about(
    'CSS selectors, each with the text of what it finds, or a list of texts.',
    z.record(z.string(), z.union([text, z.array(text).check(z.minLength(1))])),
  ),
  snapshot: about('The mail equals the files that --update wrote.', z.boolean()),
  sound: about('The mail has none of the faults that --explore looks for.', z.boolean()),
});

const testCase = z.strictObject({
  name: z.string().check(z.minLength(1), z.describe('What the case shows.')),
  row: about('The recipient to start from. By default the first.', z.int().check(z.positive())),
  profile: about('Cells to change, written as in the list. null is NULL.', cells),
  extensions: about('Cells to change, by extension table.', z.record(z.string(), cells)),
  variables: about("This recipient's own dynamic variables.", z.record(z.string(), text)),
  tables: about("Rows in place of a table's own.", z.record(z.string(), z.array(cells))),
  documents: about('Texts in place of documents, by cms:// path or URL.', z.record(z.string(), z.string())),
  now: about(`The value of .now. By default ${FIXED_NOW}.`, z.string()),
  seed: about(`Decides random choices. By default ${FIXED_SEED}.`, z.int().check(z.nonnegative())),
  expect: expectation,
});

export const casesSchema = z.array(testCase);

export type Content = z.infer<typeof content>;
export type Expectation = z.infer<typeof expectation>;

/** The JSON Schema of tests/*.yaml, for editors. */
export function casesJsonSchema(): object {
  return { title: 'The tests of an rplkit campaign', ...z.toJSONSchema(casesSchema, { target: 'draft-7' }) };
}
