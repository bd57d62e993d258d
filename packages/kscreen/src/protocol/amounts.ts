// Numbers as pages show them: with a currency, a sign, grouping, and words around them.

/** The character before a number's fraction. The other one may group its thousands. */
export type DecimalMark = '.' | ',';

/** A text that holds exactly one number, taken apart. */
export interface Amount {
  /** With its marks, as `1,200.50`. */
  readonly digits: string;
  /** Both for `(3)`, which is a count on one page and a loss on another. */
  readonly signs: readonly number[];
  readonly currency: string;
  /** What else comes before the number, and after it. */
  readonly before: string;
  readonly after: string;
}

const ONE_NUMBER = /^(\D*?)((?:(?<![\p{L}.])\.)?\d(?:[.,'’ ]?\d)*)(\D*)$/u;
/** After a letter, or with a space on each side, a dash joins words. */
const MINUS = /^[-−–] ?$|(?<=[ (:])[-−–]$/;
const TRAILING_MINUS = /^[-−–]$/;
/** The dash of `5.–` stands for no cents. */
const NO_CENTS = /^[.,][-–—]+/;
const LOCAL_CURRENCIES = ['kr', 'zł', 'Kč', 'Ft', 'lei', 'Rs', 'Rp', 'RM', 'Fr', '円', '元'];

const WELL_FORMED: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}([,'’ ])(?:\d{2,3}\2)*\d{3})(\.\d+)?$/,
  ',': /^(\d+|[1-9]\d{0,2}([.'’ ])(?:\d{3}\2)*\d{3})(,\d+)?$/,
};

const MAGNITUDES: readonly (readonly [RegExp, number])[] = [
  [/^(k|thousand)(?!\p{L})/iu, 1e3],
  [/^(m|mn|million)(?!\p{L})/iu, 1e6],
  [/^(b|bn|billion)(?!\p{L})/iu, 1e9],
  [/^(t|trillion)(?!\p{L})/iu, 1e12],
];
/** With no currency, these are as often metres, minutes, bytes or tonnes. */
const ALSO_A_UNIT = /^[mbBtT](?!\p{L})/u;

let currencies: RegExp | undefined;

/** Matches a currency's sign or code. */
export function currencyPattern(): RegExp {
  const names = (): string => [...Intl.supportedValuesOf('currency'), ...LOCAL_CURRENCIES].join('|');
  return (currencies ??= new RegExp(String.raw`(?:[A-Z]{0,3}\p{Sc}|(?<!\p{L})(?:${names()})(?!\p{L})\.?) ?`, 'u'));
}

/** Without the marks that set a number's direction in right-to-left text, and with plain spaces. */
export const plainText = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

/** Undefined unless the text holds exactly one number. */
export function amountIn(text: string): Amount | undefined {
  const [, lead = '', digits, tail = ''] = ONE_NUMBER.exec(plainText(text)) ?? [];
  if (digits === undefined) return undefined;
  const pattern = currencyPattern();
  const currency = (pattern.exec(lead) ?? pattern.exec(tail))?.[0].trim() ?? '';
  let [before, after] = [lead.replace(pattern, ''), tail.replace(NO_CENTS, '').replace(pattern, '').trim()];
  let signs = MINUS.test(before) || TRAILING_MINUS.test(after) ? [-1] : [1];
  [before, after] = [before.replace(MINUS, '').replace(/\+ ?$/, '').trim(), after.replace(TRAILING_MINUS, '')];
  if (before === '(' && after.endsWith(')')) {
    if (signs[0] === 1) signs = currency || /\D/.test(digits) ? [-1] : [1, -1];
    [before, after] = ['', after.slice(0, -1).trim()];
  }
  return { digits, signs, currency, before, after };
}

/** The size of a number that is written with this decimal mark, or undefined if it cannot be. */
export function sizeWith(mark: DecimalMark, digits: string): number | undefined {
  const [, whole, , fraction = ''] = WELL_FORMED[mark].exec(digits) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/\D/g, '')}.${fraction.slice(1) || 0}`);
}

const marks = new Map<string, DecimalMark>();

function decimalMarkOf(locale: string): DecimalMark {
  try {
    if (!marks.has(locale)) marks.set(locale, (0.5).toLocaleString(locale).includes(',') ? ',' : '.');
  } catch {
    marks.set(locale, '.');
  }
  return marks.get(locale) as DecimalMark;
}

/**
 * The decimal marks that these amounts may all be written with. Only `1,200` and `1.200` fit both. The locale then
 * decides, or else English does, unless a currency says that the writer may not be English.
 */
export function marksOf(amounts: readonly Amount[], locale: string | undefined): DecimalMark[] {
  const fitting = (['.', ','] as const).filter((mark) =>
    amounts.every(({ digits }) => sizeWith(mark, digits) !== undefined),
  );
  if (fitting.length < 2) return fitting;
  if (locale && decimalMarkOf(locale) === ',') return [','];
  const mayBeGrouped = ({ currency, digits }: Amount): boolean => /[^$£]/.test(currency) && digits.includes('.');
  return amounts.some(mayBeGrouped) ? fitting : ['.'];
}

/** Takes `k`, `M` or `billion` off what follows a number. `factors` are what the number may be multiplied by. */
export function magnitudeOf({ after, currency }: Amount): { factors: number[]; rest: string } {
  const [word, factor] = MAGNITUDES.find(([pattern]) => pattern.test(after)) ?? [];
  if (!word || !factor) return { factors: [1], rest: after };
  return {
    factors: !currency && ALSO_A_UNIT.test(after) ? [1, factor] : [factor],
    rest: after.replace(word, '').trim(),
  };
}
