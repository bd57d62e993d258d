// Tells a column of words from one of dates or amounts that could not be read, which must not be compared as text.
import { currencyPattern } from '../../protocol/amounts';
import { dateNamesOf } from './date-names';
import { areAlike } from './reading';

/** A column of values may have this many different stand-ins, such as `Free` and `N/A`. */
const MAX_STAND_INS = 3;
/** Fewer months than this may be people. */
const MIN_NAMED_DATES = 3;

/** How a value begins. A date that begins with its year is not here, as its text is in the order of time. */
const OPENINGS = [
  /^[-−–+<>~(]? ?\d[\d.,'’ ]*(%|‰|([kmgtp]i?b|bytes)\b)/i,
  /^[-−–]\d|^\d+[.,]\d+[kmb]?$|^\d+[km]\+?$|^\d{1,3},\d{3}\b/i,
  /^(\p{L}+\.?,? )?(\d\d?[-/.] ?\d\d?[-/.] ?\d{4}|\d\d?\/\d\d?\/\d\d|\d\d?\/\d{4})\b/u,
  /^(\p{L}+\.?,? )?\d\d?\p{L}{0,2}\.?[ -]\p{L}[\p{L}. ]+,?[ -]\d{4}\b/u,
  /^(\p{L}+\.?,? )?(\d\d? )?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\b((?<=\d \p{L}+)|\.? \d)/iu,
  /^(\d.*)?\d ?[ap]\.?m\b/i,
  /^(about |over |almost )?(\d+ ?|an? |a few )\p{L}+ ago\b|^in (\d+|an?) \p{L}+$|^(vor|il y a|hace) \d/iu,
  /^(today|yesterday|tomorrow|just now|(last|next) (week|month|year))($|,? (at )?\d)/i,
];
const VERSION = /^v?\d+(\.\d+)*([-+][\w.]+)?$/i;
const NUMBER_AND_UNIT = /^\d[\d.,'’]* \p{L}+\.?$|^\d[\d.,'’]*\p{Ll}{2,}(?<!st|nd|rd|th)$/u;

function beginsWithMoney(text: string): boolean {
  const marked = text.replace(currencyPattern(), '¤');
  return /^(from |up to )?[-−–+<>~(]? ?(¤[-−–]?\d|\d[\d.,'’ ]*[kmb]? ?¤)/i.test(marked);
}

/** The cells without the words that all begin with, such as `Due`. */
function withoutLabel(texts: readonly string[]): readonly string[] {
  const labels = texts.map((text) => /^[\p{L}:]+ /u.exec(text)?.[0] ?? '');
  const label = areAlike(labels) ? labels[0] : '';
  return label ? withoutLabel(texts.map((text) => text.slice(label.length))) : texts;
}

const isValue = (text: string): boolean => beginsWithMoney(text) || OPENINGS.some((opening) => opening.test(text));

function areMostlyNamedDates(texts: readonly string[]): boolean {
  const { months, weekdays } = dateNamesOf('en');
  const named = texts.filter((text) => months.has(text.toLowerCase()) || weekdays.has(text.toLowerCase()));
  return new Set(named).size >= MIN_NAMED_DATES && named.length > texts.length / 2;
}

/** Whether the column holds dates or amounts, though not all can be read as one kind. */
export function looksLikeValues(texts: readonly string[]): boolean {
  const cells = withoutLabel(texts);
  const areVersions = cells.every((cell) => VERSION.test(cell)) && !cells.some((cell) => /\.\d{4}$/.test(cell));
  if (areVersions) return false;
  if (cells.every((cell) => NUMBER_AND_UNIT.test(cell)) || areMostlyNamedDates(cells)) return true;
  const rest = cells.filter((cell, at) => !isValue(cell) && !isValue(texts[at] as string));
  const values = cells.length - rest.length;
  // A whole number is at home in either kind of column.
  const others = rest.filter((cell) => !/^\d+$/.test(cell));
  return (values > 0 && values >= others.length) || (values > 1 && new Set(others).size <= MAX_STAND_INS);
}
