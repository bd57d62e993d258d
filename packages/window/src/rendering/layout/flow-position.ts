import type { Box } from './box';
import type { Point } from './fragment';
import { contentBoxOf } from './areas';
import { placementOf } from './placement';
import { pixels } from './sizing';

/** How far `position: relative` moves a box. */
export function relativeOffset(box: Box): Point | undefined {
  if (box.style.position !== 'relative' || box.text) return undefined;
  const { top, right, bottom, left } = placementOf(box).inset;
  if (!top && !right && !bottom && !left) return undefined;
  let block = box.parent;
  while (block?.isInline) block = block.parent;
  const { width } = box.placed?.area ?? contentBoxOf(block ?? box);
  const height = box.placed?.area?.height ?? block?.fragment?.innerHeight;
  const [up, down] = [top, bottom].map((inset) =>
    typeof inset === 'object' && height === undefined ? undefined : inset,
  );
  const fromRight = right !== undefined && (left === undefined || block?.style.rtl);
  return {
    x: fromRight ? -pixels(right, width) : pixels(left ?? 0, width),
    y: up === undefined ? -pixels(down ?? 0, height ?? 0) : pixels(up, height ?? 0),
  };
}

/** A settled box's corner on the page, were nothing scrolled, stuck or transformed. */
export function flowPosition(box: Box): Point {
  const point = { x: 0, y: 0 };
  for (let each: Box | undefined = box; each; each = each.container) {
    const offset = relativeOffset(each);
    point.x += each.x + (offset?.x ?? 0);
    point.y += each.y + (offset?.y ?? 0);
  }
  return point;
}
