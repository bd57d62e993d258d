// The types of `<input>` whose values are ordered: how each reads and writes its text, and what a step is.
const NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;
const SECOND_MS = 1000;
const DAY_MS = 86_400_000;
const WEEK_MS = 7 * DAY_MS;
const EPOCH_YEAR = 1970;
/** Weeks start on Mondays, and the epoch was a Thursday. */
const FIRST_MONDAY = -3 * DAY_MS;

export interface Scale {
  /** NaN for text that is not of this type. */
  parse(text: string): number;
  /** May give text that `parse` refuses, for a number outside the type's range. */
  format(value: number): string;
  /** The `step` of a field that has none, and what one of it is worth. */
  readonly step: number;
  readonly unit: number;
  /** Where steps are counted from, if not from zero. */
  readonly origin?: number;
}

const pad = (value: number, length = 2): string => String(value).padStart(length, '0');
const modulo = (value: number, by: number): number => ((value % by) + by) % by;
const dayOf = (year: number, month: number, day: number): number => new Date(0).setUTCFullYear(year, month - 1, day);
const mondayOf = (time: number): number => time - modulo(time - FIRST_MONDAY, WEEK_MS);

function parseNumber(text: string): number {
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : NaN;
}

function parseDate(text: string): number {
  const [year = 0, month = 0, day = 0] = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(text)?.slice(1).map(Number) ?? [];
  const date = new Date(dayOf(year, month, day));
  return year > 0 && date.getUTCMonth() === month - 1 ? date.getTime() : NaN;
}

function formatDate(time: number): string {
  const date = new Date(time);
  return `${pad(date.getUTCFullYear(), 4)}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}`;
}

function parseMonth(text: string): number {
  const date = new Date(parseDate(`${text}-01`));
  return (date.getUTCFullYear() - EPOCH_YEAR) * 12 + date.getUTCMonth();
}

const formatMonth = (months: number): string => formatDate(dayOf(EPOCH_YEAR, Math.floor(months) + 1, 1)).slice(0, -3);

/** A week belongs to the year that its Thursday is in, so the first holds the 4th of January. */
function formatWeek(time: number): string {
  const year = new Date(mondayOf(time) - FIRST_MONDAY).getUTCFullYear();
  return `${pad(year, 4)}-W${pad((mondayOf(time) - mondayOf(dayOf(year, 1, 4))) / WEEK_MS + 1)}`;
}

function parseWeek(text: string): number {
  const [, year, week] = /^(\d{4,})-W(\d\d)$/.exec(text) ?? [];
  const monday = mondayOf(parseDate(`${year}-01-04`)) + (Number(week) - 1) * WEEK_MS;
  return formatWeek(monday).endsWith(`W${week}`) ? monday : NaN;
}

function parseTime(text: string): number {
  const [, hours, minutes, seconds = 0] = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/.exec(text) ?? [];
  return Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * SECOND_MS);
}

/** Seconds and their fraction are left out when they are zero. */
function formatTime(time: number): string {
  return new Date(modulo(Math.floor(time), DAY_MS))
    .toISOString()
    .slice(11, -1)
    .replace(/(:00)?\.000$/, '');
}

function parseDateTime(text: string): number {
  const [, date = '', time = ''] = /^(.*)[T ](.*)$/.exec(text) ?? [];
  return parseDate(date) + parseTime(time);
}

const plain: Scale = { parse: parseNumber, format: String, step: 1, unit: 1 };
const byMinutes = { step: 60, unit: SECOND_MS };

export const SCALES: ReadonlyMap<string, Scale> = new Map(
  Object.entries<Scale>({
    number: plain,
    range: plain,
    date: { parse: parseDate, format: formatDate, step: 1, unit: DAY_MS },
    month: { parse: parseMonth, format: formatMonth, step: 1, unit: 1 },
    week: { parse: parseWeek, format: formatWeek, step: 1, unit: WEEK_MS, origin: FIRST_MONDAY },
    time: { parse: parseTime, format: formatTime, ...byMinutes },
    'datetime-local': {
      parse: parseDateTime,
      format: (time) => `${formatDate(time)}T${formatTime(time).replace(/(\.\d*?)0+$/, '$1')}`,
      ...byMinutes,
    },
  }),
);
