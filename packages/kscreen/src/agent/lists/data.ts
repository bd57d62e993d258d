// A list's data, through its adapter protocol.
import type { DataMatcher } from '../../protocol/data';
import type { Json, ValueMatcher } from '../../protocol/matcher';
import { quote } from '../../protocol/text';
import { type Answer, type Doubt, doubtOf } from '../matching/answer';
import { judgeValue, testValue } from '../matching/values';
import { Miss } from '../miss';
import { AdapterRows } from './adapter-rows';
import type { RowSource } from './source';

export function adapterOf(rows: RowSource): AdapterRows {
  if (rows instanceof AdapterRows) return rows;
  throw new Miss('NO_ADAPTER', 'The list offers no adapter protocol, so its data cannot be reached.', () => ({
    hint:
      'Give it one with list.usingAdapterViewProtocol({ getData, getPosition, reveal, isRevealed }), or let the app store ' +
      "that object on the element under Symbol.for('kscreen.adapter'). childWith finds a row by what it shows, and needs none.",
  }));
}

/** Data that is fetched on demand can offer `at`, which is far quicker than a proxy's index. */
export function readerOf(data: ArrayLike<unknown>): (position: number) => unknown {
  const { at } = data as { at?: (position: number) => unknown };
  const isOwn = typeof at === 'function' && at !== Reflect.get(Object.getPrototypeOf(data) as object, 'at');
  return isOwn ? at.bind(data) : (position) => data[position];
}

/** Tests data against a matcher. The usual one, a few fields that equal plain values, gets a loop of its own. */
export function testerOf(matcher: DataMatcher): (datum: unknown) => boolean {
  if (matcher.$match === 'predicate') {
    if (!matcher.chosen) throw new Miss('LIST_KEPT_CHANGING', 'The list came while its data was being fetched.');
    const chosen = new Set(matcher.chosen);
    return (datum) => chosen.size > 0 && chosen.has(JSON.stringify(exported(datum)));
  }
  const [first] = matcher.$match === 'fields' ? matcher.fields : [];
  if (first?.value.$match !== 'equalTo' || typeof first.value.value === 'object')
    return (datum) => testValue(matcher, datum);
  const [name, expected] = [first.name, first.value.value];
  return (datum) => {
    const actual = (datum as Record<string, unknown> | null | undefined)?.[name];
    return (actual === expected || typeof actual === 'object') && testValue(matcher, datum);
  };
}

export const judgeDatum = (matcher: DataMatcher, datum: unknown): Answer =>
  matcher.$match === 'predicate' ? testerOf(matcher)(datum) : judgeValue(matcher, datum);

/** The way to each field that a matcher names: `['owner', 'id']`. */
function pathsOf(matcher: ValueMatcher): string[][] {
  if (matcher.$match === 'notValue') return pathsOf(matcher.matcher);
  if ('matchers' in matcher) return matcher.matchers.flatMap(pathsOf);
  if (matcher.$match !== 'fields') return [];
  return matcher.fields.flatMap(({ name, value }) => [[name], ...pathsOf(value).map((path) => [name, ...path])]);
}

/** Beyond a null nothing can be known, so the path may be right. */
function hasPath(value: unknown, [name, ...rest]: readonly string[]): boolean {
  if (name === undefined || value === null) return true;
  return typeof value === 'object' && name in value && hasPath(Reflect.get(value, name), rest);
}

/** After a search that found nothing: a datum that may match all the same. Some may lack a field, but not all. */
export function unansweredIn(
  data: ArrayLike<unknown>,
  matcher: DataMatcher,
): { row: number; doubt: Doubt } | undefined {
  if (matcher.$match === 'predicate') {
    if (!matcher.chosen?.length) return undefined;
    throw new Miss('LIST_KEPT_CHANGING', 'The data that the predicate accepted changed before its row was found.');
  }
  const [{ length }, read] = [data, readerOf(data)];
  let unseen = pathsOf(matcher);
  for (let row = 0; row < length; row++) {
    const datum = read(row);
    const doubt = doubtOf(judgeValue(matcher, datum));
    if (doubt && doubt.cause !== 'no state') return { row, doubt };
    if (unseen.length > 0) unseen = unseen.filter((path) => !hasPath(datum, path));
  }
  const [path] = unseen;
  if (!path || length === 0) return undefined;
  const why = (): string => `no datum has the field ${quote(path.join('.'))}, and this one is ${quote(read(0))}`;
  return { row: 0, doubt: { cause: 'no state', why, hint: 'If the field is optional, use a predicate.' } };
}

/** A copy that can leave the page, the same on every host. */
export function exported(datum: unknown): Json {
  try {
    return JSON.parse(JSON.stringify(datum) ?? 'null') as Json;
  } catch (error) {
    throw new Miss(
      'UNSUPPORTED',
      `The datum cannot be copied out of the page as JSON: ${String(error).split('\n')[0]}. Match its fields with an object.`,
    );
  }
}
