import { dateNamesOf } from './date-names';
import { DAY_MS, type DateOrder, type DateText, readDate } from './date-text';
import { areAlike, byKeys, readEach, type Reading, type Readings } from './reading';

/** With no locale given, the names of months and days are known in these. */
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'pl', 'ru'];
/** A column of dates has no more different words than this. Loading a language is slow, so others are ruled out first. */
const MAX_WORDS = 40;

const NAMES: Record<DateOrder, string> = {
  mdy: 'dates with the month first',
  dmy: 'dates with the day first',
  ymd: 'dates with the year first',
};

function ordersFor(texts: readonly string[], locale: string | undefined): DateOrder[] {
  if (locale) {
    const parts = new Intl.DateTimeFormat(locale).formatToParts(0);
    const first = parts.find(({ type }) => type !== 'literal')?.type;
    return [first === 'day' ? 'dmy' : first === 'year' ? 'ymd' : 'mdy'];
  }
  if (texts.some((text) => /\d\. ?\d+\. ?\d/.test(text))) return ['dmy'];
  return texts.some((text) => /(?<!\d)\d\d-\d\d-\d\d(?!\d)/.test(text)) ? ['mdy', 'dmy', 'ymd'] : ['mdy', 'dmy'];
}

/** A week begins on Monday in some places, and on Sunday in others. */
function weeksOf(keys: readonly number[]): Readings {
  const fromSunday = keys.map((key) => (key + DAY_MS) % (7 * DAY_MS));
  return { ways: [byKeys('weekdays', keys), byKeys('weekdays', fromSunday)], isAnyRight: true };
}

function readingsIn(language: string, texts: readonly string[], orders: readonly DateOrder[]): Readings | undefined {
  const names = dateNamesOf(language);
  const fitting = orders.flatMap((order): { order: DateOrder; dates: DateText[] }[] => {
    const dates = readEach(texts, (text) => readDate(text, order, names));
    return dates && areAlike(dates.map(({ form }) => form)) ? [{ order, dates }] : [];
  });
  const keys = fitting.map(({ dates }) => dates.map(({ key }) => key));
  const [first] = keys;
  if (!first) return undefined;
  if (fitting[0]?.dates[0]?.form.startsWith('weekday')) return weeksOf(first);
  if (areAlike(keys.map(String))) return { ways: [byKeys('dates', first)] };
  return { ways: fitting.map(({ order }, index): Reading => byKeys(NAMES[order], keys[index] as number[])) };
}

/** The column as dates, times, months or weekdays, if every cell is one and all are written alike. */
export function datesIn(texts: readonly string[], locale: string | undefined): Readings | undefined {
  const words = new Set(texts.flatMap((text) => text.match(/\p{L}{2,}/gu) ?? []));
  if (words.size > MAX_WORDS) return undefined;
  const orders = ordersFor(texts, locale);
  for (const language of locale ? [locale, 'en'] : LANGUAGES.slice(0, words.size > 0 ? undefined : 1)) {
    const readings = readingsIn(language, texts, orders);
    if (readings) return readings;
  }
  return undefined;
}
