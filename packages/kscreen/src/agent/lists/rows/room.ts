// Measures the blank stretch between the outermost drawn entry and an end of the list, where more rows could be.
import { boxOf } from '../../dom/geometry';
import { TextReader } from '../../dom/text';
import { childrenOf, containsDeep, parentOf, styleOf } from '../../dom/tree';
import { concealmentOf } from '../../dom/visibility';
import { AXES, type Scroller, viewportElement } from '../scrolling/scroller';
import { type Entry, sizeOf } from './entry';
import { hasContent, isPlaced, looksLikeNotice, looksLikeSkeleton, namesOf, saysLoading } from './traits';

export type Side = 'start' | 'end';

export interface Room {
  /** Inside the list's element. */
  readonly sure: number;
  /** With the blank around the list's element, which may be only the part that holds the drawn rows. */
  readonly possible: number;
  /** What stands there to fetch more rows, or to say that they are on their way. */
  readonly sign?: 'sentinel' | 'loader' | 'loaderOutside';
}

function isSpinner(element: Element): boolean {
  const isEndless = element.matches('[role=progressbar]:not([aria-valuenow]), progress:not([value])');
  return (
    (isEndless || looksLikeSkeleton(element) || /(^|[\s_-])spinner/i.test(namesOf(element))) && !concealmentOf(element)
  );
}

function isLoader(element: Element): boolean {
  if (element.childElementCount > 3) return false;
  if ([element, ...childrenOf(element)].some(isSpinner)) return true;
  return element.textContent.length < 60 && !concealmentOf(element) && saysLoading(new TextReader().textOf(element));
}

function isDisplaced(element: Element): boolean {
  const style = styleOf(element);
  return (
    isPlaced(element, style) ||
    style.position === 'sticky' ||
    !/^(none)?$/.test(style.transform) ||
    /margin|top|left/.test(element.getAttribute('style') ?? '')
  );
}

/** `ignored` are the slots that are entries, or spare. If spare ones stretch the scroller, its length says nothing. */
export function roomBeyond(
  edge: Entry,
  side: Side,
  list: Element,
  scroller: Scroller,
  ignored: ReadonlySet<Element>,
  isStretched: boolean,
): Room {
  const port = scroller.read();
  const beyond = (at: number): number => (side === 'end' ? at - edge.end : edge.start - at);
  const reachOf = (element: Element): { near: number; far: number } => {
    const span = port.spanOf(boxOf(element));
    return { near: beyond(span[side === 'end' ? 'start' : 'end']), far: beyond(span[side]) };
  };
  const isSized = new RegExp(`(${AXES[scroller.axis].size}|padding[-a-z]*):[^;]*[1-9][\\d.e+]*px`);
  const isOwn = containsDeep(list, scroller.element);
  let [reach, limit, blank] = [0, Infinity, 0];
  let sure: number | undefined;
  let sign: Room['sign'];
  let isLoose = false;
  for (
    let node = edge.slot, parent = parentOf(node);
    parent && node !== scroller.element;
    node = parent, parent = parentOf(node)
  ) {
    if (node === list && isOwn) break;
    if (node === list) sure = Math.min(reach, limit);
    if (sure !== undefined && limit < Infinity) break;
    for (const sibling of childrenOf(parent)) {
      if (sibling === node || ignored.has(sibling) || styleOf(sibling).display === 'none') continue;
      const { near, far } = reachOf(sibling);
      const isFilled = hasContent(sibling);
      if (!isFilled && !isPlaced(sibling)) reach = Math.max(reach, far);
      else if (!isFilled && far > port.size) reach = Math.max(reach, far);
      if (near < -1) continue;
      if (!isFilled && sure === undefined && !isPlaced(sibling)) blank += far - near;
      if (isFilled && far > near) limit = Math.min(limit, Math.max(0, near));
      if (near > port.size || styleOf(sibling).visibility !== 'visible') continue;
      if (isLoader(sibling)) sign = sure === undefined ? 'loader' : (sign ?? 'loaderOutside');
      else if (looksLikeNotice(sibling) || (!isFilled && far - near <= sizeOf(edge) && far > near)) sign ??= 'sentinel';
    }
    isLoose ||= isDisplaced(node);
    if (parent === scroller.element || parent === viewportElement(parent)) break;
    if (isLoose || isSized.test(parent.getAttribute('style') ?? '')) reach = Math.max(reach, reachOf(parent).far);
  }
  if (isOwn && port.range > 0 && port.range < Infinity && !(isStretched && side === 'end')) {
    reach = beyond(side === 'end' ? port.range + port.size : 0);
  }
  // A footer ends the list, but not if a long blank of the list's own lies beyond it.
  const least = blank >= port.size ? blank : 0;
  const possible = Math.max(least, Math.min(reach, limit));
  return { sure: Math.max(least, sure ?? possible), possible, sign };
}
