import { demand, demandIndex } from '../errors/arguments';
import type { MatcherInput } from '../matchers/builder';
import type { ViewAction } from '../matchers/custom';
import { toValueMatcher, type ValueInput } from '../matchers/values';
import type { AdapterProtocol } from '../protocol/adapter';
import type { RowPick } from '../protocol/lists';
import type { CallOptions } from '../session/call';
import { bind } from '../views/binding';
import { callAndChain, type Chain, type Handle } from '../views/chain';
import { stateOf } from '../views/node';
import { TRAITS, type Traits } from '../views/view-base';
import { type DataInput, toDataMatcher } from './data';
import { type ItemClass, KRecyclerItem, type RowMatch, toFilter } from './item';
import { ListChecks } from './list-checks';
import { type DataSchema, type ListOptions, type ListSetup, setUp, setupOf, specOf } from './options';
import { demandRow, describePick, makeRow, type MatchedRow, type Row, type RowBlock, rowHandle } from './row';

/** A block, or an action from `defineAction`. */
type RowAction<Item, Datum> = RowBlock<Row<Item, Datum>, unknown> | ViewAction;

/** Brings a row on screen, and then acts on it if there is an action. */
function onRow<List extends object>(
  list: List,
  name: string,
  pick: RowPick,
  action: unknown,
  options?: CallOptions,
): Chain<List> {
  const row = makeRow({ list, name, pick });
  const isAction = typeof action === 'function' || (action as ViewAction | undefined)?.action !== undefined;
  demand(isAction || !name.startsWith('action'), name, 'a function, such as (row) => row.click()', action);
  return callAndChain(list, name, describePick(pick), options, async (call) => {
    await demandRow(call, row);
    if (isAction)
      await call.runBlock(() => (typeof action === 'function' ? action(row) : row.perform(action as ViewAction)));
  });
}

function byPosition(who: string, position: number): RowPick {
  demandIndex(who, position);
  return { position };
}

const byHolder = (who: string, holder: unknown): RowPick => ({
  filter: { by: 'holder', value: toValueMatcher(holder, who) },
});

/** The handle of `onData`. `more` are further calls for it to have. */
export function dataRow(list: object, match: unknown, rest: unknown[], more?: object): unknown {
  const schema =
    typeof (rest[0] as DataSchema<unknown> | undefined)?.parse === 'function'
      ? (rest[0] as DataSchema<unknown>)
      : undefined;
  const filter = { by: 'data', value: toDataMatcher(match, schema ?? setupOf(list)?.options.schema) } as const;
  return rowHandle({ list, name: 'onData', pick: { filter }, schema }, rest.slice(schema ? 1 : 0), more);
}

/**
 * A list, virtual or plain. Its scroller may be the element, a descendant, an ancestor or the window. A list with several
 * kinds of row takes an array of item classes, of which the first is the usual one.
 *
 * @example
 * notes = new KRecyclerView(withId('notes'), NoteItem);
 * await screen.notes.hasSize(10_000).childAt(9000).text.hasText('Note 9000');
 */
export class KRecyclerView<
  Item extends KRecyclerItem = KRecyclerItem,
  Datum = unknown,
  Others extends readonly ItemClass[] = [],
