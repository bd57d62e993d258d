import type { StyledNode } from '../cascade/styled-node';
import { CORNERS } from '../css/properties';
import { parseLength, resolve } from '../css/lengths';
import { paddingBoxOf, piecesOf } from '../layout/areas';
import type { Box } from '../layout/box';
import type { Point, Rect } from '../layout/fragment';
import { placementOf } from '../layout/placement';
import { clips, clipsOn } from './clipping';
import type { Geometry } from './geometry';
import { invert, mapPoint } from './matrix';
import { isLayer } from './paint-order';

/** Chromium tests the pixel that starts at the point, not the point itself. */
function touches({ x, y, width, height }: Rect, point: Point): boolean {
  return width > 0 && height > 0 && point.x + 1 > x && point.x < x + width && point.y + 1 > y && point.y < y + height;
}

function isCutByCorner({ node, width, height, pieces }: Box, { x, y }: Point): boolean {
  const corner = `${y < height / 2 ? 'top' : 'bottom'}-${x < width / 2 ? 'left' : 'right'}`;
  const radius = node && !pieces ? parseLength(node.style.get(`border-${corner}-radius`)) : undefined;
  if (!radius) return false;
  const scale = Math.min(1, width / 2 / resolve(radius, width), height / 2 / resolve(radius, height));
  const [rx, ry] = [resolve(radius, width) * scale, resolve(radius, height) * scale];
  const [dx, dy] = [rx - Math.min(x + 1, width - x), ry - Math.min(y + 1, height - y)];
  return dx > 0 && dy > 0 && Math.hypot(dx / rx, dy / ry) > 1;
}

export const isModal = (box: Box | undefined): boolean =>
  box?.node?.tag === 'dialog' && box.style.topLayer && !box.node.element.hasAttribute('popover');

/**
 * Chromium hit-tests as if a box that clips along one axis clipped along both, if its corners are round, or if it is
 * transformed and the hit is on a layer.
 */
function clipsBothWays(by: Box, box: Box): boolean {
  if (by === box || clips(by, 'overflowX') === clips(by, 'overflowY')) return false;
  if (CORNERS.some((corner) => by.node?.style.sets(`border-${corner}-radius`))) return true;
  if (!placementOf(by).transformed) return false;
  for (let each: Box | undefined = box; each && each !== by; each = each.parent) if (isLayer(each)) return true;
  return false;
}

/** A quick no for most of a page's boxes. */
function isClearOf(box: Box, { x, y }: Point, geometry: Geometry): boolean {
  const matrix = geometry.matrixOf(box);
  const isUpright = matrix[0] === 1 && matrix[1] === 0 && matrix[2] === 0 && matrix[3] === 1;
  // The others may cover more than their own box.
  if (!isUpright || box.wrapsBlocks || !(box.node ?? box.text)) return false;
  return x + 1 < matrix[4] || y + 1 < matrix[5] || x > matrix[4] + box.width || y > matrix[5] + box.height;
}

function isHit(box: Box, node: StyledNode, { x, y }: Point, geometry: Geometry): boolean {
  const seenBy = (each: Box): Point | undefined => {
    const inverse = invert(geometry.matrixOf(each));
    return inverse && mapPoint(inverse, x, y);
  };
  const point = seenBy(box);
  if (!point || !piecesOf(box).some((area) => touches(area, point)) || isCutByCorner(box, point)) return false;
  const { style } = node;
  if (style.sets('visibility') || style.get('pointer-events') === 'none' || style.sets('interactivity')) return false;
  return clipsOn(box).every(({ by, rect, contains }) => {
    const seen = seenBy(by);
    const area = !contains && clipsBothWays(by, box) ? paddingBoxOf(by) : rect;
    return seen !== undefined && touches(area, seen) && contains?.(seen) !== false && !isCutByCorner(by, seen);
  });
}

/** The elements at a point of the viewport, from the top down. All that is behind a modal dialog is inert. */
export function* elementsAt(point: Point, planes: readonly Box[][], geometry: Geometry): Generator<Element> {
  const { viewport } = geometry.tree;
  const [x, y] = [Math.round(point.x), Math.round(point.y)];
  if (!(x >= 0 && y >= 0 && x < viewport.width && y < viewport.height)) return;
  for (const plane of planes.toReversed()) {
    for (let index = plane.length - 1; index >= 0; index--) {
      const box = plane[index] as Box;
      if (isClearOf(box, point, geometry)) continue;
      const node = box.node ?? box.text?.parent ?? (box.pieces && box.parent?.node);
      // A row takes no hits of its own between its cells.
      if (node && !/row/.test(box.text ? '' : box.style.model) && isHit(box, node, point, geometry))
        yield box.text?.source?.parentElement ?? node.element;
    }
    const [root] = plane;
    if (!root?.node || !isModal(root)) continue;
    yield root.node.element;
    break;
  }
  const root = viewport.children[0]?.node;
  if (root) yield root.element;
}
