import type { ScrollTarget } from '../../protocol/widgets';
import { descendantsOf, styleOf } from '../dom/tree';
import { outermost, preferring, type Widget } from './widget';

/** Scrolling stops at whole pixels, and content need not. */
const ROUNDING = 1;

const overflows = {
  x: (element: Element): boolean => element.scrollWidth > element.clientWidth + ROUNDING,
  y: (element: Element): boolean => element.scrollHeight > element.clientHeight + ROUNDING,
};

export const canScroll = (element: Element): boolean =>
  /auto|scroll/.test(styleOf(element).overflowX + styleOf(element).overflowY);

export const hasOverflow = (element: Element): boolean => overflows.x(element) || overflows.y(element);

/** How far it is from its start, and how far it can go, along the axis in which it scrolls. */
function rangeOf(control: Element): { axis: 'left' | 'top'; offset: number; length: number } {
  if (overflows.x(control) && !overflows.y(control)) {
    return { axis: 'left', offset: Math.abs(control.scrollLeft), length: control.scrollWidth - control.clientWidth };
  }
  const length = control.scrollHeight - control.clientHeight;
  return { axis: 'top', offset: control.scrollTop + (isReversed(control) ? length : 0), length };
}

/** Such a column counts its scroll position up from the bottom, in negative numbers. */
const isReversed = (control: Element): boolean => styleOf(control).flexDirection === 'column-reverse';

/** Scrolls, and gives the offset that was aimed at. */
export function scrollContent(control: Element, to: ScrollTarget): { wanted: number; length: number } {
  const { axis, length } = rangeOf(control);
  const wanted = to === 'start' ? 0 : to === 'end' ? length : to;
  const position =
    axis === 'top'
      ? wanted - (isReversed(control) ? length : 0)
      : styleOf(control).direction === 'rtl'
        ? -wanted
        : wanted;
  control.scrollTo({ [axis]: position, behavior: 'instant' });
  return { wanted, length };
}

export const offsetOf = (control: Element): number => rangeOf(control).offset;

export const scroller: Widget = {
  noun: 'an area that scrolls',
  controls(node) {
    const { body, documentElement, scrollingElement } = node.ownerDocument;
    const isPage = node === documentElement || (node === body && !(canScroll(node) && hasOverflow(node)));
    if (isPage) return [scrollingElement ?? documentElement];
    return canScroll(node) ? [node] : preferring(outermost(descendantsOf(node).filter(isArea)), hasOverflow);
  },
  readers: {
    atStart: (control) => offsetOf(control) <= ROUNDING,
    atEnd: (control) => offsetOf(control) >= rangeOf(control).length - ROUNDING,
  },
};

const isArea = (element: Element): boolean => element.localName !== 'textarea' && canScroll(element);
