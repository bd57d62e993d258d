import { demandIndex } from '../errors/arguments';
import type { CallOptions } from '../session/call';
import type { Handle } from '../views/chain';
import { KView } from '../views/view';
import { type ItemClass, kindOf, type KRecyclerItem, type RowMatch, toFilter } from './item';
import { specOf } from './options';
import { type MatchedRow, readRowArguments, type Row, type RowBlock, rowHandle } from './row';

function rowAt(list: object, name: string, position: number, rest: unknown[]): unknown {
  demandIndex(name, position);
  return rowHandle({ list, name, pick: { position }, shown: String(position) }, rest);
}

function rowWith(list: object, name: string, match: unknown, rest: unknown[], nth?: number | 'last'): unknown {
  const { Item } = readRowArguments(rest);
  const filter = toFilter(match, Item ? [kindOf(Item)] : specOf(list).kinds, name);
  return rowHandle({ list, name, pick: { filter, nth } }, rest);
}

/**
 * The calls that name one row. Each gives a handle to use or await, or runs a block on the row. In a list with several
 * kinds of row, an item class after the position or matcher says which kind is expected.
 */
export abstract class RowLookups<Item extends KRecyclerItem, Datum> extends KView {
  // A block's overload comes before an item class's, or TypeScript would type the block's row as `any`.

  /** The row at a position, counted from 0 in visual order. @example await notes.childAt(9000).text.hasText('Milk'); */
  childAt(position: number, options?: CallOptions): Handle<Row<Item, Datum>>;
  childAt<Result>(position: number, block: RowBlock<Row<Item, Datum>, Result>, options?: CallOptions): Promise<Result>;
  childAt<Kind extends KRecyclerItem>(
    position: number,
    kind: ItemClass<Kind>,
    options?: CallOptions,
  ): Handle<Row<Kind, Datum>>;
  childAt<Kind extends KRecyclerItem, Result>(
    position: number,
    kind: ItemClass<Kind>,
    block: RowBlock<Row<Kind, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  childAt(position: number, ...rest: unknown[]): unknown {
    return rowAt(this, 'childAt', position, rest);
  }

  /** The row at the true start, wherever the list is scrolled to. */
  firstChild(options?: CallOptions): Handle<Row<Item, Datum>>;
  firstChild<Result>(block: RowBlock<Row<Item, Datum>, Result>, options?: CallOptions): Promise<Result>;
  firstChild<Kind extends KRecyclerItem>(kind: ItemClass<Kind>, options?: CallOptions): Handle<Row<Kind, Datum>>;
  firstChild<Kind extends KRecyclerItem, Result>(
    kind: ItemClass<Kind>,
    block: RowBlock<Row<Kind, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  firstChild(...rest: unknown[]): unknown {
    return rowHandle({ list: this, name: 'firstChild', pick: { position: 0 }, shown: '' }, rest);
  }

  /** The row at the true end, after all that the list loads there. */
  lastChild(options?: CallOptions): Handle<Row<Item, Datum>>;
  lastChild<Result>(block: RowBlock<Row<Item, Datum>, Result>, options?: CallOptions): Promise<Result>;
  lastChild<Kind extends KRecyclerItem>(kind: ItemClass<Kind>, options?: CallOptions): Handle<Row<Kind, Datum>>;
  lastChild<Kind extends KRecyclerItem, Result>(
    kind: ItemClass<Kind>,
    block: RowBlock<Row<Kind, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  lastChild(...rest: unknown[]): unknown {
    return rowHandle({ list: this, name: 'lastChild', pick: { position: 'last' }, shown: '' }, rest);
  }

  /** The only row in the whole list that matches. @example await notes.childWith({ text: 'Milk' }).swipeLeft(); */
  childWith(match: RowMatch<Item>, options?: CallOptions): Handle<MatchedRow<Item, Datum>>;
  childWith<Result>(
    match: RowMatch<Item>,
    block: RowBlock<Row<Item, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  childWith<Kind extends KRecyclerItem>(
    match: RowMatch<Kind>,
    kind: ItemClass<Kind>,
    options?: CallOptions,
  ): Handle<MatchedRow<Kind, Datum>>;
  childWith<Kind extends KRecyclerItem, Result>(
    match: RowMatch<Kind>,
    kind: ItemClass<Kind>,
    block: RowBlock<Row<Kind, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  childWith(match: unknown, ...rest: unknown[]): unknown {
    return rowWith(this, 'childWith', match, rest);
  }

  /** The first row from the start that matches. It stops there, and loads more pages if it must. */
  firstChildWith(match: RowMatch<Item>, options?: CallOptions): Handle<Row<Item, Datum>>;
  firstChildWith<Result>(
    match: RowMatch<Item>,
    block: RowBlock<Row<Item, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  firstChildWith<Kind extends KRecyclerItem>(
    match: RowMatch<Kind>,
    kind: ItemClass<Kind>,
    options?: CallOptions,
  ): Handle<Row<Kind, Datum>>;
  firstChildWith<Kind extends KRecyclerItem, Result>(
    match: RowMatch<Kind>,
    kind: ItemClass<Kind>,
    block: RowBlock<Row<Kind, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  firstChildWith(match: unknown, ...rest: unknown[]): unknown {
    return rowWith(this, 'firstChildWith', match, rest, 0);
  }

  /**
   * The last row that matches. It searches from the end, and loads older pages if it must.
   *
   * @example
   * await chat.lastChildWith({ author: 'Ada' }).text.hasText('See you');
   */
  lastChildWith(match: RowMatch<Item>, options?: CallOptions): Handle<Row<Item, Datum>>;
  lastChildWith<Result>(
    match: RowMatch<Item>,
    block: RowBlock<Row<Item, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  lastChildWith<Kind extends KRecyclerItem>(
    match: RowMatch<Kind>,
    kind: ItemClass<Kind>,
    options?: CallOptions,
  ): Handle<Row<Kind, Datum>>;
  lastChildWith<Kind extends KRecyclerItem, Result>(
    match: RowMatch<Kind>,
    kind: ItemClass<Kind>,
    block: RowBlock<Row<Kind, Datum>, Result>,
    options?: CallOptions,
  ): Promise<Result>;
  lastChildWith(match: unknown, ...rest: unknown[]): unknown {
    return rowWith(this, 'lastChildWith', match, rest, 'last');
  }
}
