import type { Box } from '../layout/box';
import type { Rect } from '../layout/fragment';
import { paddingBoxOf } from '../layout/areas';
import { type Shape, shapeOf } from './clip-shapes';

const FAR = 1e9;

/** Whether a box cuts off what overflows it along an axis. */
export function clips(box: Box, axis: 'overflowX' | 'overflowY'): boolean {
  const { style } = box;
  if (style[axis] === 'visible' && !style.containsPaint) return false;
  if (!box.node || box.isInline || box.wrapsBlocks || style.model === 'row' || style.model === 'row-group')
    return false;
  return style.containsPaint || !box.lendsOverflow;
}

/** What `overflow` leaves of the content, from the box's corner; undefined when it leaves everything. */
function overflowClip(box: Box): Rect | undefined {
  const [inX, inY] = [clips(box, 'overflowX'), clips(box, 'overflowY')];
  if (!inX && !inY) return undefined;
  const { x, y, width, height } = paddingBoxOf(box);
  return { x: inX ? x : -FAR, y: inY ? y : -FAR, width: inX ? width : 2 * FAR, height: inY ? height : 2 * FAR };
}

/** What `clip` and `clip-path` leave of a box and of all inside it. */
function shapesOf(box: Box): Shape[] {
  const { node, style } = box;
  const values = node ? [node.style.get('clip-path'), style.outOfFlow ? node.style.get('clip') : ''] : [];
  return values.flatMap((value) => (value.includes('(') && shapeOf(value, box)) || []);
}

/** Every clip on a settled box, each in the coordinates of the box that makes it, up to `root`. */
export function clipsOn(box: Box, root?: Box): (Shape & { by: Box })[] {
  const found: (Shape & { by: Box })[] = [];
  let container = box.container;
  for (let by: Box | undefined = box; by && by !== root; by = by.style.topLayer && by.node ? undefined : by.parent) {
    for (const shape of shapesOf(by)) found.push({ by, ...shape });
    if (by !== container) continue;
    const rect = overflowClip(by);
    if (rect) found.push({ by, rect });
    container = by.container;
  }
  return found;
}

/** The common part of two rectangles, which may be a line or a point; undefined when they do not touch. */
export function intersect(a: Rect, b: Rect): Rect | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [right, bottom] = [Math.min(a.x + a.width, b.x + b.width), Math.min(a.y + a.height, b.y + b.height)];
  return right >= x && bottom >= y ? { x, y, width: right - x, height: bottom - y } : undefined;
}
