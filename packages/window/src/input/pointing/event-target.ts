import { lineage } from '../flat-tree';
import type { Point } from '../steps';

function covers(text: Node, { x, y }: Point): boolean {
  const range = text.ownerDocument!.createRange();
  range.selectNodeContents(text);
  const { left, right, top, bottom, width, height } = range.getBoundingClientRect();
  return width > 0 && height > 0 && x + 1 > left && x < right && y + 1 > top && y < bottom;
}

/** Where a pointer's events go: into open shadow roots, and for slotted text to its slot. */
export function elementAt(root: Document | ShadowRoot, point: Point): Element | null {
  const hit = root.elementFromPoint(point.x, point.y);
  if (!hit?.shadowRoot) return hit;
  const inner = hit.shadowRoot.elementFromPoint(point.x, point.y);
  if (inner !== hit && lineage(inner).includes(hit)) return elementAt(hit.shadowRoot, point);
  const text = [...hit.childNodes].find((child) => child.nodeType === child.TEXT_NODE && covers(child, point));
  return (text as Text | undefined)?.assignedSlot ?? hit;
}
