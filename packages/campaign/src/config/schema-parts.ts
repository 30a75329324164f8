import * as z from 'zod/mini';

export function about<Schema extends z.ZodMiniType>(
  description: string,
  schema: Schema,
): z.ZodMiniOptional<Schema> {
  return z.optional(schema).check(z.describe(description));
}

export const name = z.string().check(z.minLength(1));
export const count = z.int().check(z.positive());
export const countOrZero = z.int().check(z.nonnegative());
/** Editors must allow `007` unquoted. The value that we read is always the text as written. */
export const asWritten = z.union([z.string(), z.number(), z.boolean()]);
