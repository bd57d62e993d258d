import type * as z from 'zod';
import { misuse } from '../errors/call-site';
import type { Json, Matcher, ValueMatcher } from '../protocol/matcher';
import { quote } from '../protocol/text';
import { jsonSchema, matcherSchema, valueMatcherSchema } from './schema';

/** Trees that are known to be well formed, so that only those from elsewhere pay for the schema. */
const known = { view: new WeakSet<object>(), value: new WeakSet<object>() };

export function viewTree(tree: Matcher): Matcher {
  known.view.add(tree);
  return tree;
}

export function valueTree(tree: ValueMatcher): ValueMatcher {
  known.value.add(tree);
  return tree;
}

/** Whether this is a matcher of either kind, rather than a user's own data. */
export function isTree(input: unknown): input is Matcher | ValueMatcher {
  return typeof input === 'object' && input !== null && '$match' in input;
}

export function isValueTree(input: unknown): input is ValueMatcher {
  if (!isTree(input) || known.view.has(input)) return false;
  return known.value.has(input) || valueMatcherSchema.safeParse(input).success;
}

export function invalidMatcher(who: string, needs: string, got: unknown): Error {
  return misuse('INVALID_MATCHER', `${who} needs ${needs}, but got ${quote(got)}.`);
}

function parse<Tree>(schema: z.ZodType<Tree>, input: unknown, who: string, example: string): Tree {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues as [z.core.$ZodIssue];
  const place = path.length > 0 ? ` at ${path.join('.')}` : '';
  throw misuse(
    'INVALID_MATCHER',
    `${who} got a malformed matcher${place}: ${message}. Make it with a function such as ${example}.`,
  );
}

export function parseViewTree(input: object, who: string): Matcher {
  return known.view.has(input) ? (input as Matcher) : viewTree(parse(matcherSchema, input, who, "withId('save')"));
}

export function parseValueTree(input: object, who: string): ValueMatcher {
  if (known.value.has(input)) return input as ValueMatcher;
  return valueTree(parse(valueMatcherSchema, input, who, "startsWith('Mi')"));
}

/** Refuses what JSON would drop or change, because a dropped condition would match too much. */
export function toJson(input: unknown, who: string): Json {
  if (typeof input === 'string' || typeof input === 'boolean' || Number.isFinite(input)) return input as Json;
  if (Object.prototype.toString.call(input) === '[object Date]') return toJson((input as Date).toJSON() ?? NaN, who);
  const result = jsonSchema.safeParse(input);
  if (!result.success) throw invalidMatcher(who, 'a value that JSON can hold', input);
  return result.data;
}
