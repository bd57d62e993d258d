// Measures the blank stretch between the outermost drawn entry and an end of the list, where more rows could be.
import { boxOf } from '../../dom/geometry';
import { dom } from '../../dom/standard';
import { childrenOf, containsDeep, parentOf, styleOf } from '../../dom/tree';
import { isLoader } from '../../settling/loaders';
import { isNotice } from '../rows/furniture';
import { hasContent, isPlaced, isPlacing } from '../rows/markup';
import { AXES, extentOf, type Port, type Scroller, viewportElement } from '../scrolling/scroller';
import { type Entry, type Side, sizeOf } from './entry';

export interface Room {
  /** Inside the list's element. */
  readonly sure: number;
  /** With the blank around the list's element, which may be only the part that holds the drawn rows. */
  readonly possible: number;
  /** Something stands there that the app may be watching, to fetch more rows when it comes into view. */
  readonly hasSentinel?: boolean;
  /** What says that more rows are on their way. */
  readonly loader?: Element;
}

export interface Surroundings {
  readonly list: Element;
  readonly scroller: Scroller;
  /** The slots that are entries, or spare. */
  readonly taken: ReadonlySet<Element>;
  /** Spare slots stretch the scroller, so that its length says nothing. */
  readonly isStretched: boolean;
}

/** An element beside the edge entry, or beside something that it is in. Distances count outwards from the entry. */
interface Neighbour {
  readonly element: Element;
  readonly near: number;
  readonly far: number;
  readonly isFilled: boolean;
}

/** One step up from the edge entry. */
interface Level {
  readonly isInList: boolean;
  readonly neighbours: readonly Neighbour[];
  /** How far the parent reaches, if it was made longer than its content. */
  readonly padding: number;
}

/** Whether a script may have moved it, so that its parent is longer than the flow would make it. */
function isDisplaced(element: Element): boolean {
  const style = styleOf(element);
  return (
    isPlacing(style.position) ||
    style.position === 'sticky' ||
    !/^(none)?$/.test(style.transform) ||
    /margin|top|left/.test(dom.getAttribute(element, 'style') ?? '')
  );
}

const isAhead = ({ near }: Neighbour): boolean => near >= -1;

/** Where the nearest thing that shows something begins. No row lies past it. */
const wallOf = (levels: readonly Level[]): number =>
  Math.min(
    ...levels.flatMap(({ neighbours }) =>
      neighbours
        .filter((one) => isAhead(one) && one.isFilled && one.far > one.near)
        .map(({ near }) => Math.max(0, near)),
    ),
  );

/** How far empty elements and padding reach. A short placed one is a sentinel or a mask. */
function reachOf(levels: readonly Level[], port: Port): number {
  const keepsRoom = (one: Neighbour): boolean => !one.isFilled && (!isPlaced(one.element) || one.far > port.size);
  return Math.max(
    0,
    ...levels.flatMap(({ neighbours, padding }) => [padding, ...neighbours.filter(keepsRoom).map(({ far }) => far)]),
  );
}

/** Climbs from the edge entry to the scroller. Outside the list it stops at the first wall. */
function levelsFrom(edge: Entry, side: Side, { list, scroller, taken }: Surroundings, port: Port): Level[] {
  const outwards = (at: number): number => (side === 'end' ? at - edge.end : edge.start - at);
  const measure = (element: Element): Neighbour => {
    const span = port.spanOf(boxOf(element));
    return {
      element,
      near: outwards(span[side === 'end' ? 'start' : 'end']),
      far: outwards(span[side]),
      isFilled: hasContent(element),
    };
  };
  const hasInlineSize = new RegExp(`(${AXES[scroller.axis].size}|padding[-a-z]*):[^;]*[1-9][\\d.e+]*px`);
  const levels: Level[] = [];
  let isLoose = false;
  for (
    let node = edge.slot, parent = parentOf(node);
    parent && node !== scroller.element;
    node = parent, parent = parentOf(node)
  ) {
    const isInList = node !== list && levels.at(-1)?.isInList !== false;
    if (!isInList && (containsDeep(list, scroller.element) || wallOf(levels) < Infinity)) break;
    const siblings = childrenOf(parent).filter(
      (one) => one !== node && !taken.has(one) && styleOf(one).display !== 'none',
    );
    const isLast = parent === scroller.element || parent === viewportElement(parent);
    isLoose ||= isDisplaced(node);
    const isPadded = !isLast && (isLoose || hasInlineSize.test(dom.getAttribute(parent, 'style') ?? ''));
    levels.push({ isInList, neighbours: siblings.map(measure), padding: isPadded ? measure(parent).far : 0 });
    if (isLast) break;
  }
  return levels;
}

function signsAmong(levels: readonly Level[], edge: Entry, port: Port): Pick<Room, 'hasSentinel' | 'loader'> {
  const close = levels
    .flatMap(({ neighbours }) => neighbours)
    .filter((one) => isAhead(one) && one.near <= port.size && styleOf(one.element).visibility === 'visible');
  const isSentinel = ({ element, isFilled, near, far }: Neighbour): boolean =>
    isNotice(element) || (!isFilled && far > near && far - near <= sizeOf(edge));
  return { hasSentinel: close.some(isSentinel), loader: close.find(({ element }) => isLoader(element))?.element };
}

export function roomBeyond(edge: Entry, side: Side, surroundings: Surroundings): Room {
  const { list, scroller, isStretched } = surroundings;
  const port = scroller.read();
  const levels = levelsFrom(edge, side, surroundings, port);
  const own = levels.filter(({ isInList }) => isInList);
  const ownsScroller = containsDeep(list, scroller.element);
  const fillsScroller = ownsScroller && port.range > 0 && port.range < Infinity && !(isStretched && side === 'end');
  const toScrollersEnd = side === 'end' ? extentOf(port) - edge.end : edge.start;
  const possible = Math.min(fillsScroller ? toScrollersEnd : reachOf(levels, port), wallOf(levels));
  const sure = ownsScroller ? possible : Math.min(reachOf(own, port), wallOf(own));
  // A footer ends the list, but not if a long blank of the list's own lies beyond it.
  const blank = own
    .flatMap(({ neighbours }) => neighbours.filter((one) => isAhead(one) && !one.isFilled && !isPlaced(one.element)))
    .reduce((sum, { near, far }) => sum + far - near, 0);
  const least = blank >= port.size ? blank : 0;
  return { sure: Math.max(least, sure), possible: Math.max(least, possible), ...signsAmong(levels, edge, port) };
}
