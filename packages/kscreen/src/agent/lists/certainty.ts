// An ambiguity about which elements are rows fails only the answers that depend on it.
import { unclearRows } from './misses';
import type { RowSource } from './source';

/** For an answer that counts the rows up to this position. */
export function demandSure(rows: RowSource, upTo: number = Infinity): void {
  const [, ambiguity] = rows.ambiguities().find(([position]) => position <= upTo) ?? [];
  if (ambiguity) throw unclearRows(ambiguity);
}

/** For an answer that says that what is at this position is a row. */
export function demandRow(rows: RowSource, position: number): void {
  const [, ambiguity] = rows.ambiguities().find(([at, { isOfGrouping }]) => at === position && !isOfGrouping) ?? [];
  if (ambiguity) throw unclearRows(ambiguity);
}
