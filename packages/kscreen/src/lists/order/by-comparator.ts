import { demand } from '../../errors/arguments';
import { quote } from '../../protocol/text';
import { describeDisorder, isBlank, isOutOfOrder, type Order } from './by-field';

export type Comparator<Texts> = (a: Texts, b: Texts) => number;

export interface ComparatorVerdict {
  readonly fault?: string;
  /** The fields that it read, and that are blank in every row. */
  readonly blankFields: readonly string[];
}

const fieldOf = (row: unknown, name: string): unknown => Reflect.get(Object(row) as object, name);

/** Notes the fields that are read from a row. One that is copied whole, as by `{ ...row }`, says nothing of use. */
function watched<Row>(row: Row, read: Set<string>): Row {
  if (Object.prototype.toString.call(row) !== '[object Object]') return row;
  let isCopied = false;
  return new Proxy(row as object, {
    ownKeys: (target) => ((isCopied = true), Reflect.ownKeys(target)),
    get(target, name): unknown {
      if (typeof name === 'string' && !isCopied && name !== 'toJSON') read.add(name);
      return Reflect.get(target, name);
    },
  }) as Row;
}

/** Runs a user's comparator over the rows, and sees whether it could have found them out of order at all. */
export function judgeComparator<Row>(
  who: string,
  rows: readonly Row[],
  compare: Comparator<Row>,
  order: Order,
): ComparatorVerdict {
  const read = new Set<string>();
  const signOf = (a: Row, b: Row): number => {
    const sign = compare(watched(a, read), watched(b, read));
    demand(typeof sign === 'number' && !Number.isNaN(sign), who, 'a comparator that returns a number', sign);
    return Math.sign(sign);
  };
  let tellsApart = false;
  // A single row is compared with itself, to learn what is read.
  for (let at = Math.min(1, rows.length - 1); at < rows.length; at++) {
    const [before, row] = [rows[Math.max(0, at - 1)] as Row, rows[at] as Row];
    const sign = signOf(before, row);
    if (at > 0 && isOutOfOrder(sign, order)) {
      return { fault: describeDisorder([at - 1, before], [at, row], order), blankFields: [] };
    }
    tellsApart ||= sign !== signOf(row, before);
  }
  const blankFields = [...read].filter((name) => rows.every((row) => isBlank(fieldOf(row, name))));
  const unknown = blankFields.find((name) => rows.every((row) => !(name in Object(row))));
  if (unknown !== undefined) return { fault: `The comparator reads ${quote(unknown)}, which no row has.`, blankFields };
  if (tellsApart) return { blankFields };
  if (blankFields.length > 0 && blankFields.length === read.size) {
    return {
      fault: `The comparator reads only ${blankFields.join(' and ')}, which is empty in every row.`,
      blankFields,
    };
  }
  const varying = [...read].find((name) => new Set(rows.map((row) => JSON.stringify(fieldOf(row, name)))).size > 1);
  const fault =
    varying && `The comparator tells no two rows apart, though they differ in ${varying}, so any order would pass.`;
  return { fault, blankFields };
}
