import { quote } from '../../protocol/text';
import { type ColumnOptions, readColumn } from './column';
import { byKeys, type Reading, type Readings } from './reading';

/** A field's value in the row at a position. */
export type Cell = readonly [position: number, value: unknown];

export type Order = 'ascending' | 'descending';

const MAX_SAMPLES = 3;
const WAYS_OUT = 'Pass a comparator, or { numeric: false } to compare them as text.';

export const isBlank = (value: unknown): boolean => value === '' || value === null || value === undefined;

export const isOutOfOrder = (sign: number, order: Order): boolean => (order === 'ascending' ? sign > 0 : sign < 0);

export function describeDisorder([before, first]: Cell, [position, second]: Cell, order: Order): string {
  return `Rows ${before} and ${position} are not in ${order} order: ${quote(first)} comes before ${quote(second)}.`;
}

/** A few of the values, each written in another way. */
function samplesOf(values: readonly unknown[]): string {
  const byShape = new Map(values.toReversed().map((value) => [quote(value).replace(/\d+/g, '0'), value]));
  const distinct = new Set(byShape.size > 1 ? [...byShape.values()].reverse() : values);
  return [...distinct]
    .slice(0, MAX_SAMPLES)
    .map((value) => quote(value))
    .join(', ');
}

function readingsOf(values: readonly unknown[], options: ColumnOptions): Readings | undefined {
  if (values.every((value) => typeof value === 'string')) return readColumn(values, options);
  // A schema may have made dates.
  const isOrdered = (value: unknown): boolean =>
    /^\[object (Number|Boolean|BigInt|Date)]$/.test(Object.prototype.toString.call(value)) && !isNaN(Number(value));
  return values.every(isOrdered) ? { ways: [byKeys('values', values.map(Number))] } : undefined;
}

/** Why the cells are not known to be in order, or undefined if they are. A blank is less than any value. */
export function faultInField(cells: readonly Cell[], order: Order, options: ColumnOptions): string | undefined {
  const filled = cells.filter(([, value]) => !isBlank(value));
  const values = filled.map(([, value]) => value);
  const readings = readingsOf(values, options);
  if (!readings)
    return `Its values cannot all be read as one kind of date or amount: ${samplesOf(values)}. ${WAYS_OUT}`;

  const places = new Map(filled.map((cell, place) => [cell, place]));
  const disorderAs = ({ compare }: Reading): string | undefined => {
    const sign = (one?: number, other?: number): number =>
      one === undefined || other === undefined
        ? Number(other === undefined) - Number(one === undefined)
        : compare(one, other);
    const at = cells.findIndex(
      (cell, index) => index > 0 && isOutOfOrder(sign(places.get(cells[index - 1] as Cell), places.get(cell)), order),
    );
    return at < 0 ? undefined : describeDisorder(cells[at - 1] as Cell, cells[at] as Cell, order);
  };
  const verdicts = readings.ways.map((way) => ({ name: way.name, fault: disorderAs(way) }));
  const holding = verdicts.find(({ fault }) => !fault);
  const failing = verdicts.find(({ fault }) => fault);
  if (!failing || (holding && readings.isAnyRight)) return undefined;
  if (!holding) return `${failing.fault} They were compared as ${failing.name}.`;
  const wayOut = /first|decimal/.test(failing.name)
    ? "a locale, as in { locale: 'en-GB' }, or a comparator"
    : 'a comparator';
  return `It is in order as ${holding.name}, but not as ${failing.name}. ${failing.fault} To settle it, pass ${wayOut}.`;
}
