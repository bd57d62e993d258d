// Reads one date or time. Unlike `Date.parse`, it guesses nothing: it is told the order of day and month.
import type { DateNames } from './date-names';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export interface DateText {
  /** Orders it among those of the same `form`. */
  readonly key: number;
  /** Which parts it has, and the words around them. */
  readonly form: string;
}

interface Day {
  readonly year?: number;
  /** From 1. */
  readonly month: number;
  readonly day?: number;
}

export const DAY_MS = 86_400_000;
/** Stands in for a year that is not shown. It has a 29 February. */
const ANY_YEAR = 2000;
/** As in POSIX, `68` is 2068 and `69` is 1969. */
const LAST_CENTURY_FROM = 69;

const CLOCK = String.raw`(?<hour>\d{1,2})(?::(?<minute>\d\d)(?::(?<second>\d\d(?:\.\d+)?))?|(?= ?[ap]\.?m\b))`;
const HALF = String.raw`(?: ?(?<half>[ap])\.?m\b\.?)?`;
const ZONE = String.raw`(?: ?(?:z\b|utc|gmt)?(?:(?<sign>[-+])(?<zoneHours>\d\d?):?(?<zoneMinutes>\d\d)?)?)`;
const TIME = new RegExp(String.raw`(?:(?<=\d)t|(?<![\d:]))${CLOCK}${HALF}${ZONE}(?![\d:])`);
const IN_FIGURES = /^\D*(\d+) ?([-/.年]) ?(\d+)(?: ?(?:\2|月) ?(\d+))?\D*$/;

const fullYear = (digits: string): number =>
  digits.length === 4 ? Number(digits) : Number(digits) + (Number(digits) < LAST_CENTURY_FROM ? 2000 : 1900);

/** Milliseconds from midnight, or NaN if there is no such time. */
function timeOf({ hour, minute = '0', second = '0', half, ...zone }: Record<string, string | undefined>): number {
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59) return NaN;
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const offset = (zone.sign === '-' ? -1 : 1) * (Number(zone.zoneHours ?? 0) * 60 + Number(zone.zoneMinutes ?? 0));
  return ((hours * 60 + Number(minute) - offset) * 60 + Number(second)) * 1000;
}

function dayInTwoFigures(first: string, mark: string, second: string, order: DateOrder): Day | undefined {
  // With a full stop it is a fraction, and `3/5` is a score.
  if (mark === '.') return undefined;
  if (first.length === 4 && second.length <= 2) return { year: Number(first), month: Number(second) };
  if (second.length === 4 && first.length <= 2) return { year: Number(second), month: Number(first) };
  if (mark !== '/' || first.length !== 2 || second.length !== 2) return undefined;
  const [month, day] = order === 'dmy' ? [second, first] : [first, second];
  return { month: Number(month), day: Number(day) };
}

function dayInFigures(text: string, order: DateOrder): Day | undefined {
  const [, first, mark = '', second = '', third] = IN_FIGURES.exec(text) ?? [];
  if (first === undefined) return undefined;
  if (third === undefined) return dayInTwoFigures(first, mark, second, order);
  const ways = { ymd: [first, second, third], dmy: [third, second, first], mdy: [third, first, second] };
  const [year = '', month = '', day = ''] = ways[first.length === 4 ? 'ymd' : order];
  // `1.2.10` is a version.
  const isDate = year.length === 4 || (year.length === 2 && (mark === '/' || month.length + day.length === 4));
  return isDate ? { year: fullYear(year), month: Number(month), day: Number(day) } : undefined;
}

function dayInWords(text: string, month: number): Day | undefined {
  const numbers: string[] = text.match(/['’]?\d+/g) ?? [];
  const year = numbers.find((number) => number.length > 2) ?? numbers[1];
  const [day, ...others] = numbers.toSpliced(year === undefined ? numbers.length : numbers.lastIndexOf(year), 1);
  const digits = year?.replace(/\D/, '');
  if (others.length > 0 || (digits && digits.length !== 2 && digits.length !== 4)) return undefined;
  return { year: digits ? fullYear(digits) : undefined, month, day: day ? Number(day) : undefined };
}

function dayIn(text: string, month: number | undefined, order: DateOrder): Day | undefined {
  if (month !== undefined) return dayInWords(text, month + 1);
  const [, quarter, year] = /^\D*\bq([1-4])\D+(\d{4})\D*$/.exec(text) ?? [];
  return year ? { year: Number(year), month: Number(quarter) * 3 } : dayInFigures(text, order);
}

function startOf({ year = ANY_YEAR, month, day = 1 }: Day): number {
  const start = Date.UTC(year, month - 1, day);
  return new Date(start).getUTCMonth() === month - 1 && new Date(start).getUTCDate() === day ? start : NaN;
}

/** A date, a time, both, a month or a weekday. Undefined for any other text. */
export function readDate(given: string, order: DateOrder, { months, weekdays }: DateNames): DateText | undefined {
  const lower = given.toLowerCase().replace(/(?<=\d)(st|nd|rd|th|er)\b/, '');
  const clock = TIME.exec(lower)?.groups;
  const text = lower.replace(TIME, ' ');
  const words: string[] = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  const month = words.map((word) => months.get(word)).findLast((index) => index !== undefined);
  const weekday = words.map((word) => weekdays.get(word)).find((index) => index !== undefined);
  const frame = words.filter((word) => !months.has(word) && !weekdays.has(word)).join(' ');
  const day = dayIn(text, month, order);
  if (!day && (/\d/.test(text) || (weekday === undefined && !clock))) return undefined;
  const key = (day ? startOf(day) : (weekday ?? 0) * DAY_MS) + (clock ? timeOf(clock) : 0);
  // Beside `1:02:03`, `3:45` is minutes and seconds.
  const undated = weekday === undefined ? `time${clock?.second && !clock.half ? ' with seconds' : ''}` : 'weekday';
  const parts = day ? `${day.year === undefined ? '' : 'y'}m${day.day === undefined ? '' : 'd'}` : undated;
  return Number.isNaN(key) ? undefined : { key, form: `${parts} ${frame}` };
}
