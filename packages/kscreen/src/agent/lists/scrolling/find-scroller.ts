import type { Box } from '../../../protocol/input';
import { boxOf, containersOf, lendsOverflowToViewport } from '../../dom/geometry';
import { dom } from '../../dom/standard';
import { childrenOf, containsDeep, parentOf, selfAndAncestors, styleOf } from '../../dom/tree';
import { hasContent } from '../rows/markup';
import { boxOfSlot } from '../scan/row-box';
import type { Pace } from './pace';
import {
  AXES,
  type Axis,
  clientSize,
  nativeScroller,
  type Scroller,
  scrollRange,
  turnWheel,
  viewportElement,
  wheelScroller,
} from './scroller';

/** Enough rows to tell how they are arranged. */
const SAMPLE = 40;
const PROBE = 3;

export const canScroll = (element: Element, axis: Axis): boolean =>
  /auto|scroll|overlay/.test(styleOf(element)[AXES[axis].overflow]);

export const scrolls = (element: Element, axis: Axis): boolean =>
  canScroll(element, axis) && scrollRange(element, axis) > 1;

/** The elements that could scroll or clip this one, innermost first, short of the viewport. */
export const framesOf = (element: Element): Element[] =>
  containersOf(element).filter((container) => !lendsOverflowToViewport(container));

/** Whether the boxes lie in more than one line along the axis. */
function isSpread(boxes: Box[], axis: Axis): boolean {
  const middles = boxes.map((box) => box[axis] + box[AXES[axis].size] / 2);
  return boxes.some((box) => middles.some((middle) => middle < box[axis]));
}

function axisOf(slots: Element[], frames: Element[], list: Element): Axis {
  const boxes = slots.slice(0, SAMPLE).map(boxOfSlot);
  const [isWide, isTall] = [isSpread(boxes, 'x'), isSpread(boxes, 'y')];
  if (isWide !== isTall) {
    // One line of tiles may be all that a vertical grid has drawn.
    const own = frames.filter((frame) => containsDeep(list, frame));
    return isWide && !(own.some((one) => scrolls(one, 'y')) && !own.some((one) => scrolls(one, 'x'))) ? 'x' : 'y';
  }
  const nearest = frames.find((frame) => scrolls(frame, 'x') || scrolls(frame, 'y'));
  if (!nearest || scrollRange(nearest, 'y') > 1) return 'y';
  return isWide || dom.scrollWidth(nearest) > 1.5 * (boxes[0]?.width ?? 0) ? 'x' : 'y';
}

function isFilled(frame: Element, slots: Element[], axis: Axis): boolean {
  const { size } = AXES[axis];
  const outer = boxOf(frame);
  const boxes = [...slots.slice(0, SAMPLE), ...slots.slice(-SAMPLE)].map(boxOf);
  const overflows = boxes.some(
    (box) => box[axis] < outer[axis] - 1 || box[axis] + box[size] > outer[axis] + outer[size] + 1,
  );
  const reach = Math.max(...boxes.map((box) => box[axis] + box[size])) - Math.min(...boxes.map((box) => box[axis]));
  return overflows || reach + (boxes[0]?.[size] ?? 0) > outer[size];
}

/** Turns the wheel a little each way, and tells whether the page answered. */
async function answersWheel(row: Element, axis: Axis, pace: Pace): Promise<boolean> {
  const before = boxOf(row)[axis];
  for (const delta of [PROBE, -PROBE]) {
    const isClaimed = turnWheel(row, axis, delta);
    const hasMoved = (): true | undefined => Math.abs(boxOf(row)[axis] - before) > 0.5 || undefined;
    const answered = (await pace.briefly(hasMoved)) === true;
    if (answered) {
      turnWheel(row, axis, -delta);
      await pace.briefly(() => !hasMoved() || undefined);
    }
    if (answered || isClaimed) return true;
  }
  return false;
}

const makeScrolledByWheel = (): WeakSet<Element> => new WeakSet();

