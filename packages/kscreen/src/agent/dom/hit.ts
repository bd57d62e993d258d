import type { Point } from '../../protocol/input';
import { hasArea, intersect, textBox } from './geometry';
import { dom } from './standard';
import { closest, containsDeep, TEXT_NODE } from './tree';

/** For text that a slot shows, `elementFromPoint` gives the shadow host, but events go to the slot. */
function slotAt(host: Element, point: Point): Element | null | undefined {
  const pixel = { ...point, width: 1, height: 1 };
  const texts = Array.from(dom.childNodes(host)).filter((child): child is Text => dom.nodeType(child) === TEXT_NODE);
  return dom.assignedSlot(texts.find((text) => hasArea(intersect(pixel, textBox(text) ?? { ...pixel, width: 0 }))));
}

/** The element that a press at this point would land on, inside any open shadow roots. */
export function elementAt(document: Document, { x, y }: Point): Element | null {
  let hit = dom.elementFromPoint(document, x, y);
  while (hit && dom.shadowRoot(hit)) {
    const inner = dom.elementFromPoint(dom.shadowRoot(hit), x, y);
    if (!inner || inner === hit || !containsDeep(hit, inner)) break;
    hit = inner;
  }
  return hit && dom.shadowRoot(hit) ? (slotAt(hit, { x, y }) ?? hit) : hit;
}

/** What a press on the element is for: a label inside a button, say, stands for the button. */
export function pressTargetOf(element: Element): Element {
  return closest(element, 'button, a[href], [role=button], [role=link]') ?? element;
}
