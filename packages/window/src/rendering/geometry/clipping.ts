import { parseLength, resolve } from '../css/lengths';
import { parseCall, split } from '../css/syntax';
import type { Box } from '../layout/box';
import type { Rect } from '../layout/fragment';
import { paddingBoxOf } from '../layout/areas';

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

/** What `clip: rect()` or `clip-path: inset()` leaves of a box and of all inside it. */
function shapeClip({ node, style, width, height }: Box): Rect | undefined {
  const clip = node && style.outOfFlow ? parseCall(node.style.get('clip')) : undefined;
  const path = node && parseCall(node.style.get('clip-path'));
  const edge = (text: string | undefined, base: number, otherwise: number): number =>
    resolve(parseLength(text ?? '') ?? otherwise, base);
  const between = (top: number, right: number, bottom: number, left: number): Rect => ({
    x: left,
    y: top,
    width: Math.max(0, right - left),
    height: Math.max(0, bottom - top),
  });
  if (clip?.name === 'rect') {
    const [top, right, bottom, left] = clip.inner.split(/[\s,]+/);
    return between(edge(top, 0, 0), edge(right, 0, width), edge(bottom, 0, height), edge(left, 0, 0));
  }
  if (path?.name !== 'inset') return undefined;
  const [top, right = top, bottom = top, left = right] = split(path.inner.replace(/round.*/, ''), ' ');
  return between(
    edge(top, height, 0),
    width - edge(right, width, 0),
    height - edge(bottom, height, 0),
    edge(left, width, 0),
  );
}

/** Every clip on a settled box, each in the coordinates of the box that makes it, up to `root`. */
export function clipsOn(box: Box, root?: Box): { by: Box; rect: Rect }[] {
  const found: { by: Box; rect: Rect }[] = [];
  let container = box.container;
  for (let by: Box | undefined = box; by && by !== root; by = by.style.topLayer && by.node ? undefined : by.parent) {
    const shape = shapeClip(by);
    if (shape) found.push({ by, rect: shape });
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
