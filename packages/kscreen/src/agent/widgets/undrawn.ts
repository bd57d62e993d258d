// Whether the options in the page may be only a window on a longer list.
import { boxOf, union } from '../dom/geometry';
import { dom } from '../dom/standard';
import { containsDeep, descendantsOf, parentOf, selfAndAncestors } from '../dom/tree';
import { isPlaced } from '../lists/rows/markup';
import { AXES, scrollRange } from '../lists/scrolling/scroller';
import { numberAttribute } from './widget';

const GIVEN_LENGTH = /(^|[\s;])(height|width|padding-\w+):\s*[1-9][\d.e+]*px/;

/** In groups, each `aria-setsize` is only that of its own group. */
export const claimedSize = (options: Element[]): number =>
  options.reduce((size, option) => Math.max(size, numberAttribute(option, 'aria-setsize') ?? 0), options.length);

/** Goes by markup alone, so that it also serves a hidden list: a script places the options, or keeps room among them. */
export function mayBeWindow(options: Element[], container: Element): boolean {
  const keepsRoom = (one: Element): boolean =>
    GIVEN_LENGTH.test(dom.getAttribute(one, 'style') ?? '') && !options.some((option) => containsDeep(option, one));
  return (
    claimedSize(options) > options.length ||
    options.some((option) => isPlaced(option)) ||
    [container, ...descendantsOf(container)].some(keepsRoom)
  );
}

/** Whether the options scroll past a blank in which more of them would fit. */
export function hasRoomForMore(options: Element[], container: Element): boolean {
  const [first] = options;
  if (!first) return false;
  const drawn = options.map(boxOf).reduce(union);
  const holders = selfAndAncestors(first).filter((one) => one !== first && containsDeep(container, one));
  return (['x', 'y'] as const).some((axis) => {
    const { size } = AXES[axis];
    const scrolls = (holder: Element): boolean =>
      [holder, parentOf(holder)].some((one) => one && scrollRange(one, axis) > 1);
    const lengthOf = (holder: Element): number => (axis === 'y' ? dom.scrollHeight(holder) : dom.scrollWidth(holder));
    return holders.some((holder) => scrolls(holder) && lengthOf(holder) > drawn[size] + 2 * boxOf(first)[size]);
  });
}
