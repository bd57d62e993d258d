import type { Box, Point } from '../../protocol/input';
import { centerOf, hasArea, intersect, onScreenPart, textBox, toBox } from './geometry';
import { closest, containsDeep, styleOf, TEXT_NODE } from './tree';

/** For text that a slot shows, `elementFromPoint` gives the shadow host, but events go to the slot. */
function slotAt(host: Element, point: Point): Element | null | undefined {
  const pixel = { ...point, width: 1, height: 1 };
  const texts = Array.from(host.childNodes).filter((child): child is Text => child.nodeType === TEXT_NODE);
  return texts.find((text) => hasArea(intersect(pixel, textBox(text) ?? { ...pixel, width: 0 })))?.assignedSlot;
}

/** The element that a press at this point would land on, inside any open shadow roots. */
export function elementAt(document: Document, { x, y }: Point): Element | null {
  let hit = document.elementFromPoint(x, y);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === hit || !containsDeep(hit, inner)) break;
    hit = inner;
  }
  return hit?.shadowRoot ? (slotAt(hit, { x, y }) ?? hit) : hit;
}

/** What a press on the element is for: a label inside a button, say, stands for the button. */
export function pressTargetOf(element: Element): Element {
  return closest(element, 'button, a[href], [role=button], [role=link]') ?? element;
}

export interface Aim {
  /** The part of the element that is on screen. */
  readonly box: Box;
  readonly point: Point;
  /** What a press there would land on instead: null if nothing, undefined if the press reaches the element. */
  readonly obstacle?: Element | null;
}

/** Where to press the element as it now lies, or undefined if none of it is on screen. */
export function aimAt(element: Element): Aim | undefined {
  // The middle of a link that wraps may be on neither of its lines.
  const lines = styleOf(element).display === 'inline' ? Array.from(element.getClientRects(), toBox) : [];
  const parts = lines.length > 1 ? lines.map((line) => onScreenPart(element, line)) : [onScreenPart(element)];
  const box = parts.find((part) => hasArea(part.box))?.box;
  if (!box) return undefined;
  const point = centerOf(box);
  const hit = elementAt(element.ownerDocument, point);
  const lands = hit && (containsDeep(element, hit) || hit === pressTargetOf(element));
  return lands ? { box, point } : { box, point, obstacle: hit };
}
