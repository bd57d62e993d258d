import type { Box, Point } from '../../protocol/input';
import { dom } from './standard';
import { childNodesOf, isElement, styleOf, TEXT_NODE } from './tree';

/** Less than this is rounding, not something that a person sees. */
export const SLIVER = 0.05;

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
  const range = dom.createRange(dom.ownerDocument(text));
  range?.selectNodeContents(text);
  return range && toBox(dom.getBoundingClientRect(range));
}

/** The element's border box in its window's viewport. With `display: contents` it is that of what it holds. */
export function boxOf(element: Element): Box {
  const box = toBox(dom.getBoundingClientRect(element));
  if (hasArea(box) || styleOf(element).display !== 'contents') return box;
  const parts = childNodesOf(element)
    .map((child) => (isElement(child) ? boxOf(child) : dom.nodeType(child) === TEXT_NODE ? textBox(child) : undefined))
    .filter((part): part is Box => part !== undefined && hasArea(part));
  return parts.length > 0 ? parts.reduce(union) : box;
}
