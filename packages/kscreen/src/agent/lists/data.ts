// A list's data, through its adapter protocol.
import type { Json, ValueMatcher } from '../../protocol/matcher';
import { testValue } from '../matching/values';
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
export function testerOf(matcher: ValueMatcher): (datum: unknown) => boolean {
  const [first] = matcher.$match === 'fields' ? matcher.fields : [];
  if (first?.value.$match !== 'equalTo' || typeof first.value.value === 'object')
    return (datum) => testValue(matcher, datum);
  const [name, expected] = [first.name, first.value.value];
  return (datum) => {
    const actual = (datum as Record<string, unknown> | null | undefined)?.[name];
    return (actual === expected || typeof actual === 'object') && testValue(matcher, datum);
  };
}

/** A copy that can leave the page, the same on every host. */
export function exported(datum: unknown): Json {
  try {
    return JSON.parse(JSON.stringify(datum) ?? 'null') as Json;
  } catch (error) {
    throw new Miss(
      'UNSUPPORTED',
      `The datum cannot be copied out of the page as JSON: ${String(error).split('\n')[0]}. Use checkData.`,
    );
  }
}
