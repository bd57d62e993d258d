import type { Box } from './box';
import { type Edges, NO_EDGES } from './box-style';
import type { FloatArea, Inner, Placed } from './fragment';
import { layoutBox } from './layout';
import { across, down, marginOf, usedWidth } from './sizing';

/** The floats that one block container knows of: those from outside, its own, and those that hang out of its children. */
export class Floats {
  readonly areas: FloatArea[];
  readonly #inner: Inner;

  constructor(inner: Inner) {
    this.#inner = inner;
    this.areas = [...(inner.floats ?? [])];
  }

  /** Those that were placed inside the container. */
  get own(): FloatArea[] {
    return this.#inner.floats ? this.areas.slice(this.#inner.floats.length) : this.areas;
  }

  /** Those that reach below a child's corner, measured from there. */
  seenFrom(x: number, y: number): FloatArea[] {
    return this.areas
      .filter((area) => area.y + area.height > y)
      .map((area) => ({ ...area, x: area.x - x, y: area.y - y }));
  }

  /** The room between the floats and the margins in a band that starts at `y`, and where the first of the floats ends. */
  roomAt(y: number, height: number, margin: Edges): { left: number; right: number; until: number | undefined } {
    let left = this.#inner.x + margin.left;
    let right = this.#inner.x + this.#inner.width - margin.right;
    let until: number | undefined;
    for (const area of this.areas) {
      if (area.y + area.height <= y || area.y >= y + Math.max(height, 0.01)) continue;
      const isOutside =
        area.side === 'left' ? area.x + area.width <= this.#inner.x : area.x >= this.#inner.x + this.#inner.width;
      if (isOutside) continue;
      if (area.side === 'left') left = Math.max(left, area.x + area.width);
      else right = Math.min(right, area.x);
      until = Math.min(until ?? Infinity, area.y + area.height);
    }
    return { left, right, until };
  }

  /** The first band from `y` down that is wide enough, or is free of floats. */
  findRoom(y: number, width: number, height: number, margin = NO_EDGES): { left: number; right: number; y: number } {
    const { left, right, until } = this.roomAt(y, height, margin);
    return until === undefined || Math.max(0, right - left) >= width
      ? { left, right, y }
      : this.findRoom(until, width, height, margin);
  }

  /** Where the floats on a side end. */
  bottom(side: 'left' | 'right' | 'both' | undefined): number {
    let bottom = -Infinity;
    for (const area of this.areas) {
      if (side === 'both' || side === area.side) bottom = Math.max(bottom, area.y + area.height);
    }
    return bottom;
  }

  /** The width of a float's margin box. */
  widthOf(box: Box): number {
    const margins = across(marginOf(box, this.#inner.width));
    return usedWidth(box, this.#inner, this.#inner.width - margins, 'fit') + margins;
  }

  place(box: Box, top: number): Placed {
    const inner = this.#inner;
    const margin = marginOf(box, inner.width);
    const fragment = layoutBox(box, this.widthOf(box) - across(margin), inner);
    const [width, height] = [fragment.width + across(margin), fragment.height + down(margin)];
    const from = Math.max(top, this.bottom(box.style.clear), this.areas.at(-1)?.y ?? top);
    const { left, right, y } = this.findRoom(from, width, height);
    const side = box.style.float ?? 'left';
    const x = side === 'left' ? left : right - width;
    this.areas.push({ x, y, width, height, side });
    return { box, x: x + margin.left, y: y + margin.top, margin, fragment };
  }
}
