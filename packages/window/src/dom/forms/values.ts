// How each type of `<input>` reads its text.
const NUMBER = /^-?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;
const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?`;
const DAY_MS = 86_400_000;

function parseDate(text: string): number {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text) ? time : NaN;
}

const parseTime = (text: string): number =>
  new RegExp(`^${TIME}$`).test(text) ? Date.parse(`1970-01-01T${text}Z`) : NaN;
const parseNumber = (text: string): number => (NUMBER.test(text) ? Number(text) : NaN);

function parseWeek(text: string): number {
  const [, year, week] = /^(\d{4})-W(0[1-9]|[1-4]\d|5[0-3])$/.exec(text) ?? [];
  const fourth = new Date(parseDate(`${year}-01-04`));
  return fourth.getTime() + ((Number(week) - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * DAY_MS;
}

const iso =
  (from: number, to: number) =>
  (time: number): string =>
    new Date(time).toISOString().slice(from, to);

interface Scale {
  /** NaN for text that is not of this type. */
  parse(text: string): number;
  format?(value: number): string;
}

/** The types whose values are ordered. */
export const SCALES: Partial<Record<string, Scale>> = {
  number: { parse: parseNumber, format: String },
  range: { parse: parseNumber, format: String },
  date: { parse: parseDate, format: iso(0, 10) },
  month: { parse: (text) => parseDate(`${text}-01`), format: iso(0, 7) },
  week: { parse: parseWeek },
  time: { parse: parseTime, format: iso(11, 16) },
  'datetime-local': { parse: (text) => parseDate(text.slice(0, 10)) + parseTime(text.slice(11)), format: iso(0, 16) },
};

const numberOr = (text: string, fallback: number): number => (NUMBER.test(text) ? Number(text) : fallback);

/** Rounds off the error of binary fractions, as in 0.1 + 0.2. */
export const tidy = (value: number): number => Number(value.toPrecision(15));
export const stepOf = (input: HTMLInputElement): number => (numberOr(input.step, 0) > 0 ? Number(input.step) : 1);

/** The allowed number nearest to `value`. */
export function nearestStep(input: HTMLInputElement, value: number): number {
  if (input.step === 'any') return value;
  const base = numberOr(input.min, numberOr(input.defaultValue, 0));
  return tidy(base + Math.round(tidy((value - base) / stepOf(input))) * stepOf(input));
}

function rangeValue(input: HTMLInputElement, text: string): string {
  const min = numberOr(input.min, 0);
  const max = Math.max(min, numberOr(input.max, 100));
  const value = nearestStep(input, Math.min(max, Math.max(min, numberOr(text, (min + max) / 2))));
  return String(value > max ? tidy(value - stepOf(input)) : value);
}

export function sanitize(input: HTMLInputElement, text: string): string {
  const { type } = input;
  if (type === 'range') return rangeValue(input, text);
  if (type === 'color') return /^#[\da-f]{6}$/i.test(text) ? text.toLowerCase() : '#000000';
  const scale = SCALES[type];
  if (scale) return Number.isNaN(scale.parse(text)) ? '' : text;
  const line = text.replace(/[\r\n]/g, '');
  return type === 'email' || type === 'url' ? line.trim() : line;
}
