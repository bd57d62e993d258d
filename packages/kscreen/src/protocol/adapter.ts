/**
 * Lets kscreen reach a list's data without scrolling through it. Positions count from 0 in visual order.
 * A widget offers one by storing it on its element under `Symbol.for('kscreen.adapter')`.
 */
export interface AdapterProtocol<Datum = unknown> {
  /** Every datum, in order. Return the live array where there is one: kscreen does not change it. */
  getData(list: Element): ArrayLike<Datum>;
  /** The position of the datum that this element shows as a row, or undefined if it is not a row. */
  getPosition(list: Element, element: Element): number | undefined;
  /** Starts to bring a datum on screen. It may arrive later. */
  reveal(list: Element, position: number): void;
  /** Whether the datum's row is drawn yet. */
  isRevealed(list: Element, position: number): boolean;
  /** The view holder behind a row, for lists that have holders. */
  getHolder?(list: Element, row: Element): object | undefined;
}

export const ADAPTER_PROTOCOL = Symbol.for('kscreen.adapter');
