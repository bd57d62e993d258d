// What `greaterThan`, `lessThan` and `closeTo` make of a value.
import { type Amount, amountIn, magnitudeOf, marksOf, sizeWith } from '../../protocol/amounts';
import { quote } from '../../protocol/text';
import type { Answer, Doubt } from './answer';

/** What makes a number a bound, as `99+` and `under $5` are. */
const BOUND = /[<>≤≥+]|\b(under|over|up to|than|least|most|or more|or less)\b/i;
/** What changes a number's size or sign in a way that is not followed: `2 GB`, `3 Mio.`, `5 CR`. */
const SCALE = /^([kmgtp]i?b|[kmgt]o|mio|mrd|mil|mln|mld|md|tsd|lakh|crore|cr|dr)(?!\p{L})|^[万億亿千]/iu;
/** JavaScript reads this as a fraction, and much of the world as thousands. */
const MAY_BE_GROUPED = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;

const HINT = "Leave such a value out with allOf(not(equalTo('…')), …), or match its text.";

/** Words may stand around money. Any other number may be followed by its unit, and no more. */
function isPlain({ before, after, currency }: Amount, unit: string): boolean {
  if (BOUND.test(`${before} ${after}`) || SCALE.test(after)) return false;
  return currency !== '' || (/^%?$/.test(before) && !unit.includes(' '));
}

/** Every number that a text may mean. */
function readingsOf(text: string, localeOf: () => string | undefined): number[] {
  const trimmed = text.trim();
  if (trimmed !== '' && !Number.isNaN(Number(trimmed)) && !MAY_BE_GROUPED.test(trimmed)) return [Number(trimmed)];
  const amount = amountIn(text);
  if (!amount) return [];
  const { factors, rest } = magnitudeOf(amount);
  if (!isPlain(amount, rest)) return [];
  return marksOf([amount], localeOf())
    .map((mark) => sizeWith(mark, amount.digits) as number)
    .flatMap((size) => factors.flatMap((factor) => amount.signs.map((sign) => sign * size * factor)));
}

function notANumber(value: unknown): Doubt {
  const holdsDigits = typeof value === 'string' && /\p{Nd}/u.test(value);
  return {
    cause: holdsDigits ? 'unclear' : value === null ? 'no state' : 'no number',
    why: () => `${quote(value)} is not ${holdsDigits ? 'one plain' : 'a'} number`,
    hint: HINT,
  };
}

/** Tests a number, or a text that shows one. A text that can be read in two ways is answered only if both agree. */
export function judgeNumber(
  value: unknown,
  test: (number: number) => boolean,
  localeOf: () => string | undefined = () => undefined,
): Answer {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))) return test(Number(value));
  const readings = typeof value === 'string' ? readingsOf(value, localeOf) : [];
  if (readings.length === 0) return notANumber(value);
  if (readings.every(test) || !readings.some(test)) return readings.every(test);
  return {
    cause: 'unclear',
    why: () => `${quote(value)} may be ${readings.join(' or ')}`,
    hint: 'A number is read by the nearest lang attribute. Give the page one, or match the text.',
  };
}