> extends ListChecks<Item, Datum, InstanceType<Others[number]>> {
  static override readonly [TRAITS]: Traits = { kind: 'KRecyclerView' };

  constructor(
    matcher: MatcherInput,
    item?: ItemClass<Item> | readonly [ItemClass<Item>, ...Others],
    options?: ListOptions<Datum>,
  );
  constructor(matcher: MatcherInput, options: ListOptions<Datum>);
  constructor(matcher: MatcherInput, second?: unknown, third?: ListOptions) {
    super(matcher);
    const isOptions =
      typeof second === 'object' && !Array.isArray(second) && third === undefined && !(second instanceof KRecyclerItem);
    const [item = KRecyclerItem, options = {}] = isOptions ? [undefined, second] : [second, third];
    setUp(this, `new ${new.target.name}`, { items: [item].flat(), options } as ListSetup);
  }

  /** Brings a row on screen, by position or by match. With neither, it brings the list itself into view. */
  override scrollTo(options?: CallOptions): Chain<this>;
  override scrollTo(row: number | RowMatch<Item | InstanceType<Others[number]>>, options?: CallOptions): Chain<this>;
  override scrollTo(row?: unknown, options?: CallOptions): Chain<this> {
    if (typeof row === 'number') return onRow(this, 'scrollTo', byPosition('scrollTo', row), undefined, options);
    const isOptions =
      row === undefined || (typeof (row as CallOptions | null)?.timeout === 'number' && options === undefined);
    if (isOptions) return super.scrollTo(row as CallOptions | undefined);
    const pick = { filter: toFilter(row, specOf(this).kinds, 'scrollTo') };
    return onRow(this, 'scrollTo', pick, undefined, options);
  }

  scrollToStart(options?: CallOptions): Chain<this> {
    return callAndChain(this, 'scrollToStart', '', options, (call) =>
      call.ask('listScroll', { query: call.query, list: specOf(this), to: 'start' }),
    );
  }

  /** Scrolls to the end of what the list holds. A feed may load more there, which the next call reaches. */
  scrollToEnd(options?: CallOptions): Chain<this> {
    return callAndChain(this, 'scrollToEnd', '', options, (call) =>
      call.ask('listScroll', { query: call.query, list: specOf(this), to: 'end' }),
    );
  }

  scrollToPosition(position: number, options?: CallOptions): Chain<this> {
    return onRow(this, 'scrollToPosition', byPosition('scrollToPosition', position), undefined, options);
  }

  scrollToLastPosition(options?: CallOptions): Chain<this> {
    return onRow(this, 'scrollToLastPosition', { position: 'last' }, undefined, options);
  }

  /** Brings on screen the only row whose view holder matches. @example await notes.scrollToHolder({ viewType: 'ad' }); */
  scrollToHolder<Holder = unknown>(holder: ValueInput<Holder>, options?: CallOptions): Chain<this> {
    return onRow(this, 'scrollToHolder', byHolder('scrollToHolder', holder), undefined, options);
  }

  /** @example await notes.actionOnItem({ text: 'Milk' }, (note) => note.click()); */
  actionOnItem(match: RowMatch<Item>, action: RowAction<Item, Datum>, options?: CallOptions): Chain<this> {
    return onRow(
      this,
      'actionOnItem',
      { filter: toFilter(match, specOf(this).kinds, 'actionOnItem') },
      action,
      options,
    );
  }

  actionOnItemAtPosition(position: number, action: RowAction<Item, Datum>, options?: CallOptions): Chain<this> {
    return onRow(this, 'actionOnItemAtPosition', byPosition('actionOnItemAtPosition', position), action, options);
  }

  actionOnHolderItem<Holder = unknown>(
    holder: ValueInput<Holder>,
    action: RowAction<Item, Datum>,
    options?: CallOptions,
  ): Chain<this> {
    return onRow(this, 'actionOnHolderItem', byHolder('actionOnHolderItem', holder), action, options);
  }

  /**
   * The only row whose data matches, found through the adapter protocol with no sweep. A schema types and validates it.
   *
   * @example
   * await cart.onData({ id: 5 }).checkData({ quantity: 10 });
   * await cart.onData((line) => line.quantity > limit).doesNotExist();
   */
  onData<Result>(
    match: DataInput<Datum>,
    block: RowBlock<Row<Item, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  onData<Data = Datum>(match: NoInfer<DataInput<Data>>, options?: CallOptions): Handle<MatchedRow<Item, Data>>;
  onData<Data>(
    match: NoInfer<DataInput<Data>>,
    schema: DataSchema<Data>,
    options?: CallOptions,
  ): Handle<MatchedRow<Item, Data>>;
  onData(match: unknown, ...rest: unknown[]): unknown {
    return dataRow(this, match, rest);
  }

  /** This list with a protocol of the test's own, as the option `protocol` gives it. */
  usingAdapterViewProtocol<Data>(protocol: AdapterProtocol<Data>): KRecyclerView<Item, Data, Others> {
    demand(protocol !== undefined, 'usingAdapterViewProtocol', 'a protocol', protocol);
    const { segment, parent, core } = stateOf(this);
    const list = segment === undefined ? this : bind(this, { segment, parent, core });
    const { items, options } = setupOf(this) as ListSetup;
    setUp(list, 'usingAdapterViewProtocol', { items, options: { ...options, protocol } });
    return list as unknown as KRecyclerView<Item, Data, Others>;
  }
}

/** Kakao's name for a plain list or table. It works as `KRecyclerView` does. @example new KAbsListView(withTag('ul')) */
export class KAbsListView<
  Item extends KRecyclerItem = KRecyclerItem,
  Datum = unknown,
  Others extends readonly ItemClass[] = [],
> extends KRecyclerView<Item, Datum, Others> {
  static override readonly [TRAITS]: Traits = { kind: 'KAbsListView' };
}
