// Columns whose cells are in different units: `900 KB` and `2 GB`, `45 min` and `1 h 20 min`, `59:10` and `1:02:03`.
import { amountIn, type Amount, type DecimalMark, marksOf, sizeWith } from '../../protocol/amounts';
import { areAlike, byKeys, readEach, type Reading } from './reading';

/** The names of each unit, in lower case and singular, with its size. */
type Units = Readonly<Record<string, number>>;

const sizesBy = (step: number): Units => ({
  'b byte o': 1,
  ...Object.fromEntries(
    [...'kmgtp'].flatMap((prefix, index) => [
      [`${prefix}b ${prefix}o`, step ** (index + 1)],
      [`${prefix}ib`, 1024 ** (index + 1)],
    ]),
  ),
});

const DAY = 86_400;

const FAMILIES: readonly (readonly [name: string, units: Units])[] = [
  ['sizes in steps of 1,000', sizesBy(1000)],
  ['sizes in steps of 1,024', sizesBy(1024)],
  [
    'durations',
    {
      ms: 0.001,
      's sec second': 1,
      'm min minute': 60,
      'h hr hour': 3600,
      'd day': DAY,
      'w wk week': 7 * DAY,
      'mo month': 30.44 * DAY,
      'y yr year': 365.25 * DAY,
    },
  ],
  ['weights', { mg: 0.001, g: 1, kg: 1000, t: 1e6, oz: 28.3495, lb: 453.592 }],
  ['lengths', { mm: 0.001, cm: 0.01, m: 1, km: 1000, in: 0.0254, ft: 0.3048, mi: 1609.344 }],
  ['volumes', { ml: 0.001, cl: 0.01, dl: 0.1, l: 1 }],
];

const CLOCK = /^\d+(:[0-5]\d){1,2}$/;
const TIME_OF_DAY = /^([01]\d|2[0-3]):/;

function sizeOfUnit({ after, digits }: Amount, units: Units): number | undefined {
  if (after === '') return Number(digits) === 0 ? 0 : undefined;
  const name = after.toLowerCase().replace(/[.,]$/, '');
  const find = (one: string): number | undefined =>
    Object.entries(units).find(([names]) => names.split(' ').includes(one))?.[1];
  return find(name) ?? find(name.replace(/s$/, ''));
}

/** The sum of a cell's parts, as `1 h` and `20 min` are. */
function totalOf(parts: readonly Amount[], units: Units, mark: DecimalMark): number | undefined {
  const sizes = readEach(parts, (part) => sizeOfUnit(part, units));
  const total = sizes?.reduce((sum, size, at) => sum + size * (sizeWith(mark, parts[at]?.digits ?? '') ?? NaN), 0);
  return total === undefined ? undefined : total * (parts[0]?.signs[0] ?? 1);
}

function clocksIn(texts: readonly string[]): Reading[] {
  if (!texts.every((text) => CLOCK.test(text))) return [];
  const seconds = (text: string): number => text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  const withSeconds = (text: string): number => seconds(`${text}:00`.slice(0, 'hh:mm:ss'.length));
  const mayBeTimes = texts.every((text) => TIME_OF_DAY.test(text));
  return [byKeys('durations', texts.map(seconds)), ...(mayBeTimes ? [byKeys('times', texts.map(withSeconds))] : [])];
}

/** The column in each family of units that all its cells belong to. */
export function measuresIn(texts: readonly string[], locale: string | undefined): Reading[] {
  const cells = readEach(texts, (text) => readEach(text.split(/(?<=\d ?\p{L}+[.,]? ?)(?=\d)/u), amountIn));
  if (!cells) return clocksIn(texts);
  if (!areAlike(cells.map(([first]) => first?.before))) return [];
  return marksOf(cells.flat(), locale).flatMap((mark) =>
    FAMILIES.flatMap(([name, units]) => {
      const totals = readEach(cells, (parts) => totalOf(parts, units, mark));
      return totals ? byKeys(name, totals) : [];
    }),
  );
}
