import { demand } from '../errors/arguments';
import { withText } from '../matchers/table';
import type { Outcome } from '../protocol/failure';
import type { RowTexts } from '../protocol/lists';
import type { Call, CallOptions } from '../session/call';
import { readAllData } from './data';
import { demandField, textNamesOf } from './item';
import { demandOptions, specOf } from './options';
import { type Comparator, judgeComparator } from './order/by-comparator';
import { type Cell, faultInField, isBlank, type Order } from './order/by-field';
import type { ColumnOptions } from './order/column';

export type { Comparator };

/** @example await team.isSortedBy('name', { order: 'descending', locale: 'sv' }); */
export interface SortOptions extends CallOptions {
  /** `ascending` by default. */
  readonly order?: 'ascending' | 'descending';
  /** Whose alphabet, numbers and dates to use. By default the alphabet is English, on every machine. */
  readonly locale?: string;
  /** Whether numbers, dates and sizes compare by value, so that 9 comes before 10: true. `false` compares text. */
  readonly numeric?: boolean;
  /** Lets an empty list pass. */
  readonly allowEmpty?: boolean;
}

interface Sort extends ColumnOptions {
  readonly who: string;
  readonly order: Order;
  readonly allowEmpty: boolean;
}

const faultIfEmpty = ({ allowEmpty }: Sort): string | undefined =>
  allowEmpty ? undefined : 'The list is empty, so it has no order. If it may be, pass { allowEmpty: true }.';

function sortOf(who: string, options: SortOptions): Sort {
  demandOptions(who, options, ['order', 'locale', 'numeric', 'allowEmpty', 'timeout']);
  const { order = 'ascending', locale, numeric = true, allowEmpty = false } = options;
  demand(order === 'ascending' || order === 'descending', who, "the order 'ascending' or 'descending'", order);
  let collator: Intl.Collator | undefined;
  try {
    collator = new Intl.Collator(locale ?? 'en', { numeric });
  } finally {
    demand(collator !== undefined, who, "a locale such as 'en' or 'de-CH'", locale);
  }
  return { who, order, locale, numeric, allowEmpty, collator };
}

const outcomeOf = (summary: string | undefined): Outcome =>
  summary === undefined ? { ok: true, value: null } : { ok: false, failure: { code: 'ASSERTION_FAILED', summary } };

function faultBy(name: string, rows: readonly unknown[], sort: Sort): string | undefined {
  // A row of another kind, such as a header, has no such field.
  const cells = rows.flatMap((row, position): Cell[] =>
    name in Object(row) ? [[position, Reflect.get(Object(row) as object, name)]] : [],
  );
  if (cells.every(([, value]) => isBlank(value))) return `The field ${name} is empty or missing in every row.`;
  return faultInField(cells, sort.order, sort);
}

/** Checks the arguments of `isSortedBy` at once, and gives the body of its call. */
export function sortCheck(
  list: object,
  by: string | Comparator<RowTexts>,
  options: SortOptions,
): (call: Call) => Promise<unknown> {
  const sort = sortOf('isSortedBy', options);
  const spec = specOf(list);
  if (typeof by !== 'function') demandField(sort.who, by, textNamesOf(spec.kinds));

  async function attempt(call: Call): Promise<Outcome> {
    const target = { query: call.query, list: spec };
    const read = await call.send('listRead', target);
    if (!read.ok) return read;
    const rows = read.value;
    if (typeof by !== 'function') {
      return outcomeOf(rows.some((row) => by in row) ? faultBy(by, rows, sort) : faultIfEmpty(sort));
    }
    if (rows.length === 0) return outcomeOf(faultIfEmpty(sort));
    const { fault, blankFields } = judgeComparator(sort.who, rows, by, sort.order);
    // A field that no row has reads as blank. Only the page can tell it from one that is there and empty.
    for (const name of blankFields.filter((one) => textNamesOf(spec.kinds).includes(one))) {
      const filter = { by: 'fields', fields: [{ name, matcher: withText(/^/) }] } as const;
      const found = await call.send('listHas', { ...target, filter, expected: true });
      if (!found.ok) return found;
    }
    return outcomeOf(fault);
  }

  return (call) => call.retry(() => attempt(call));
}

/** Checks the arguments of `isSortedByData` at once, and gives the body of its call. */
export function dataSortCheck(
  list: object,
  by: string | Comparator<unknown>,
  options: SortOptions,
): (call: Call) => Promise<unknown> {
  const sort = sortOf('isSortedByData', options);
  demand(
    typeof by === 'function' || (typeof by === 'string' && by !== ''),
    sort.who,
    "a field's name or a comparator",
    by,
  );

  function faultIn(data: readonly unknown[]): string | undefined {
    if (data.length === 0) return faultIfEmpty(sort);
    return typeof by === 'function' ? judgeComparator(sort.who, data, by, sort.order).fault : faultBy(by, data, sort);
  }

  return (call) =>
    call.retry(async () => {
      const read = await readAllData(call, list);
      return read.ok ? outcomeOf(faultIn(read.value)) : read;
    });
}
