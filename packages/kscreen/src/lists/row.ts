// Makes the item that stands for one row, and the calls that a row has beyond those of its class.
import { demand, demandIndex } from '../errors/arguments';
import { isMatcherInput, type MatcherInput } from '../matchers/builder';
import { describeFilter } from '../protocol/describe-row';
import type { RowPick } from '../protocol/lists';
import type { Call, CallOptions } from '../session/call';
import { markCalls } from '../session/uncalled';
import { bind } from '../views/binding';
import { callAndChain, callForValue, type Chain, type Handle, handleTo } from '../views/chain';
import { stateOf, subjectOf } from '../views/node';
import type { ViewBase } from '../views/view-base';
import { KTextView } from '../widgets/text-view';
import { dataCheck, type DataInput, readDatum } from './data';
import { isItemClass, type ItemClass, kindOf, type KRecyclerItem } from './item';
import { type DataSchema, type ListSetup, setupOf, specOf } from './options';

interface RowCalls<Datum> {
  /** Its position in the whole list. */
  getPosition(options?: CallOptions): Promise<number>;
  /** A copy of its datum, as JSON holds it. The list needs an adapter protocol. */
  getData(options?: CallOptions): Promise<Datum>;
  /** Asserts on its datum, however the row shows it: `checkData({ quantity: 10 })`, `checkData((line) => line.isPaid)`. */
  checkData(expected: DataInput<Datum>, options?: CallOptions): Chain<this>;
  /** A view in the row that its class does not declare. */
  onChildView(matcher: MatcherInput): KTextView;
  onChildView<View extends ViewBase>(view: View): View;
}

/** A row of a list, brought on screen each time it is used. @example const row: Row<NoteItem> = await notes.childAt(3); */
export type Row<Item, Datum = unknown> = Item & RowCalls<Datum>;

/** A row that a matcher found. @example await notes.childWith({ text: 'Milk' }).atPosition(1).click(); */
export type MatchedRow<Item, Datum = unknown> = Row<Item, Datum> & {
  /** The n-th of the rows that match, from 0. */
  atPosition(nth: number): Handle<Row<Item, Datum>>;
};

export type RowBlock<Item, Result> = (row: Item) => Result | PromiseLike<Result>;

export interface RowRequest {
  readonly list: object;
  /** The call that asked for it. */
  readonly name: string;
  /** Its arguments as messages show them, if not the pick's filter. */
  readonly shown?: string;
  readonly pick: RowPick;
  readonly Item?: ItemClass;
  readonly schema?: DataSchema<unknown>;
  readonly survey?: string;
}

/** Unique among all copies of kscreen that may share a page. */
export const uniqueName = (): string => Math.random().toString(36).slice(2);

export function describePick(pick: RowPick): string {
  if ('position' in pick) return String(pick.position);
  if (pick.nth === 'last') return `last match of ${describeFilter(pick.filter)}`;
  return pick.nth === undefined ? describeFilter(pick.filter) : `match ${pick.nth} of ${describeFilter(pick.filter)}`;
}

function callsOf(row: KRecyclerItem, request: RowRequest): RowCalls<unknown> & Pick<MatchedRow<unknown>, 'atPosition'> {
  const { list, pick, schema = setupOf(list)?.options.schema } = request;
  return {
    getPosition: (options) =>
      callForValue(row, 'getPosition', '', options, (call) => call.ask('rowPosition', { query: call.query })),
    getData: (options) =>
      callForValue(row, 'getData', '', options, (call) => call.retry(() => readDatum(call, schema))),
    checkData(input, options) {
      const { shown, attempt } = dataCheck(input, schema);
      return callAndChain(row as never, 'checkData', shown, options, (call) => call.retry(() => attempt(call)));
    },
    onChildView: (view: MatcherInput | ViewBase) =>
      row.child(isMatcherInput(view) ? new KTextView(view) : (view as KTextView)),
    atPosition(nth) {
      demandIndex('atPosition', nth);
      demand('filter' in pick, 'atPosition', 'a row that a matcher found', describePick(pick));
      return rowHandle({ ...request, name: 'atPosition', shown: String(nth), pick: { ...pick, nth } }, []) as Handle<
        Row<unknown>
      >;
    },
  };
}

/** Adds calls to a row. They are not enumerable, as its fields are, and a field of the same name wins. */
function addCalls(row: object, calls: object): void {
  for (const [name, value] of Object.entries(markCalls(calls))) {
    if (!(name in row)) Object.defineProperty(row, name, { value, configurable: true });
  }
}

export function makeRow(request: RowRequest): KRecyclerItem {
  const { list, pick, survey, Item = (setupOf(list) as ListSetup).items[0] as ItemClass } = request;
  const row = new Item();
  stateOf(row).steps = [{ kind: 'row', list: specOf(list), pick, as: kindOf(Item), handle: uniqueName(), survey }];
  addCalls(row, callsOf(row, request));
  return bind(row, { parent: list, segment: `[${describePick(pick)}]` });
}

/** Brings the row on screen, or fails. */
export function demandRow(call: Call, row: object): Promise<unknown> {
  return call.ask('rowShow', { query: subjectOf(row).query });
}

/** Splits what follows a row's position or matcher: an item class, a block and options, each optional. */
export function readRowArguments(rest: readonly unknown[]): {
  Item?: ItemClass;
  block?: RowBlock<unknown, unknown>;
  options?: CallOptions;
} {
  const [...left] = rest;
  const Item = isItemClass(left[0]) ? (left.shift() as ItemClass) : undefined;
  const block = typeof left[0] === 'function' ? (left.shift() as RowBlock<unknown, unknown>) : undefined;
  return { Item, block, options: left[0] as CallOptions | undefined };
}

/** A handle to the row, or with a block among `rest`, the result of running it on the row. */
export function rowHandle(request: RowRequest, rest: readonly unknown[], more?: object): unknown {
  const { Item = request.Item, block, options } = readRowArguments(rest);
  const { list, name, pick, shown = 'filter' in pick ? describeFilter(pick.filter) : '' } = request;
  const row = makeRow({ ...request, Item });
  if (more) addCalls(row, more);
  if (!block) return handleTo(row, list, name, shown, options, (call) => demandRow(call, row));
  return callForValue(list, name, shown, options, async (call) => {
    await demandRow(call, row);
    return call.runBlock(() => block(row));
  });
}
