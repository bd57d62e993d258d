import { StyledNode } from '../cascade/styled-node';
import { isVertical, screenSide } from '../css/writing-modes';
import type { Box } from '../layout/box';
import type { Point } from '../layout/fragment';
import { paddingBoxOf } from '../layout/areas';
import { clamp } from '../layout/sizing';
import { intersect } from './clipping';
import type { Geometry } from './geometry';
import { mapRect } from './matrix';
import { leastScrollSize, scrollOrigin, scrollSize, type Size } from './overflow';
import { type Anchor, anchorShift, selectAnchor } from './scroll-anchor';
import { scrollPortOf, scrollStyleOf, scrollTargetOf, seenFrom } from './scroll-areas';
import { snap } from './scroll-snap';
import { AXES, scrollerOf } from './sticky';

/** How far to scroll to align a target, which starts `start` past the port's start and ends `end` past its end. */
function alignmentShift(alignment: string, start: number, end: number, reversed: boolean): number {
  if (alignment === 'center') return (start + end) / 2;
  if (alignment !== 'nearest') return (alignment === 'start') === reversed ? end : start;
  if (start * end <= 0) return 0;
  return Math.abs(start) < Math.abs(end) ? start : end;
}

/** Offsets are whole pixels, and negative where the content starts from the right or the bottom. */
function limitTo(size: Size, box: Box, { x, y }: Point): Point {
  const port = paddingBoxOf(box);
  const { right, bottom } = scrollOrigin(box);
  const within = (offset: number, range: number, reversed: boolean): number =>
    clamp(Math.round(offset), reversed ? -range : 0, reversed ? 0 : range) || 0;
  return {
    x: within(x, Math.round(size.width) - Math.round(port.width), right),
    y: within(y, Math.round(size.height) - Math.round(port.height), bottom),
  };
}

/** Moves scrollers, keeps their offsets in range as the content changes, and notes who is owed a `scroll` event. */
export class Scrolling {
  /** The scrollers that have moved since the last frame, by element; undefined stands for the viewport. */
  readonly moved = new Set<Element | undefined>();
  /** Smooth scrolls, which arrive in the next frame. */
  readonly #gliding = new Map<Box, Point>();
  readonly #anchors = new WeakMap<Box, Anchor | undefined>();

  constructor(
    readonly geometry: Geometry,
    readonly onMove: () => void,
  ) {}

  get isBusy(): boolean {
    return this.moved.size > 0 || this.#gliding.size > 0;
  }

  #limit(box: Box, wanted: Point): Point {
    const sure = limitTo(leastScrollSize(box), box, wanted);
    if (sure.x === Math.round(wanted.x) && sure.y === Math.round(wanted.y)) return sure;
    return limitTo(scrollSize(box, this.geometry.tree), box, wanted);
  }

  #move(box: Box, offset: Point): void {
    const { x, y } = this.geometry.offsetOf(box);
    if (offset.x !== x || offset.y !== y) {
      this.geometry.setOffset(box, offset);
      this.moved.add(box.node?.element);
      this.onMove();
    }
    this.#anchors.set(box, selectAnchor(box, this.geometry));
  }

  /** Returns the offset that the settled box will have. */
  scrollTo(box: Box, wanted: Point, behavior = 'auto', directed = false): Point {
    if (!box.isScroller && box.parent) return this.geometry.offsetOf(box);
    const limit = (offset: Point): Point => this.#limit(box, offset);
    const offset = snap(box, limit(wanted), directed, this.geometry, limit);
    this.#gliding.delete(box);
    if ((behavior === 'auto' ? scrollStyleOf(box, 'scroll-behavior') : behavior) === 'smooth') {
      this.#gliding.set(box, offset);
      this.onMove();
    } else this.#move(box, offset);
    return offset;
  }

  scrollIntoView(box: Box, { block = 'start', inline = 'nearest', behavior }: ScrollIntoViewOptions): void {
    const { geometry } = this;
    const { mode } = box.style;
    const starts = [screenSide('top', mode), screenSide(box.style.start, mode)];
    let target = scrollTargetOf(box, geometry);
    for (let scroller = scrollerOf(box); scroller; scroller = scrollerOf(scroller)) {
      const area = seenFrom(scroller, target, geometry);
      const port = scrollPortOf(scroller);
      const from = geometry.offsetOf(scroller);
      const [x = 0, y = 0] = AXES.map(({ at, size }) => {
        const start = area[at] - port[at];
        return (
          from[at] +
          alignmentShift(
            (at === 'x') === isVertical(mode) ? block : inline,
            start,
            start + area[size] - port[size],
            starts.includes(at === 'x' ? 'right' : 'bottom'),
          )
        );
      });
      const to = this.scrollTo(scroller, { x, y }, behavior);
      const shown = { ...area, x: area.x + from.x - to.x, y: area.y + from.y - to.y };
      target = mapRect(geometry.matrixOf(scroller), intersect(shown, paddingBoxOf(scroller)) ?? shown);
    }
  }

  /** Ends the smooth scrolls. The layout must be up to date. */
  arrive(): void {
    for (const [box, offset] of this.#gliding) {
      if (!box.node || (box.node.box === box && !box.node.removed)) this.#move(box, this.#limit(box, offset));
    }
    this.#gliding.clear();
  }

  afterLayout(): void {
    const { offsets, tree } = this.geometry;
    for (const [key, offset] of offsets) {
      const box = key instanceof StyledNode ? key.box : tree.viewport;
      if ((key instanceof StyledNode && key.removed) || (offset.x === 0 && offset.y === 0)) offsets.delete(key);
      else if (box && (box.isScroller || !box.parent)) {
        tree.settle(box);
        const anchor = this.#anchors.get(box);
        const shift = anchor ? anchorShift(anchor, box, this.geometry) : 0;
        this.#move(box, this.#limit(box, { x: offset.x, y: offset.y + shift }));
      }
    }
  }
}
