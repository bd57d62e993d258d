import type { Ambiguity } from '../rows/reading';
import type { Span } from '../scrolling/scroller';

export type Side = 'start' | 'end';

/** What is remembered of an entry. It holds no part of the page. */
export interface Mark extends Span {
  /** Its place in its line, in a grid. */
  readonly lane: number;
  /** What it shows, or the list's `key`. */
  readonly key: string;
  /** The value of the list's index attribute. */
  readonly index: number | undefined;
  /** Furniture takes up room, and has no position. */
  readonly isRow: boolean;
  readonly ambiguity: Ambiguity | undefined;
}

export type Place = Pick<Mark, 'start' | 'lane'>;

/** Something that is drawn in the list. */
export interface Entry extends Mark {
  /** The row itself. */
  readonly element: Element;
  /** The row, or the wrapper that the list places. */
  readonly slot: Element;
  /** All the elements of a row that pinned columns split. */
  readonly parts: readonly Element[] | undefined;
  /** The rows inside it, in a tree. */
  readonly nested: readonly Element[] | undefined;
  /** Some lists keep a row `hidden` until they have measured it. */
  readonly state: 'ready' | 'blank' | 'placeholder' | 'hidden';
  readonly isSticky: boolean;
  /** There is room for a row between the entry before and this one. */
  readonly followsHole: boolean;
  /** The empty elements that keep that room open, among rows in the page's own flow. */
  readonly spacers: readonly Element[];
}

export type Draft = { -readonly [Key in keyof Entry]: Entry[Key] } & {
  /** Its extent across the list, in reading order. */
  readonly across: Span;
  readonly isPlaced: boolean;
};

export const sizeOf = ({ start, end }: Span): number => end - start;

export const overlapOf = (a: Span, b: Span): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);

/** Browsers place boxes in single precision, so far down a list they are off by more than a pixel. */
export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1.5 + Math.abs(a) / 4e6;

export const isAt = (entry: Place, mark: Place): boolean => entry.lane === mark.lane && isNear(entry.start, mark.start);

export const markOf = ({ start, end, lane, key, index, isRow, ambiguity }: Mark): Mark => ({
  start,
  end,
  lane,
  key,
  index,
  isRow,
  ambiguity,
});
