import type { Box, Point } from '../../protocol/input';
import { centerOf, hasArea, onScreenPart, toBox } from './geometry';
import { closest, containsDeep, styleOf } from './tree';

/** The element that a press at this point would land on, inside any open shadow roots. */
export function elementAt(document: Document, { x, y }: Point): Element | null {
  let hit = document.elementFromPoint(x, y);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === hit || !containsDeep(hit, inner)) break;
    hit = inner;
  }
  return hit;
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
  const lands = hit && (containsDeep(element, hit) || hit === pressTargetOf(element) || showsSlottedText(element, hit));
  return lands ? { box, point } : { box, point, obstacle: hit };
}

/** A press on text that a slot shows is reported on the text's own parent, the shadow host. */
function showsSlottedText(element: Element, hit: Element): boolean {
  if (!hit.shadowRoot || styleOf(element).pointerEvents === 'none') return false;
  return Array.from(hit.childNodes).some((child) => {
    const slot = child.nodeName === '#text' && (child as Text).data.trim() !== '' && (child as Text).assignedSlot;
    return slot && containsDeep(element, slot);
  });
}
