import type { Box } from './box';
import type { BoxStyle, Edges } from './box-style';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

/** What one line holds of a text or of an inline element. */
export interface Piece extends Rect {
  readonly text?: string;
}

/** Margins that touch: the largest positive and the most negative make the result. */
export interface Strut {
  readonly positive: number;
  readonly negative: number;
}

export interface FloatArea extends Rect {
  readonly side: 'left' | 'right';
}

/** A child's border box, from the corner of the border box that laid it out. */
export interface Placed {
  readonly box: Box;
  x: number;
  y: number;
  readonly margin: Edges;
  /** Absent for text, inline elements and out-of-flow boxes. */
  readonly fragment?: Fragment;
  /** For a grid item, its area. */
  readonly area?: Rect;
  /** For text and inline elements. */
  readonly pieces?: Piece[];
  /** For an out-of-flow box, which of its points goes at x and y: from 0, the left or top, to 1. */
  readonly anchor?: Point;
}

export interface Line extends Rect {
  /** From its top. */
  readonly baseline: number;
}

export interface LooseLine {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly rtl: boolean;
}

/** What a layout algorithm makes of a box's children. */
export interface Contents {
  /** Of the content alone. */
  readonly height: number;
  readonly placed: readonly Placed[];
  /** For a block whose children are all loose, and so not among `placed`: the line that they would start on. */
  readonly looseAt?: LooseLine;
  readonly baseline?: number;
  readonly lastBaseline?: number;
  /** Children's margins that pass through the box's own edges. */
  readonly marginAbove?: Strut;
  readonly marginBelow?: Strut;
  /** Whether nothing keeps the margins above and below apart. */
  readonly hollow?: boolean;
  /** What the content of each line spans, unless it is one plain text. */
  readonly lines?: readonly Rect[];
  /** What an inline element around blocks covers. */
  readonly outline?: readonly Rect[];
  /** The anonymous blocks that hold lines between other blocks, by the first box in each. */
  readonly strips?: ReadonlyMap<Box, Rect>;
  /** For a grid, the area that an out-of-flow box names, from the corner of the content box. */
  readonly areaOf?: (style: BoxStyle, padding: Edges) => Rect;
  /** For a grid, what its tracks span. */
  readonly tracks?: Rect;
  /** Floats that hang out of the box. */
  readonly floats?: readonly FloatArea[];
}

/** A box laid out in one space. It never changes, so it is reused for as long as the box and the space stay. */
export interface Fragment {
  readonly width: number;
  readonly height: number;
  readonly border: Edges;
  readonly padding: Edges;
  /** The content box's height, when percentages resolve against it. */
  readonly innerHeight?: number;
  readonly contents: Contents;
}

/** A containing block. Its height is undefined when percentages do not resolve against it. */
export interface Base {
  readonly width: number;
  readonly height: number | undefined;
  /** The style whose direction and text alignment hold inside it. An inline element around blocks has none of its own. */
  readonly flow?: BoxStyle;
  /** Whether it is a cell that is being measured, and that its own height or its table's will then decide. */
  readonly restricted?: boolean;
}

/** A height decided by the parent, or `content` to measure the box without its own height and limits. */
export type Imposed = { readonly height: number; readonly definite: boolean } | 'content' | undefined;

/** A content box, as a layout algorithm gets it. */
export interface Inner extends Base {
  readonly x: number;
  readonly y: number;
  /** Both are the height, when that is known. */
  readonly minHeight: number;
  readonly maxHeight: number;
  readonly flow: BoxStyle;
  /** The floats of the same formatting context that reach into the box. */
  readonly floats?: readonly FloatArea[];
}

/** The narrowest and the widest that a box or its content would be. */
export interface Widths {
  readonly min: number;
  readonly max: number;
  /** What a table asks of its container. Its `max` may be more, to make its columns' percentages come true. */
  readonly asked?: number;
}

export function union(rects: readonly Rect[]): Rect {
  if (rects.length < 2) return rects[0] ?? NO_RECT;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const greatest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);
