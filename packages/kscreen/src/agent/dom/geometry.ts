import type { Box } from '../../protocol/input';
import { boxOf, hasArea, intersect } from './boxes';
import { clipsOf, partLeftBy } from './clipping';
import { frameViewOf } from './frame-view';
import { dom } from './standard';
import { parentOf, selfAndAncestors, styleOf, windowOf } from './tree';

export { boxOf, centerOf, hasArea, intersect, textBox, toBox, union } from './boxes';

const isSet = (value: string): boolean => value !== '' && value !== 'none';

function holdsFixed(style: CSSStyleDeclaration): boolean {
  return (
    ['transform', 'translate', 'scale', 'rotate', 'perspective', 'filter'].some((name) =>
      isSet(style.getPropertyValue(name)),
    ) ||
    /paint|layout|strict|content/.test(style.getPropertyValue('contain')) ||
    /transform|perspective|filter/.test(style.getPropertyValue('will-change'))
  );
}

function isInTopLayer(element: Element): boolean {
  return dom.localName(element) === 'dialog' ? dom.matches(element, ':modal') : dom.hasAttribute(element, 'popover');
}

/** The ancestors whose overflow applies to the element: a positioned box escapes those outside its containing block. */
export function containersOf(element: Element): Element[] {
  const containers: Element[] = [];
  let { position } = styleOf(element);
  for (let inner = element, next = parentOf(inner); next && !isInTopLayer(inner); inner = next, next = parentOf(next)) {
    const style = styleOf(next);
    const escapes = position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (style.display === 'contents' || (escapes && !holdsFixed(style))) continue;
    containers.push(next);
    position = style.position;
  }
  return containers;
}

/** The root's overflow, or failing that the body's, belongs to the viewport. */
export function lendsOverflowToViewport(element: Element): boolean {
  const documentElement = dom.documentElement(dom.ownerDocument(element));
  const body = dom.body(dom.ownerDocument(element));
  if (element !== body) return element === documentElement;
  const { overflowX, overflowY } = styleOf(documentElement);
  return overflowX === 'visible' && overflowY === 'visible';
}

/** The area that the element lets its content show in, or undefined if it clips nothing. */
function clipOf(element: Element): Box | undefined {
  const style = styleOf(element);
  const isPainted = /paint|strict|content/.test(style.getPropertyValue('contain'));
  const clipsX = isPainted || style.overflowX !== 'visible';
  const clipsY = isPainted || style.overflowY !== 'visible';
  if (!(clipsX || clipsY) || lendsOverflowToViewport(element)) return undefined;
  if (/^(inline$|table-(row|header|footer))/.test(style.display) && dom.localName(element) !== 'svg') return undefined;
  const box = boxOf(element);
  const offsetWidth = dom.offsetWidth(element as HTMLElement);
  const offsetHeight = dom.offsetHeight(element as HTMLElement);
  const clientLeft = dom.clientLeft(element as HTMLElement);
  const clientTop = dom.clientTop(element as HTMLElement);
  const clientWidth = dom.clientWidth(element as HTMLElement);
  const clientHeight = dom.clientHeight(element as HTMLElement);
  if (offsetWidth === undefined) return box;
  // These sizes are whole numbers from before any transform, so only the borders and scroll bars are taken from them.
  const scaleX = offsetWidth > 0 ? box.width / offsetWidth : 1;
  const scaleY = offsetHeight > 0 ? box.height / offsetHeight : 1;
  const ENDLESS = 1e9;
  return {
    x: clipsX ? box.x + clientLeft * scaleX : -ENDLESS,
    y: clipsY ? box.y + clientTop * scaleY : -ENDLESS,
    width: clipsX ? box.width - (offsetWidth - clientWidth) * scaleX : 2 * ENDLESS,
    height: clipsY ? box.height - (offsetHeight - clientHeight) * scaleY : 2 * ENDLESS,
  };
}

/** The element and the ancestors whose `clip` and `clip-path` apply to it. Only the top layer escapes those. */
export function clippersOf(element: Element): Element[] {
  const line = selfAndAncestors(element);
  return line.slice(0, line.findIndex(isInTopLayer) + 1 || undefined);
}

export interface OnScreen {
  /** The part of the box that is inside every clipping ancestor and the viewport. */
  readonly box: Box;
  /** What left nothing of it, if anything did. */
  readonly cutBy?: Element | 'viewport';
}

export function onScreenPart(element: Element, whole: Box = boxOf(element)): OnScreen {
  let box = whole;
  if (!hasArea(box)) return { box };
  const containers = containersOf(element);
  for (const next of clippersOf(element)) {
    const overflow = containers.includes(next) ? clipOf(next) : undefined;
    box = clipsOf(next).reduce((rest, clip) => partLeftBy(clip, rest), overflow ? intersect(box, overflow) : box);
    if (!hasArea(box)) return { box, cutBy: next };
  }
  const { innerWidth, innerHeight } = windowOf(element);
  box = intersect(box, { x: 0, y: 0, width: innerWidth, height: innerHeight });
  box = intersect(box, frameViewOf(element)?.onScreen ?? box);
  return hasArea(box) ? { box } : { box, cutBy: 'viewport' };
}
