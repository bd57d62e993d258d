import type { Style } from '../cascade/style';
import type { StyledNode } from '../cascade/styled-node';
import { SIDES } from '../css/properties';
import type { Box } from '../layout/box';
import type { Rect } from '../layout/fragment';
import type { Geometry } from './geometry';
import { mapRect } from './matrix';
import { reachOf } from './overflow';
import { scrollPortOf, scrollStyleOf, seenFrom } from './scroll-areas';
import { scrollerOf } from './sticky';

/** The element that a scroller holds still while the content above it changes. */
export interface Anchor {
  readonly node: StyledNode;
  /** Its place in the scroller's content. */
  readonly top: number;
  /** The styles from it up to the scroller. */
  readonly styles: readonly (readonly [StyledNode, Style])[];
}

/** A page that changes one of these on the anchor or above it means to move it. */
const SUPPRESSORS = [
  ...SIDES.flatMap((side) => [side, `margin-${side}`, `padding-${side}`]),
  ...['width', 'height'].flatMap((size) => [size, `min-${size}`, `max-${size}`]),
  'position',
  'transform',
];

function topOf(box: Box, scroller: Box, geometry: Geometry): number {
  return seenFrom(scroller, geometry.boundsOf(box), geometry).y + geometry.offsetOf(scroller).y;
}

/** The first box that is wholly in the port, or else the deepest that is partly in it. */
function search(parent: Box, scroller: Box, port: Rect, geometry: Geometry): Box | undefined {
  for (const box of parent.children) {
    const { position } = box.style;
    if (!box.placed || box.text || box.isInline || position === 'fixed' || position === 'sticky') continue;
    if (box.node?.style.get('overflow-anchor') === 'none') continue;
    const { x, y, width, height } = mapRect(geometry.matrixOf(box), reachOf(box, geometry.tree));
    const [right, bottom] = [port.x + port.width, port.y + port.height];
    if (width * height === 0 || x >= right || y >= bottom || x + width <= port.x || y + height <= port.y) continue;
    if (scrollerOf(box) !== scroller) continue;
    const whole = x >= port.x && y >= port.y && x + width <= right && y + height <= bottom;
    const found = (whole && box.node) || box.isScroller ? box : (search(box, scroller, port, geometry) ?? box);
    if (found.node) return found;
  }
  return undefined;
}

export function selectAnchor(scroller: Box, geometry: Geometry): Anchor | undefined {
  if (geometry.offsetOf(scroller).y === 0 || scrollStyleOf(scroller, 'overflow-anchor') === 'none') return undefined;
  const box = search(scroller, scroller, mapRect(geometry.matrixOf(scroller), scrollPortOf(scroller)), geometry);
  if (!box?.node) return undefined;
  const styles: [StyledNode, Style][] = [];
  for (let node: StyledNode | undefined = box.node; node; node = node === scroller.node ? undefined : node.parent) {
    styles.push([node, node.style]);
  }
  return { node: box.node, top: topOf(box, scroller, geometry), styles };
}

/** How far a layout has moved the anchor, when the scroller should follow it. */
export function anchorShift({ node, top, styles }: Anchor, scroller: Box, geometry: Geometry): number {
  if (node.removed || !node.box) return 0;
  const differs = ([{ style }, old]: Anchor['styles'][number]): boolean =>
    style !== old && SUPPRESSORS.some((name) => style.get(name) !== old.get(name));
  return styles.some(differs) ? 0 : topOf(node.box, scroller, geometry) - top;
}
