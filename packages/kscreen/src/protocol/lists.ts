import type { DataMatcher } from './data';
import type { CustomReference, Matcher, ValueMatcher } from './matcher';
import type { Query } from './query';
import type { WidgetName } from './widgets';

/** A view that an item class declares. */
export interface FieldSpec {
  readonly name: string;
  readonly matcher: Matcher;
  readonly prefer?: string;
  readonly widget?: WidgetName;
  /** `readAll` reads it. */
  readonly isText: boolean;
}

/** An item class. */
export interface KindSpec {
  readonly name: string;
  readonly root?: Matcher;
  readonly fields: readonly FieldSpec[];
}

export const DEFAULT_MAX_ITEMS = 100_000;

/** A list's item classes and options. */
export interface ListSpec {
  readonly kinds: readonly KindSpec[];
  readonly maxItems: number;
  readonly placeholder?: Matcher;
  /** The name of a field, or else of an attribute of the row. */
  readonly key?: string;
  readonly endWait?: number;
  readonly protocol?: CustomReference;
}

/** A test of what a row shows. */
export type ViewFilter =
  | { readonly by: 'root'; readonly matcher: Matcher }
  | { readonly by: 'fields'; readonly fields: readonly { readonly name: string; readonly matcher: Matcher }[] };

export type RowFilter = ViewFilter | { readonly by: 'data' | 'holder'; readonly value: DataMatcher };

/** Which row is meant. A filter with no `nth` must fit exactly one. */
export type RowPick =
  { readonly position: number | 'last' } | { readonly filter: RowFilter; readonly nth?: number | 'last' };

/** One row of the list that the step before found. */
export interface RowStep {
  readonly kind: 'row';
  readonly path: string;
  readonly list: ListSpec;
  readonly pick: RowPick;
  /** The kind that the row must be of. */
  readonly as: KindSpec;
  /** Tells one row handle from another, so that each use of a handle need not search again. */
  readonly handle: string;
  /** During `children`: the survey in which the row at this position was seen. */
  readonly survey?: string;
}

/** The one view that matches, inside the scroller that the step before found, scrolled to if it must be. */
export interface ScrolledStep {
  readonly kind: 'scrolled';
  readonly path: string;
  readonly matcher: Matcher;
  readonly prefer?: string;
  readonly widget?: WidgetName;
  readonly maxScrolls: number;
}

export type RowTexts = Record<string, string>;

interface OnList {
  readonly query: Query;
  readonly list: ListSpec;
}

/** What the page agent can be asked about a list, or about the row that a query ends in. */
export interface ListCommands {
  listSize: { args: OnList & { expected?: ValueMatcher }; result: number };
  listHas: { args: OnList & { filter: RowFilter; expected: boolean }; result: null };
  listRead: { args: OnList; result: RowTexts[] };
  /** Remembers the rows under `survey`, for `children`. Gives each row's place in `kinds`, or -1 if it is of none. */
  listSurvey: { args: OnList & { survey: string; allowEmpty: boolean }; result: number[] };
  listScroll: { args: OnList & { to: 'start' | 'end' }; result: null };
  listRecycles: { args: OnList; result: null };
  rowShow: { args: { query: Query }; result: null };
  rowPosition: { args: { query: Query }; result: number };
}
