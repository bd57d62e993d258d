import { windowOf } from './fire';
import { lineage } from './flat-tree';

export type Axis = 'x' | 'y';

const AXES = {
  x: { offset: 'scrollLeft', content: 'scrollWidth', view: 'clientWidth' },
  y: { offset: 'scrollTop', content: 'scrollHeight', view: 'clientHeight' },
} as const;

function styleOf(element: Element, property: string): string {
  return windowOf(element).getComputedStyle(element).getPropertyValue(property);
}

/** Whether a person can scroll the element's own box, which `overflow: hidden` forbids. */
export function isScroller(element: Element, axis: Axis): boolean {
  const { content, view } = AXES[axis];
  return /auto|scroll|overlay/.test(styleOf(element, `overflow-${axis}`)) && element[content] > element[view];
}

/** The boxes that a gesture over `target` may scroll, innermost first and the page last. */
function* scrollChain(target: Element, axis: Axis): Generator<Element> {
  const { documentElement: root, body, scrollingElement } = target.ownerDocument;
  const overflow = (element: Element): string => styleOf(element, `overflow-${axis}`) || 'visible';
  // The viewport takes its overflow from the root, or else from the body.
  const pageStyled = overflow(root) === 'visible' && body ? body : root;
  for (const element of lineage(target)) {
    if (element === root || element === pageStyled) break;
    if (isScroller(element, axis)) {
      yield element;
      if (/contain|none/.test(styleOf(element, `overscroll-behavior-${axis}`))) return;
    }
    if (styleOf(element, 'position') === 'fixed') break;
  }
  if (!/hidden|clip/.test(overflow(pageStyled))) yield scrollingElement ?? root;
}

/** Scrolls one box. Returns whether it moved. */
export function scrollBox(scroller: Element, axis: Axis, distance: number): boolean {
  const { offset } = AXES[axis];
  const before = scroller[offset];
  scroller.scrollBy({ [axis === 'x' ? 'left' : 'top']: distance, behavior: 'instant' });
  return scroller[offset] !== before;
}

/** Scrolls the nearest box round `target` that has room to move, and returns it. */
export function scrollNearest(
  target: Element,
  axis: Axis,
  distance: (viewSize: number, contentSize: number) => number,
): Element | undefined {
  const { view, content } = AXES[axis];
  for (const scroller of scrollChain(target, axis)) {
    if (scrollBox(scroller, axis, distance(scroller[view], scroller[content]))) return scroller;
  }
  return undefined;
}
