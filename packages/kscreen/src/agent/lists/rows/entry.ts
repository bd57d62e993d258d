import type { Span } from '../scrolling/scroller';

/** What is remembered of an entry. It holds no part of the page. */
export interface Mark extends Span {
  /** Its place in its line, in a grid. */
  readonly lane: number;
  /** What it shows, or the list's `key`. */
  readonly key: string;
  /** The value of the list's index attribute. */
  readonly index: number | undefined;
  /** Something else, such as a header that the item's root leaves out, takes up room but has no position. */
  readonly isRow: boolean;
}

/** Something that is drawn in the list. */
export interface Entry extends Mark {
  /** The row itself. */
  readonly element: Element;
  /** The row, or the wrapper that the list places. */
  readonly slot: Element;
  /** `veiled` is hidden, as some lists keep a row until they have measured it. */
  readonly state: 'ready' | 'blank' | 'placeholder' | 'veiled';
  readonly isSticky: boolean;
  /** There is room for a row between the entry before and this one. */
  readonly followsHole: boolean;
}

export type Draft = { -readonly [Key in keyof Entry]: Entry[Key] } & {
  /** Its extent across the list, in reading order. */
  readonly across: Span;
  readonly isPlaced: boolean;
};

export const sizeOf = ({ start, end }: Span): number => end - start;

/** Browsers place boxes in single precision, so far down a list they are off by more than a pixel. */
export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1.5 + Math.abs(a) / 4e6;

export const isAt = (entry: Mark, mark: Mark): boolean => entry.lane === mark.lane && isNear(entry.start, mark.start);

export const markOf = ({ start, end, lane, key, index, isRow }: Mark): Mark => ({
  start,
  end,
  lane,
  key,
  index,
  isRow,
});
