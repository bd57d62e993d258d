import type { Box } from '../layout/box';
import { NO_EDGES } from '../layout/box-style';
import { flowPosition } from '../layout/flow-position';
import { type Point, type Rect, union } from '../layout/fragment';
import { contentBoxOf, inset, paddingBoxOf, piecesOf } from '../layout/areas';
import { placementOf } from '../layout/placement';
import { pixels } from '../layout/sizing';
import type { Geometry } from './geometry';
import { scrollOrigin, scrollSize } from './overflow';

export const AXES = [
  { at: 'x', size: 'width', start: 'left', end: 'right' },
  { at: 'y', size: 'height', start: 'top', end: 'bottom' },
] as const;

/** The nearest scroller that moves a box. It is the viewport at last, and undefined for a fixed box. */
export function scrollerOf(box: Box): Box | undefined {
  for (let each = box; each.container; each = each.container) {
    if (each.container.isScroller) return each.container;
    if (!each.container.parent) return each.style.position === 'fixed' ? undefined : each.container;
  }
  return undefined;
}

/** A scroller's whole content, from its corner. */
function scrolledArea(scroller: Box, geometry: Geometry): Rect {
  const port = paddingBoxOf(scroller);
  const { width, height } = scrollSize(scroller, geometry.tree);
  const { right, bottom } = scrollOrigin(scroller);
  return {
    x: port.x + (right ? port.width - width : 0),
    y: port.y + (bottom ? port.height - height : 0),
    width,
    height,
  };
}

/** How far `position: sticky` moves a settled box at the present scroll offsets. */
export function stickyOffset(box: Box, geometry: Geometry): Point {
  const moving = scrollerOf(box);
  const scroller = moving ?? geometry.tree.viewport;
  let block = box.parent ?? scroller;
  while (block.parent && (block.isInline || block.wrapsBlocks || /row/.test(block.style.model))) block = block.parent;

  const origin = flowPosition(scroller);
  const cornerOf = (target: Box): Point => {
    let { x, y } = flowPosition(target);
    for (let each: Box | undefined = target; each && each !== scroller; each = each.container) {
      const stuck =
        each !== box && each.node && each.style.position === 'sticky' ? stickyOffset(each, geometry) : undefined;
      [x, y] = [x + (stuck?.x ?? 0), y + (stuck?.y ?? 0)];
    }
    return { x: x - origin.x, y: y - origin.y };
  };
  const [own, corner] = [cornerOf(box), cornerOf(block)];
  const bounds = inset(
    block === scroller ? scrolledArea(scroller, geometry) : paddingBoxOf(block),
    block.fragment?.padding ?? NO_EDGES,
  );
  const port = contentBoxOf(scroller);
  const scroll = moving ? geometry.offsetOf(scroller) : { x: 0, y: 0 };
  const insets = placementOf(box).inset;
  const covered = union(piecesOf(box));

  const [x = 0, y = 0] = AXES.map(({ at, size, start, end }) => {
    const margin = (side: typeof start | typeof end): number =>
      box.style.margin[side] === 'auto' ? 0 : box.margin[side];
    const [from, to] = [own[at] + covered[at], own[at] + covered[at] + covered[size]];
    const [portFrom, boundsFrom] = [port[at] + scroll[at], corner[at] + bounds[at]];
    let [before, after] = [insets[start], insets[end]].map((length) =>
      length === undefined ? -Infinity : pixels(length, port[size]),
    ) as [number, number];
    // Where the box does not fit between its insets, the one at the end gives way.
    const lack = Math.max(0, before + after + covered[size] - port[size]);
    if (at === 'x' && block.style.rtl) before -= lack;
    else after -= lack;
    const forward = Math.max(0, portFrom + before - from);
    const back = Math.min(0, portFrom + port[size] - after - to);
    const roomAhead = Math.max(0, boundsFrom + bounds[size] - margin(end) - to);
    const roomBehind = Math.min(0, boundsFrom + margin(start) - from);
    return Math.min(forward, roomAhead) + Math.max(back, roomBehind);
  });
  return { x, y };
}
