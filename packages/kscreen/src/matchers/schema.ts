import * as z from 'zod';
import type { Json, Matcher, ValueMatcher } from '../protocol/matcher';
import { properties, type PropertyName } from '../protocol/properties';

const filled = (): z.ZodString => z.string().min(1);

function isPattern({ source, flags }: { source: string; flags: string }): boolean {
  try {
    const pattern = new RegExp(source, flags);
    return !pattern.global && !pattern.sticky;
  } catch {
    return false;
  }
}

export const jsonSchema: z.ZodType<Json> = z.json();

export const valueMatcherSchema: z.ZodType<ValueMatcher> = z.lazy(() =>
  z.discriminatedUnion('$match', [
    z.strictObject({ $match: z.literal('equalTo'), value: jsonSchema }),
    z.strictObject({ $match: z.enum(['startsWith', 'endsWith', 'contains']), value: filled() }),
    z
      .strictObject({ $match: z.literal('pattern'), source: filled(), flags: z.string() })
      .refine(isPattern, 'not a valid regular expression'),
    z.strictObject({ $match: z.enum(['greaterThan', 'lessThan']), value: z.number() }),
    z.strictObject({ $match: z.literal('closeTo'), value: z.number(), delta: z.number().min(0) }),
    z.strictObject({
      $match: z.literal('fields'),
      fields: z.array(z.strictObject({ name: z.string(), value: valueMatcherSchema })).min(1),
    }),
    z.strictObject({
      $match: z.enum(['allValues', 'anyValue']),
      matchers: z.array(valueMatcherSchema).min(1),
    }),
    z.strictObject({ $match: z.literal('notValue'), matcher: valueMatcherSchema }),
  ]),
);

/** The zod schema of a matcher tree. */
export const matcherSchema: z.ZodType<Matcher> = z.lazy(() =>
  z.discriminatedUnion('$match', [
    z.strictObject({
      $match: z.literal('property'),
      name: z.enum(Object.keys(properties) as PropertyName[]),
      argument: filled().optional(),
      value: valueMatcherSchema,
    }),
    z.strictObject({ $match: z.literal('custom'), name: filled(), args: z.array(jsonSchema) }),
    z.strictObject({ $match: z.literal('selector'), selector: filled() }),
    z.strictObject({
      $match: z.literal('relation'),
      relation: z.enum(['parent', 'ancestor', 'descendant', 'sibling']),
      matcher: matcherSchema,
    }),
    z.strictObject({ $match: z.enum(['index', 'row']), index: z.int().min(0), matcher: matcherSchema }),
    z.strictObject({ $match: z.enum(['allOf', 'anyOf']), matchers: z.array(matcherSchema).min(1) }),
    z.strictObject({ $match: z.literal('not'), matcher: matcherSchema }),
  ]),
);
