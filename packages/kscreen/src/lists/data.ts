// What the calls on a list's data share: predicates and schemas, which both run in the test, on JSON copies.
import { errorOf } from '../errors/errors';
import { toValueMatcher, type ValueInput } from '../matchers/values';
import type { DataMatcher } from '../protocol/data';
import { describeValue } from '../protocol/describe';
import type { Failure, Outcome } from '../protocol/failure';
import type { Json } from '../protocol/matcher';
import { quote } from '../protocol/text';
import type { Call } from '../session/call';
import { type DataSchema, setupOf, specOf } from './options';

const MAX_SHOWN = 300;
const MAX_ISSUES = 4;

/**
 * The fields that a datum must have, each a value or a value matcher; or a predicate, which runs in the test.
 *
 * @example
 * const inStock: DataInput<Line> = (line) => line.quantity <= line.stock;
 */
export type DataInput<Datum> = ValueInput<Datum> | ((datum: Datum) => boolean | undefined);

type Predicate = (datum: unknown) => unknown;
type Schema = DataSchema<unknown> | undefined;

const failed = (summary: string): { ok: false; failure: Failure } => ({
  ok: false,
  failure: { code: 'ASSERTION_FAILED', summary },
});

/** The datum as its schema gives it back. `which` names it in a failure. */
function parsed(datum: Json, schema: Schema, which: string = 'The datum'): Outcome {
  try {
    return { ok: true, value: schema ? schema.parse(datum) : datum };
  } catch (error) {
    const { issues } = error as { issues?: { path: PropertyKey[]; message: string }[] };
    const faults = issues?.map(({ path, message }) => `${path.map(String).join('.') || 'the datum'}: ${message}`);
    const lines = [...(faults ?? [String(error)]).slice(0, MAX_ISSUES), `It is ${quote(datum, MAX_SHOWN)}`];
    return failed([`${which} does not fit its schema.`, ...lines].join('\n  '));
  }
}

function answerOf(predicate: Predicate, datum: unknown): unknown {
  const answer = predicate(datum);
  // A promise is truthy whatever it would say.
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== 'function') return answer;
  throw errorOf('INVALID_ARGUMENT', 'The predicate returned a promise. It must answer at once.');
}

function choose(data: readonly Json[], predicate: Predicate, schema: Schema): Json[] {
  const answers = data.map((datum) => {
    // A datum of another kind, such as a header, fits no schema.
    const outcome = parsed(datum, schema);
    return answerOf(predicate, outcome.ok ? outcome.value : datum);
  });
  if (answers.length > 0 && answers.every((answer) => answer === undefined)) {
    throw errorOf('INVALID_ARGUMENT', 'The predicate returned undefined for every datum. It must say true or false.');
  }
  return data.filter((_, position) => answers[position]);
}

export function toDataMatcher(input: unknown, schema: Schema): DataMatcher {
  if (typeof input !== 'function') return toValueMatcher(input, 'onData');
  return { $match: 'predicate', choose: (data) => choose(data, input as Predicate, schema) };
}

/** One attempt to read the datum of the row that the call is on. */
export async function readDatum(call: Call, schema: Schema): Promise<Outcome> {
  const outcome = await call.send('rowData', { query: call.query });
  return outcome.ok ? parsed(outcome.value, schema) : outcome;
}

/** Checks the argument of `checkData` at once. Gives its wording, and one attempt at the check. */
export function dataCheck(input: unknown, schema: Schema): { shown: string; attempt(call: Call): Promise<Outcome> } {
  if (typeof input === 'function') {
    const attempt = async (call: Call): Promise<Outcome> => {
      const outcome = await readDatum(call, schema);
      const answer = outcome.ok && answerOf(input as Predicate, outcome.value);
      if (!outcome.ok || answer) return outcome;
      return failed(`The predicate returned ${quote(answer)} for ${quote(outcome.value, MAX_SHOWN)}.`);
    };
    return { shown: 'a predicate', attempt };
  }
  const expected = toValueMatcher(input, 'checkData');
  const attempt = async (call: Call): Promise<Outcome> => {
    const outcome = await call.send('rowData', { query: call.query, expected });
    return outcome.ok && schema ? readDatum(call, schema) : outcome;
  };
  return { shown: describeValue(expected), attempt };
}

/** One attempt to read all the data of the list that the call is on. */
export async function readAllData(call: Call, list: object): Promise<Outcome<unknown[]>> {
  const outcome = await call.send('listData', { query: call.query, list: specOf(list), loadsAll: true });
  if (!outcome.ok) return outcome;
  const all: unknown[] = [];
  for (const [position, datum] of outcome.value.entries()) {
    const one = parsed(datum, setupOf(list)?.options.schema, `The datum of row ${position}`);
    if (!one.ok) return one;
    all.push(one.value);
  }
  return { ok: true, value: all };
}
