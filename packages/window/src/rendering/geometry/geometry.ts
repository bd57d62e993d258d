import { borderBoxOf, piecesOf } from '../layout/areas';
import type { Box } from '../layout/box';
import { NO_RECT, type Point, type Rect, union } from '../layout/fragment';
import type { LayoutTree } from '../layout/layout-tree';
import { localMatrix } from './local-matrix';
import { IDENTITY, mapRect, type Matrix, multiply } from './matrix';
import { stickyOffset } from './sticky';

const ORIGIN: Point = { x: 0, y: 0 };

/** Where boxes are on screen. A scroll costs no layout: it only outdates the matrices, which are made when asked for. */
export class Geometry {
  /** By node, or by box for the viewport, since an offset outlives its box. */
  readonly offsets = new Map<object, Point>();
  #scrolls = 0;

  constructor(readonly tree: LayoutTree) {}

  /** Rises whenever a box may have moved on screen. */
  get version(): number {
    return this.tree.version + this.#scrolls;
  }

  offsetOf(box: Box): Point {
    return (box.isScroller || !box.parent ? this.offsets.get(box.node ?? box) : undefined) ?? ORIGIN;
  }

  setOffset(box: Box, offset: Point): void {
    this.offsets.set(box.node ?? box, offset);
    this.#scrolls++;
  }

  /** From a box's corner to the viewport. */
  matrixOf(box: Box): Matrix {
    if (box.matrix && box.matrixAt === this.version) return box.matrix;
    this.tree.settle(box);
    const container = box.container ?? box.parent;
    if (!container) return IDENTITY;
    const scroll = !container.parent && box.style.position === 'fixed' ? ORIGIN : this.offsetOf(container);
    const stuck = box.node && box.style.position === 'sticky' ? stickyOffset(box, this) : ORIGIN;
    const local = localMatrix(box);
    const x = local[4] + stuck.x - scroll.x;
    const y = local[5] + stuck.y - scroll.y;
    box.matrix = multiply(this.matrixOf(container), [local[0], local[1], local[2], local[3], x, y]);
    box.matrixAt = this.version;
    return box.matrix;
  }

  /** One rectangle for a box, or one for each line that inline content is on. */
  rectsOf(box: Box): Rect[] {
    const matrix = this.matrixOf(box);
    return piecesOf(box).map((rect) => mapRect(matrix, rect));
  }

  boundsOf(box: Box): Rect {
    const matrix = this.matrixOf(box);
    if (!box.pieces && !box.wrapsBlocks) return mapRect(matrix, borderBoxOf(box));
    const pieces = piecesOf(box);
    const filled = pieces.filter(({ width, height }) => width > 0 && height > 0);
    return mapRect(matrix, filled.length > 0 ? union(filled) : (pieces[0] ?? NO_RECT));
  }
}
