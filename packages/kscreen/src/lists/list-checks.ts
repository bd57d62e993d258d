import { demand } from '../errors/arguments';
import { withSelector } from '../matchers/table';
import { type NumberInput, toNumberMatcher } from '../matchers/values';
import { describeValue } from '../protocol/describe';
import { describeFilter } from '../protocol/describe-row';
import type { RowTexts as AnyTexts } from '../protocol/lists';
import type { CallOptions } from '../session/call';
import { callAndChain, callForValue, type Chain } from '../views/chain';
import { subjectOf } from '../views/node';
import { readAllData } from './data';
import { type KRecyclerItem, type RowMatch, type RowTexts, toFilter } from './item';
import { setupOf, specOf } from './options';
import { makeRow, type Row, uniqueName } from './row';
import { RowLookups } from './row-lookups';
import { type Comparator, dataSortCheck, sortCheck, type SortOptions } from './sorting';

export interface ChildrenOptions extends CallOptions {
  /** Lets an empty list pass, though nothing is then checked. */
  readonly allowEmpty?: boolean;
}

type TextName<Item> = Item extends unknown ? keyof RowTexts<Item> & string : never;

type DataField<Datum> = unknown extends Datum ? string : Datum extends unknown ? keyof Datum & string : never;

function presence<List extends object>(
  list: List,
  name: string,
  match: unknown,
  expected: boolean,
  options?: CallOptions,
): Chain<List> {
  const spec = specOf(list);
  const filter = toFilter(match, spec.kinds, name);
  return callAndChain(list, name, describeFilter(filter), options, (call) =>
    call.ask('listHas', { query: call.query, list: spec, filter, expected }),
  );
}

/** The calls that are about the whole list, never only the rows that are drawn. */
export abstract class ListChecks<Item extends KRecyclerItem, Datum, Other extends KRecyclerItem> extends RowLookups<
  Item,
  Datum
> {
  getSize(options?: CallOptions): Promise<number> {
    return callForValue(this, 'getSize', '', options, (call) =>
      call.ask('listSize', { query: call.query, list: specOf(this) }),
    );
  }

  /** @example await notes.hasSize(10_000); await results.hasSize(greaterThan(0)); */
  hasSize(size: NumberInput, options?: CallOptions): Chain<this> {
    demand(
      typeof size !== 'number' || (Number.isSafeInteger(size) && size >= 0),
      'hasSize',
      'a whole number from 0',
      size,
    );
    const expected = toNumberMatcher(size, 'hasSize');
    return callAndChain(this, 'hasSize', describeValue(expected), options, (call) =>
      call.ask('listSize', { query: call.query, list: specOf(this), expected }),
    );
  }

  /** At least one row matches. */
  hasChild(match: RowMatch<Item | Other>, options?: CallOptions): Chain<this> {
    return presence(this, 'hasChild', match, true, options);
  }

  /** No row matches. It fails on a list that is collapsed, still loading or only partly drawn. */
  hasNoChild(match: RowMatch<Item | Other>, options?: CallOptions): Chain<this> {
    return presence(this, 'hasNoChild', match, false, options);
  }

  /** The position of the only row that matches. */
  getPosition(match: RowMatch<Item | Other>, options?: CallOptions): Promise<number> {
    const filter = toFilter(match, specOf(this).kinds, 'getPosition');
    const { query } = subjectOf(makeRow({ list: this, name: 'getPosition', pick: { filter } }));
    return callForValue(this, 'getPosition', describeFilter(filter), options, (call) =>
      call.ask('rowPosition', { query }),
    );
  }

  /** Each row's text fields, in order. @example expect(await notes.readAll()).toEqual([{ text: 'Milk' }]); */
  readAll(options?: CallOptions): Promise<RowTexts<Item | Other>[]> {
    return callForValue(this, 'readAll', '', options, (call) =>
      call.ask('listRead', { query: call.query, list: specOf(this) }),
    ) as Promise<RowTexts<Item | Other>[]>;
  }

  /** The rows are in order, by a text field or a comparator. @example await team.isSortedBy('name'); */
  isSortedBy(by: TextName<Item | Other> | Comparator<RowTexts<Item | Other>>, options: SortOptions = {}): Chain<this> {
    const check = sortCheck(this, by as string | Comparator<AnyTexts>, options);
    return callAndChain(this, 'isSortedBy', typeof by === 'function' ? 'a comparator' : by, options, check);
  }

  /**
   * A copy of all its data, as JSON holds it, with no sweep. The list needs an adapter protocol.
   *
   * @example
   * expect(await cart.getData()).toEqual([{ id: 5, quantity: 10 }]);
   */
  getData(options?: CallOptions): Promise<Datum[]> {
    return callForValue(this, 'getData', '', options, (call) => call.retry(() => readAllData(call, this))) as Promise<
      Datum[]
    >;
  }

  /**
   * The data is in order, by one of its fields or a comparator, however the rows show it. The list needs an adapter
   * protocol.
   *
   * @example
   * await orders.isSortedByData('placedAt', { order: 'descending' });
   */
  isSortedByData<Data = Datum>(
    by: DataField<NoInfer<Data>> | Comparator<Data>,
    options: SortOptions = {},
  ): Chain<this> {
    const check = dataSortCheck(this, by as string | Comparator<unknown>, options);
    return callAndChain(this, 'isSortedByData', typeof by === 'function' ? 'a comparator' : by, options, check);
  }

  /**
   * Runs a block on every row once, in order. An empty list fails unless it is allowed.
   *
   * @example
   * await notes.children((note, position) => note.text.hasText(`Note ${position}`));
   */
  children(
    block: (row: Row<Item | Other, Datum>, position: number) => unknown,
    options?: ChildrenOptions,
  ): Chain<this> {
    demand(typeof block === 'function', 'children', 'a function, such as (row) => row.isVisible()', block);
    return callAndChain(this, 'children', '', options, async (call) => {
      const survey = uniqueName();
      const kinds = await call.ask('listSurvey', {
        query: call.query,
        list: specOf(this),
        survey,
        allowEmpty: options?.allowEmpty === true,
      });
      for (const [position, kind] of kinds.entries()) {
        const Item = setupOf(this)?.items[kind];
        const row = Item && makeRow({ list: this, name: 'children', pick: { position }, Item, survey });
        if (row) await call.runBlock(() => block(row as Row<Item, Datum>, position));
      }
    });
  }

  /**
   * Goes down the list and back, and fails on stale content, a doubled or skipped row, or a blank gap. An empty list
   * fails unless it is allowed.
   */
  recyclesCorrectly(options?: ChildrenOptions): Chain<this> {
    return callAndChain(this, 'recyclesCorrectly', '', options, (call) =>
      call.retry(async () => {
        const target = { query: call.query, list: specOf(this) };
        const anyRow = { filter: { by: 'root', matcher: withSelector('*') }, expected: true } as const;
        const found = options?.allowEmpty ? undefined : await call.send('listHas', { ...target, ...anyRow });
        if (found?.ok !== false) return call.send('listRecycles', target);
        const summary = 'The list is empty, so nothing would be checked. If it may be, pass { allowEmpty: true }.';
        return found.failure.code === 'ROW_NOT_FOUND'
          ? { ok: false, failure: { code: 'ASSERTION_FAILED', summary } }
          : found;
      }),
    );
  }
}
