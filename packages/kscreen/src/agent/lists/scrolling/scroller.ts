import type { Box } from '../../../protocol/input';
import { boxOf } from '../../dom/geometry';
import { dom } from '../../dom/standard';
import { styleOf, windowOf } from '../../dom/tree';

export type Axis = 'x' | 'y';

export const AXES = {
  x: { size: 'width', edge: 'left', overflow: 'overflowX', across: 'y' },
  y: { size: 'height', edge: 'top', overflow: 'overflowY', across: 'x' },
} as const;

/** A stretch along the list, in pixels from the visual start of what the scroller holds. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The part of its content that a scroller shows at one moment. */
export interface Port extends Span {
  readonly size: number;
  /** The greatest `start` there can be. A scroller that does not tell has Infinity. */
  readonly range: number;
  /** Where a box on screen lies along the list. */
  spanOf(box: Box): Span;
}

/** The whole length of what the scroller holds. */
export const extentOf = ({ range, size }: Port): number => range + size;

/** Moves a list along one axis. Offsets run in reading order, whatever sign the browser gives them. */
export interface Scroller {
  readonly element: Element;
  readonly axis: Axis;
  /** Its offsets count from the list's end. */
  readonly isFromEnd: boolean;
  read(): Port;
  scrollTo(offset: number): void;
}

export function clientSize(element: Element, axis: Axis): number {
  return axis === 'y' ? dom.clientHeight(element) : dom.clientWidth(element);
}

export function scrollRange(element: Element, axis: Axis): number {
  return Math.max(0, (axis === 'y' ? dom.scrollHeight(element) : dom.scrollWidth(element)) - clientSize(element, axis));
}

export function viewportElement(element: Element): Element {
  const ownerDocument = dom.ownerDocument(element);
  return dom.scrollingElement(ownerDocument) ?? dom.documentElement(ownerDocument);
}

export const isRightToLeft = (element: Element): boolean => styleOf(element).direction === 'rtl';

function portOf(element: Element, axis: Axis, isMirrored: boolean, start: number, range: number): Port {
  const size = clientSize(element, axis);
  const length = AXES[axis].size;
  let [edge, scale] = [0, 1];
  if (element !== viewportElement(element)) {
    const box = boxOf(element);
    const offsetHeight = dom.offsetHeight(element as HTMLElement);
    const offsetWidth = dom.offsetWidth(element as HTMLElement);
    const clientTop = dom.clientTop(element as HTMLElement);
    const clientLeft = dom.clientLeft(element as HTMLElement);
    const unscaled = axis === 'y' ? offsetHeight : offsetWidth;
    if (unscaled > 0 && Math.abs(box[length] - unscaled) > 1) scale = box[length] / unscaled || 1;
    edge = box[axis] + (axis === 'y' ? clientTop : clientLeft) * scale;
  }
  const spanOf = (box: Box): Span => {
    const [near, extent] = [(box[axis] - edge) / scale, box[length] / scale];
    const from = start + (isMirrored ? size - near - extent : near);
    return { start: from, end: from + extent };
  };
  return { start, end: start + size, size, range, spanOf };
}

export function scrollInstantly(element: Element, to: ScrollToOptions): void {
  dom.scrollTo<{ scrollTo(options: ScrollToOptions): void }>(element, { ...to, behavior: 'instant' });
}

/** An element that the browser scrolls, or the viewport. */
export function nativeScroller(element: Element, axis: Axis): Scroller {
  const { display, flexDirection, transform } = styleOf(element);
  const isViewport = element === viewportElement(element);
  const isMirrored = axis === 'x' && isRightToLeft(isViewport ? dom.body(dom.ownerDocument(element)) : element);
  const isReversed = display.endsWith('flex') && flexDirection === (axis === 'y' ? 'column-reverse' : 'row-reverse');
  const isFlipped = Number(/^matrix\((.*)\)/.exec(transform)?.[1]?.split(',')[axis === 'y' ? 3 : 0]) < 0;
  const lowest = (range: number): number => (isMirrored !== isReversed ? -range : 0);
  // The same turn leads from the browser's direction to the reader's, and back.
  const turn = (offset: number, range: number): number => (isMirrored !== isFlipped ? range - offset : offset);
  return {
    element,
    axis,
    isFromEnd: false,
    read() {
      const range = scrollRange(element, axis);
      const offset = axis === 'y' ? dom.scrollTop(element) : dom.scrollLeft(element);
      return portOf(element, axis, isMirrored, turn(offset - lowest(range), range), range);
    },
    scrollTo(offset) {
      const page = windowOf(element);
      const range = scrollRange(element, axis);
      const to = turn(Math.max(0, Math.min(range, offset)), range) + lowest(range);
      scrollInstantly(element, {
        [AXES[axis].edge]: to,
      });
      // The browser's own event waits for the next frame.
      dom.dispatchEvent(
        isViewport ? dom.ownerDocument(element) : element,
        new page.Event('scroll', { bubbles: isViewport }),
      );
    },
  };
}

/** The same scroller with its ends swapped. A history that grows at its start is then a feed that grows at its end. */
export function fromEnd(scroller: Scroller): Scroller {
  return {
    ...scroller,
    isFromEnd: true,
    read() {
      const port = scroller.read();
      const { size, range } = port;
      const turn = ({ start, end }: Span): Span => ({ start: extentOf(port) - end, end: extentOf(port) - start });
      return { ...turn(port), size, range, spanOf: (box) => turn(port.spanOf(box)) };
    },
    scrollTo: (offset) => scroller.scrollTo(scroller.read().range - offset),
  };
}

/** Turns scroll snapping off, if it is on, and gives the way to turn it on again. */
export function unsnap(element: Element): (() => void) | undefined {
  const name = 'scroll-snap-type';
  if (/^(none)?$/.test(styleOf(element).getPropertyValue(name))) return undefined;
  const style = dom.style(element as HTMLElement);
  const [value, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
  style.setProperty(name, 'none', 'important');
  return () => style.setProperty(name, value, priority);
}

/** Further than any list is long. */
const FAR = 1e8;

/** Turns the wheel over an element. Tells whether the page claimed the event. */
export function turnWheel(over: Element, axis: Axis, delta: number): boolean {
  const { x, y, width, height } = boxOf(over);
  const init = { bubbles: true, cancelable: true, composed: true, clientX: x + width / 2, clientY: y + height / 2 };
  const deltas = axis === 'y' ? { deltaX: 0, deltaY: delta } : { deltaX: delta, deltaY: 0 };
  return !dom.dispatchEvent(over, new (windowOf(over).WheelEvent)('wheel', { ...init, ...deltas, deltaMode: 0 }));
}

/**
 * An element that moves its content itself, on wheel events. Its offset is read from `sheet`, the long element that it
 * moves, if there is one. Otherwise it is the sum of the turns, which knows nothing of the ends.
 */
export function wheelScroller(element: Element, axis: Axis, track: Element, sheet: Element | undefined): Scroller {
  const isMirrored = axis === 'x' && isRightToLeft(element);
  let turned = 0;
  const portAt = (offset: number): Port => portOf(element, axis, isMirrored, offset, Infinity);
  const read = (): Port => portAt(sheet ? -portAt(0).spanOf(boxOf(sheet)).start : turned);
  return {
    element,
    axis,
    isFromEnd: false,
    read,
    scrollTo(offset) {
      const delta = Math.max(-FAR, Math.min(FAR, offset - read().start));
      turned = Math.abs(delta) === FAR ? 0 : offset;
      turnWheel(dom.isConnected(track) ? track : element, axis, isMirrored ? -delta : delta);
    },
  };
}
