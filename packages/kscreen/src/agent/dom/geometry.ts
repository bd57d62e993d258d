import type { Box, Point } from '../../protocol/input';
import { frameViewOf } from './frame-view';
import { childNodesOf, isElement, parentOf, styleOf, TEXT_NODE, windowOf } from './tree';

/** Less than this is rounding, not something that a person sees. */
const SLIVER = 0.05;

export const hasArea = ({ width, height }: Box): boolean => width > SLIVER && height > SLIVER;

export const centerOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

export function intersect(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

export function union(a: Box, b: Box): Box {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export const toBox = ({ left, top, width, height }: DOMRect): Box => ({ x: left, y: top, width, height });

export function textBox(text: Node): Box | undefined {
  const range = text.ownerDocument?.createRange();
  range?.selectNodeContents(text);
  return range?.getBoundingClientRect && toBox(range.getBoundingClientRect());
}

/** The element's border box in its window's viewport. With `display: contents` it is that of what it holds. */
export function boxOf(element: Element): Box {
  const box = toBox(element.getBoundingClientRect());
  if (hasArea(box) || styleOf(element).display !== 'contents') return box;
  const parts = childNodesOf(element)
    .map((child) => (isElement(child) ? boxOf(child) : child.nodeType === TEXT_NODE ? textBox(child) : undefined))
    .filter((part): part is Box => part !== undefined && hasArea(part));
  return parts.length > 0 ? parts.reduce(union) : box;
}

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
  return element.localName === 'dialog' ? element.matches(':modal') : element.hasAttribute('popover');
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
  const { documentElement, body } = element.ownerDocument;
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
  if (/^(inline$|table-(row|header|footer))/.test(style.display) && element.localName !== 'svg') return undefined;
  const box = boxOf(element);
  const { offsetWidth, offsetHeight, clientLeft, clientTop, clientWidth, clientHeight } = element as HTMLElement;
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

/** The usual ways to keep text for screen readers alone. */
export function isClippedAway(element: Element): boolean {
  const style = styleOf(element);
  const isOutOfFlow = style.position === 'absolute' || style.position === 'fixed';
  return (
    (isOutOfFlow && /^rect\((\d)(px)?(,?\s+\1(px)?){3}\)$/.test(style.getPropertyValue('clip'))) ||
    /^inset\((50|100)%\)$/.test(style.getPropertyValue('clip-path'))
  );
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
  for (const next of [element, ...containersOf(element)]) {
    const clip = isClippedAway(next) ? { ...box, width: 0 } : next === element ? undefined : clipOf(next);
    if (clip) box = intersect(box, clip);
    if (!hasArea(box)) return { box, cutBy: next };
  }
  const { innerWidth, innerHeight } = windowOf(element);
  box = intersect(box, { x: 0, y: 0, width: innerWidth, height: innerHeight });
  box = intersect(box, frameViewOf(element)?.onScreen ?? box);
  return hasArea(box) ? { box } : { box, cutBy: 'viewport' };
}