/** Whether the wheel only adds to the frame's own offset. To set that offset is then the same, and is exact. */
async function wheelOnlyScrolls(row: Element, frame: Scroller, pace: Pace): Promise<boolean> {
  const { start, range } = frame.read();
  if (range < 4 * PROBE || styleOf(frame.element)[AXES[frame.axis].overflow] !== 'hidden') return false;
  const step = start + 2 * PROBE <= range ? PROBE : -PROBE;
  pace.scroll(frame, start + step);
  await pace.briefly(() => true);
  turnWheel(row, frame.axis, step);
  const hasAdded = await pace.briefly(() => Math.abs(frame.read().start - start - 2 * step) < 1 || undefined);
  if (hasAdded) pace.context.keep(makeScrolledByWheel).add(frame.element);
  else turnWheel(row, frame.axis, -step);
  pace.scroll(frame, start);
  await pace.briefly(() => hasAdded);
  return hasAdded === true;
}

/** A scroller beside the rows that holds only a filler, and whose offset the list follows, as in many data grids. */
function proxyBarIn(list: Element, track: Element, axis: Axis): Element | undefined {
  const line = selfAndAncestors(track);
  return line
    .slice(0, line.indexOf(list))
    .flatMap((one) => childrenOf(parentOf(one) as Element).filter((sibling) => sibling !== one && !hasContent(sibling)))
    .flatMap((sibling) => [sibling, ...childrenOf(sibling)])
    .find((one) => scrolls(one, axis));
}

/** What moves these rows: the nearest element around them that has somewhere to scroll, or else the viewport. */
export async function findScroller(list: Element, track: Element, slots: Element[], pace: Pace): Promise<Scroller> {
  const [first] = slots as [Element];
  const frames = framesOf(first);
  const axis = axisOf(slots, frames, list);
  const hasOwn = frames.some((frame) => scrolls(frame, axis) && containsDeep(list, frame));
  const bar = hasOwn ? undefined : proxyBarIn(list, track, axis);
  if (bar) return nativeScroller(bar, axis);
  // A pane that sticks to a scroller only shows the rows, however it clips them.
  const pane = frames.findLastIndex((frame) => styleOf(frame).position === 'sticky');
  const isInPane =
    pane >= 0 && boxOf(frames[pane + 1] ?? list)[AXES[axis].size] > 1.5 * clientSize(frames[pane] as Element, axis);
  let isProbed = false;
  for (const frame of frames) {
    if (scrolls(frame, axis) || pace.context.keep(makeScrolledByWheel).has(frame)) return nativeScroller(frame, axis);
    const isClipping = /hidden|clip/.test(styleOf(frame)[AXES[axis].overflow]);
    // A clipping track inside a true scroller is only a sizer.
    const isSizer = frames.some(
      (outer) => scrolls(outer, axis) && clientSize(outer, axis) < clientSize(frame, axis) && containsDeep(list, outer),
    );
    if (!isClipping || isSizer || (isInPane && frames.indexOf(frame) <= pane) || !isFilled(frame, slots, axis))
      continue;
    if (!isProbed && (await answersWheel(first, axis, pace))) {
      if (await wheelOnlyScrolls(first, nativeScroller(frame, axis), pace)) return nativeScroller(frame, axis);
      const isLong = (one: Element): boolean => boxOf(one)[AXES[axis].size] > 3 * clientSize(frame, axis);
      const sheet = selfAndAncestors(track).find((one) => one !== frame && containsDeep(frame, one) && isLong(one));
      return wheelScroller(frame, axis, track, sheet);
    }
    isProbed = true;
    const isScrollable = styleOf(frame)[AXES[axis].overflow] === 'hidden' && scrollRange(frame, axis) > 1;
    if (isScrollable && !hasOwn) return nativeScroller(frame, axis);
  }
  const viewport = viewportElement(list);
  const isFixed = selfAndAncestors(list).some((one) => styleOf(one).position === 'fixed');
  const idle = frames.find((frame) => canScroll(frame, axis));
  // A scroller that holds all its rows whole is as good as none, unless the page must scroll to show it.
  const isWhole = idle && (isFixed || clientSize(idle, axis) <= clientSize(viewport, axis));
  return nativeScroller(isWhole ? idle : isFixed ? list : viewport, axis);
}
