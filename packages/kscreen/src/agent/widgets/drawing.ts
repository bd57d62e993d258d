// What a person sees of a control whose input is transparent, or kept for screen readers alone.
import { selectors } from '../../protocol/widgets';
import { canonicalColor } from '../dom/color';
import { boxOf, hasArea, intersect } from '../dom/geometry';
import { dom } from '../dom/standard';
import { descendantsOf, selfAndAncestors, styleOf } from '../dom/tree';
import { isVisible } from '../dom/visibility';
import { hasOwnText } from '../lists/rows/markup';
import { hasSize, isHidden, labelElementsOf } from './widget';

/** An ancestor up to this height is the control's own drawing. A taller one is the page around it. */
export const MAX_DRAWING = 64;

const isColour = (value: string): boolean => value !== '' && canonicalColor(value) !== canonicalColor('transparent');

export function hasFrame(element: Element): boolean {
  const style = styleOf(element);
  const hasBorder = (side: string): boolean =>
    parseFloat(style.getPropertyValue(`border-${side}-width`)) > 0 &&
    !/^(none|hidden)$/.test(style.getPropertyValue(`border-${side}-style`));
  return ['top', 'bottom'].some(hasBorder) || !/^(none)?$/.test(style.getPropertyValue('box-shadow'));
}

/** Whether it shows as a box of its own. */
export const isPainted = (element: Element): boolean => hasFrame(element) || isColour(styleOf(element).backgroundColor);

const isSeen = (element: Element): boolean => hasSize(element) && isVisible(element);

const shows = (one: Element): boolean => isPainted(one) || hasOwnText(one) || dom.matches(one, selectors.image);

/** Gives the control itself if that is seen, if it is hidden together with its drawing, or if it has none. */
export function drawingOf(control: Element): Element {
  if (!dom.matches(control, 'input, select') || isHidden(control) || isSeen(control)) return control;
  // A transparent wrapper that holds nothing else hides only the input.
  const isOnlyItsWrapper = (one: Element): boolean =>
    !isVisible(one) && ![one, ...descendantsOf(one)].some((part) => part !== control && hasSize(part) && shows(part));
  const around = selfAndAncestors(control)
    .slice(1)
    .find((one) => hasSize(one) && !isOnlyItsWrapper(one));
  if (!around || !isVisible(around)) return control;
  const isOwn = boxOf(around).height <= MAX_DRAWING;
  const isInItsPlace = (one: Element): boolean =>
    boxOf(one).height <= MAX_DRAWING && (hasSize(control) ? hasArea(intersect(boxOf(one), boxOf(control))) : isOwn);
  const near = [...descendantsOf(around), around].filter((one) => isSeen(one) && isInItsPlace(one) && shows(one));
  // A box is often drawn by its label's `::before`.
  const labels = dom.matches(control, selectors.checkable) ? labelElementsOf(control).filter(isSeen) : [];
  return near[0] ?? labels[0] ?? control;
}
