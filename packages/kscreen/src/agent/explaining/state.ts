// Why a view is hidden, off screen, covered or disabled. Each gives a phrase to follow "it".
import { disabledBy } from '../dom/controls';
import { boxOf, hasArea, onScreenPart } from '../dom/geometry';
import { aimAt } from '../dom/aim';
import { dom } from '../dom/standard';
import { closest, parentOf, styleOf } from '../dom/tree';
import { clipsOf, partLeftBy } from '../dom/clipping';
import { concealmentOf } from '../dom/visibility';
import type { Look } from '../matching/look';
import { describeBox, describeElement, tagOf } from './element';

export function whyHidden(element: Element, look: Look): string | undefined {
  const concealment = concealmentOf(element);
  if (!concealment) return undefined;
  const { by, cause } = concealment;
  return by === element ? `is hidden: it has ${cause}` : `is hidden: its ancestor ${tagOf(by, look)} has ${cause}`;
}

/** Names the outermost of the elements with no area that this one is in, as that is where a size is missing. */
export function describeCollapse(element: Element, look: Look): string {
  let outermost = element;
  const body = dom.body(dom.ownerDocument(element));
  for (let up = parentOf(element); up && up !== body && !hasArea(boxOf(up)); up = parentOf(up)) outermost = up;
  const lacks = (one: Element): string => `${tagOf(one, look)} has no ${boxOf(one).width > 0 ? 'height' : 'width'}`;
  return outermost === element ? lacks(element) : `${lacks(element)}, and its ancestor ${lacks(outermost)}`;
}

export function whyOffScreen(element: Element, look: Look): string | undefined {
  const whole = boxOf(element);
  const { box, cutBy } = onScreenPart(element, whole);
  if (hasArea(box)) return undefined;
  if (cutBy === undefined) return `is collapsed: ${describeCollapse(element, look)}`;
  if (cutBy === 'viewport') return `lies outside the viewport, ${describeBox(whole)}`;
  const clip = clipsOf(cutBy).find((one) => !hasArea(partLeftBy(one, whole)));
  if (clip) return `is cut away: ${tagOf(cutBy, look)} has ${clip.cause}`;
  if (!hasArea(boxOf(cutBy))) return `is inside a collapsed element: ${describeCollapse(cutBy, look)}`;
  return `is clipped by ${tagOf(cutBy, look)}, which is ${describeBox(boxOf(cutBy))}; it is ${describeBox(whole)}`;
}

export function whyDisabled(element: Element, look: Look): string | undefined {
  const by = disabledBy(element);
  if (!by) return undefined;
  const source = dom.matches(by, '[disabled], [aria-disabled=true]') ? by : (closest(by, '[disabled]') ?? by);
  return source === element ? 'is disabled' : `is disabled by its ancestor ${tagOf(source, look)}`;
}

export function whyCovered(element: Element, look: Look): string | undefined {
  const obstacle = aimAt(element)?.obstacle;
  if (obstacle === undefined) return undefined;
  if (styleOf(element).pointerEvents === 'none') return 'takes no clicks: it has pointer-events: none';
  const inert = closest(element, '[inert]');
  if (inert) return `takes no clicks: ${tagOf(inert, look)} is inert`;
  return obstacle ? `is covered by ${describeElement(obstacle, look)}` : 'cannot be reached by a click';
}

export const whyTaken = (control: Element, look: Look): string =>
  `has no point of its own to press: ${describeElement(control, look)} would take it. Act on the control that is meant`;

/** The note that a verdict on this element's box may differ in a browser. */
export function unmodelledNote(element: Element, look: Look): string[] {
  const css = look.context.host.unmodelled?.(element) ?? [];
  return css.length > 0
    ? [`This rests on CSS that headless does not model, so check it in a browser: ${css.join('; ')}`]
    : [];
}
