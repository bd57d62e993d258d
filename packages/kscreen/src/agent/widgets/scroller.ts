import { dom } from '../dom/standard';
import { descendantsOf, styleOf } from '../dom/tree';
import { nativeScroller, type Scroller, scrollRange, viewportElement } from '../lists/scrolling/scroller';
import { outermost, preferring, type Widget } from './widget';

/** Scrolling stops at whole pixels, and content need not. */
const ROUNDING = 1;

export const canScroll = (element: Element): boolean =>
  dom.localName(element) !== 'textarea' && /auto|scroll/.test(styleOf(element).overflowX + styleOf(element).overflowY);

export const hasOverflow = (element: Element): boolean =>
  scrollRange(element, 'x') > ROUNDING || scrollRange(element, 'y') > ROUNDING;

/** Downwards, unless its content overflows only sideways. */
export const scrollerOf = (control: Element): Scroller =>
  nativeScroller(control, scrollRange(control, 'y') <= ROUNDING && hasOverflow(control) ? 'x' : 'y');

export const isScrolledTo = (control: Element, offset: number): boolean =>
  Math.abs(scrollerOf(control).read().start - offset) <= ROUNDING;

export const scroller: Widget = {
  noun: 'an area that scrolls',
  controls(node) {
    const body = dom.body(dom.ownerDocument(node));
    const documentElement = dom.documentElement(dom.ownerDocument(node));
    const isPage = node === documentElement || (node === body && !(canScroll(node) && hasOverflow(node)));
    if (isPage) return [viewportElement(node)];
    return canScroll(node) ? [node] : preferring(outermost(descendantsOf(node).filter(canScroll)), hasOverflow);
  },
  readers: {
    atStart: (control) => isScrolledTo(control, 0),
    atEnd: (control) => isScrolledTo(control, scrollerOf(control).read().range),
  },
};
