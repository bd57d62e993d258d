import { isMatcherInput, type MatcherInput } from '../matchers/builder';
import { flag } from '../matchers/property';
import type { AdapterProtocol } from '../protocol/adapter';
import type { Handle } from '../views/chain';
import { lineOf } from '../views/node';
import { onView } from '../views/on-screen';
import type { DataInput } from './data';
import type { KRecyclerItem } from './item';
import type { DataSchema } from './options';
import { dataRow, KRecyclerView } from './recycler-view';
import type { MatchedRow } from './row';

/** A row that `onData` found, with the calls that say where to look. @example const row: DataRow = await onData({ id: 5 }); */
export type DataRow<Datum = unknown, Item extends KRecyclerItem = KRecyclerItem> = MatchedRow<Item, Datum> & {
  /** Names the list, on a page that has several. */
  inAdapterView(list: MatcherInput): Handle<DataRow<Datum>>;
  inAdapterView<Other extends KRecyclerItem>(list: KRecyclerView<Other>): Handle<DataRow<Datum, Other>>;
  /** Gives a protocol to the list that `inAdapterView` names. */
  usingAdapterViewProtocol(protocol: AdapterProtocol<Datum>): Handle<DataRow<Datum, Item>>;
};

function dataRowIn(list: KRecyclerView, match: unknown, rest: unknown[], protocol?: AdapterProtocol): unknown {
  const bound = lineOf(list)[0]?.core ? list : onView(list);
  return dataRow(protocol ? bound.usingAdapterViewProtocol(protocol) : bound, match, rest, {
    inAdapterView: (other: MatcherInput | KRecyclerView) =>
      dataRowIn(isMatcherInput(other) ? new KRecyclerView(other) : other, match, rest, protocol),
    usingAdapterViewProtocol: (given: AdapterProtocol) => dataRowIn(bound, match, rest, given),
  });
}

/**
 * The row whose data matches, in the page's only list that offers an adapter protocol, or the one that `inAdapterView` names.
 *
 * @example
 * await onData({ id: 5 }).inAdapterView(withId('cart')).onChildView(withId('remove')).click();
 */
export function onData<Datum = unknown>(
  match: NoInfer<DataInput<Datum>>,
  schema?: DataSchema<Datum>,
): Handle<DataRow<Datum>> {
  return dataRowIn(new KRecyclerView(flag('adapter')), match, schema ? [schema] : []) as Handle<DataRow<Datum>>;
}
