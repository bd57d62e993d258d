import type { StyledNode } from '../cascade/styled-node';
import { scrollSize } from '../geometry/overflow';
import { stickyOffset } from '../geometry/sticky';
import { paddingBoxOf } from '../layout/areas';
import type { Box } from '../layout/box';
import { flowPosition } from '../layout/flow-position';
import { NO_RECT, type Point, type Rect } from '../layout/fragment';
import { placementOf } from '../layout/placement';
import type { Page } from '../page';

/** The box that an element's scroll and client members speak of: for the root element, the viewport. */
export function scrollerFor(element: Element, page: Page): Box | undefined {
  const box = page.boxOf(element);
  if (element === page.styles.root?.element) return page.layout.viewport;
  return box?.isInline || box?.wrapsBlocks ? undefined : box;
}

export function clientArea(element: Element, page: Page): Rect {
  const box = scrollerFor(element, page);
  return box ? paddingBoxOf(box) : NO_RECT;
}

export function scrollArea(element: Element, page: Page): Pick<Rect, 'width' | 'height'> {
  const box = scrollerFor(element, page);
  return box ? scrollSize(box, page.layout) : NO_RECT;
}

/** Whether a tree is the node's own or one around it. Elements of other shadow trees are not given away. */
function isVisibleFrom(node: StyledNode, root: Node): boolean {
  for (let tree: Node | undefined = node.root; tree; tree = (tree as Partial<ShadowRoot>).host?.getRootNode()) {
    if (tree === root) return true;
  }
  return false;
}

export function offsetParentOf(box: Box | undefined): Box | undefined {
  if (!box?.node || box.node.tag === 'body') return undefined;
  const isFixed = box.style.position === 'fixed';
  for (let above = box.parent; above; above = above.parent) {
    const { node, style } = above;
    if (!node || !isVisibleFrom(box.node, node.root)) continue;
    const holdsFixed =
      !above.isInline && (placementOf(above).holdsFixed || style.containsLayout || style.containsPaint);
    if (holdsFixed) return above;
    if (isFixed) continue;
    if (style.position !== 'static' || node.tag === 'body') return above;
    if (box.style.position === 'static' && ['td', 'th', 'table'].includes(node.tag)) return above;
  }
  return undefined;
}

export function offsetPosition(element: Element, page: Page): Point {
  const box = page.boxOf(element);
  if (!box || element.localName === 'body') return NO_RECT;
  const cornerOf = (target: Box): Point => {
    let { x, y } = flowPosition(target);
    for (let each: Box | undefined = target; each?.parent; each = each.container) {
      const stuck = each.node && each.style.position === 'sticky' ? stickyOffset(each, page.geometry) : NO_RECT;
      [x, y] = [x + stuck.x, y + stuck.y];
    }
    return { x, y };
  };
  const parent = offsetParentOf(box);
  const [own, first] = [cornerOf(box), box.pieces?.[0] ?? NO_RECT];
  const fromPage = !parent || (parent.node?.tag === 'body' && parent.style.position === 'static');
  const [corner, border] = fromPage ? [NO_RECT, NO_RECT] : [cornerOf(parent), paddingBoxOf(parent)];
  return { x: own.x + first.x - corner.x - border.x, y: own.y + first.y - corner.y - border.y };
}
