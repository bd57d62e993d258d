import { parentOf } from '../../drawn-tree';
import { type StyledNode, StyledText } from '../cascade/styled-node';
import { DOMRect, listOf } from '../geometry/dom-rect';
import { type Rect, union } from '../layout/fragment';
import type { Page } from '../page';
import type { Member } from './patch';

/** The rectangles of the elements and text that a range covers. A text that it covers in part counts whole. */
function rectsOf(range: Range, page: Page): Rect[] {
  page.updateLayout();
  const common = range.commonAncestorContainer;
  // A text is drawn by its slot, if it has one.
  const holder = page.styles.nodes.get((common.nodeType === 1 ? common : parentOf(common as Text)) as Element);
  const inside = (child: StyledNode | StyledText, outermost: boolean): Rect[] => {
    const own = child.box && (outermost || child instanceof StyledText) ? page.geometry.rectsOf(child.box) : [];
    return child instanceof StyledText
      ? own
      : [...own, ...child.children.flatMap((each) => inside(each, outermost && !child.box))];
  };
  const covers = (node: Node | undefined): boolean =>
    node !== undefined && (node === common || (common.nodeType === 1 && range.intersectsNode(node)));
  return (holder?.children ?? [])
    .filter((child) => covers(child instanceof StyledText ? child.source : child.element))
    .flatMap((child) => inside(child, true));
}

export const RANGE_MEMBERS: Record<string, Member<Range>> = {
  getClientRects: {
    call: (range, { page }) => listOf(rectsOf(range, page).map((rect) => DOMRect.fromRect(rect))),
    otherwise: () => listOf([]),
  },
  getBoundingClientRect: {
    call: (range, { page }) => DOMRect.fromRect(union(rectsOf(range, page))),
    otherwise: () => new DOMRect(),
  },
};
