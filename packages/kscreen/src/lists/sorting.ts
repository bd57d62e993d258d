import { demand } from '../errors/arguments';
import type { RowTexts } from '../protocol/lists';
import { quote } from '../protocol/text';
import type { Call, CallOptions } from '../session/call';
import { demandField, textNamesOf } from './item';
import { demandOptions, specOf } from './options';

/** @example await team.isSortedBy('name', { order: 'descending', locale: 'sv' }); */
export interface SortOptions extends CallOptions {
  /** `ascending` by default. */
  readonly order?: 'ascending' | 'descending';
  /** Whose alphabet and number format to use: `en` by default, on every machine. */
  readonly locale?: string;
  /** Whether numbers compare by value, so that 9 comes before 10: true. */
  readonly numeric?: boolean;
  /** Lets an empty list pass. */
  readonly allowEmpty?: boolean;
}

export type Comparator<Texts> = (a: Texts, b: Texts) => number;

/** Reads a text that is one number as the locale writes it, with any currency sign or unit. */
function numberReader(locale: string): (text: string) => { value: number; unit: string } | undefined {
  const point = new Intl.NumberFormat(locale).formatToParts(0.5).find(({ type }) => type === 'decimal')?.value ?? '.';
  const group = point === '.' ? "[,'’ ]" : "[.'’ ]";
  const pattern = new RegExp(
    `^([-−+]?)(\\p{Sc}? ?)([-−]?)(\\d{1,3}(?:${group}\\d{2,3})*${group}\\d{3}|\\d+)(?:[${point}](\\d+))?(\\D*)$`,
    'u',
  );
  return (text) => {
    const [, before = '', currency = '', after = '', whole, fraction = '0', unit = ''] = pattern.exec(text) ?? [];
    if (whole === undefined) return undefined;
    return {
      value: (/[-−]/.test(before + after) ? -1 : 1) * Number(`${whole.replace(/\D/g, '')}.${fraction}`),
      unit: currency + unit,
    };
  };
}

function textComparator({ locale = 'en', numeric = true }: SortOptions): Comparator<string> {
  let collator: Intl.Collator | undefined;
  try {
    collator = new Intl.Collator(locale, { numeric });
  } finally {
    demand(collator !== undefined, 'isSortedBy', "a locale such as 'en' or 'de-CH'", locale);
  }
  const { compare } = collator;
  const readNumber = numberReader(locale);
  return (a, b) => {
    // A collator reads neither signs nor fractions: it puts 1.5 before 1.25.
    const [x, y] = numeric ? [readNumber(a), readNumber(b)] : [];
    return x && y && x.unit === y.unit ? x.value - y.value : compare(a, b);
  };
}

/** Checks the arguments of `isSortedBy` at once, and gives the body of its call. */
export function sortCheck(
  list: object,
  by: string | Comparator<RowTexts>,
  options: SortOptions,
): (call: Call) => Promise<unknown> {
  demandOptions('isSortedBy', options, ['order', 'locale', 'numeric', 'allowEmpty', 'timeout']);
  const { order = 'ascending', allowEmpty } = options;
  demand(order === 'ascending' || order === 'descending', 'isSortedBy', "the order 'ascending' or 'descending'", order);
  const spec = specOf(list);
  if (typeof by !== 'function') demandField('isSortedBy', by, textNamesOf(spec.kinds));
  const compareTexts = textComparator(options);
  const compare: Comparator<RowTexts> =
    typeof by === 'function' ? by : (a, b) => compareTexts(a[by] ?? '', b[by] ?? '');
  const show = (row: RowTexts): string => quote(typeof by === 'function' ? row : row[by]);

  function faultIn(all: RowTexts[]): string | undefined {
    // A row of another kind, such as a header, has no such field.
    const rows = [...all.entries()].filter(([, row]) => typeof by === 'function' || by in row);
    if (rows.length === 0)
      return allowEmpty ? undefined : 'The list is empty, so it has no order. If it may be, pass { allowEmpty: true }.';
    if (typeof by !== 'function' && rows.every(([, row]) => row[by] === ''))
      return `The field ${by} is empty or missing in every row.`;
    for (const [at, [position, row]] of rows.entries()) {
      const [before, other] = rows[at - 1] ?? [];
      const sign = other ? compare(other, row) : 0;
      demand(typeof sign === 'number' && !Number.isNaN(sign), 'isSortedBy', 'a comparator that returns a number', sign);
      if (other && (order === 'ascending' ? sign > 0 : sign < 0)) {
        return `Rows ${before} and ${position} are not in ${order} order: ${show(other)} comes before ${show(row)}.`;
      }
    }
    return undefined;
  }

  return (call) =>
    call.retry(async () => {
      const outcome = await call.send('listRead', { query: call.query, list: spec });
      const summary = outcome.ok ? faultIn(outcome.value) : undefined;
      return summary === undefined ? outcome : { ok: false, failure: { code: 'ASSERTION_FAILED', summary } };
    });
}
