import type { ListSpec } from './lists';
import type { Json, ValueMatcher } from './matcher';
import type { Query } from './query';

/** A test's own function of a datum. It runs in the test, and the page is told which data it chose. */
interface DataChoice {
  readonly $match: 'predicate';
  /** Being a function, it is left behind when the query is sent. */
  readonly choose?: (data: readonly Json[]) => Json[];
  /** The JSON of each datum that it chose, a moment ago. */
  readonly chosen?: readonly string[];
}

export type DataMatcher = ValueMatcher | DataChoice;

/** What the page agent can be asked about the data of a list that has an adapter protocol. */
export interface DataCommands {
  /** `loadsAll` first lets a feed load all that it has. */
  listData: { args: { query: Query; list: ListSpec; loadsAll: boolean }; result: Json[] };
  rowData: { args: { query: Query; expected?: ValueMatcher }; result: Json };
}
