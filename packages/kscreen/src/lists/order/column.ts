// Chooses one type for a whole column. Pair by pair, `USD 1,200` and `USD 25` would be compared as texts.
import { amountIn, plainText } from '../../protocol/amounts';
import { datesIn } from './dates';
import { looksLikeValues } from './lookalikes';
import { measuresIn } from './measures';
import { numbersIn } from './numbers';
import { readEach, type Reading, type Readings } from './reading';

/** After one of these, `1.10` follows `1.9`. */
const BEFORE_A_VERSION = /(^|\s)(v|ver\.?|version)$/i;

export interface ColumnOptions {
  readonly locale: string | undefined;
  readonly numeric: boolean;
  readonly collator: Intl.Collator;
}

function amountsIn(texts: readonly string[], locale: string | undefined, asText: Reading): Reading[] {
  // Units come first, as the `m` of `5 m` and `2 km` is not a million.
  const measures = measuresIn(texts, locale);
  const amounts = measures.length === 0 && readEach(texts, amountIn);
  if (!amounts || amounts.some(({ before }) => BEFORE_A_VERSION.test(before))) return measures;
  const numbers = numbersIn(amounts, locale);
  // `Chapter 1.10` and `Score 1.10` cannot be told apart.
  const mayBeNumbering = amounts.some(
    ({ before, currency, after, digits }) => /\p{L}/u.test(before) && !currency && !after && digits.includes('.'),
  );
  return numbers.length > 0 && mayBeNumbering ? [...numbers, asText] : numbers;
}

/** How the cells, none of them blank, may be meant. Undefined if they are values that cannot be read as one kind. */
export function readColumn(
  cells: readonly string[],
  { locale, numeric, collator }: ColumnOptions,
): Readings | undefined {
  const asText: Reading = {
    name: 'text',
    compare: (one, other) => collator.compare(cells[one] as string, cells[other] as string),
  };
  if (!numeric || new Set(cells).size < 2) return { ways: [asText] };
  const texts = cells.map(plainText);
  const dates = datesIn(texts, locale);
  if (dates) return dates;
  const amounts = amountsIn(texts, locale, asText);
  if (amounts.length > 0) return { ways: amounts };
  return looksLikeValues(texts) ? undefined : { ways: [asText] };
}
