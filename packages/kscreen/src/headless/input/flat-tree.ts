import type { Point } from '../../protocol/input';
import { windowOf } from './fire';

/** The element and its ancestors as they are rendered, through slots and shadow hosts, innermost first. */
export function lineage(element: Element | null): Element[] {
  const line: Element[] = [];
  for (let node = element; node;) {
    line.push(node);
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
  }
  return line;
}

export function renderedChildren(element: Element): Element[] {
  if (element.localName === 'slot') {
    const assigned = (element as HTMLSlotElement).assignedElements();
    if (assigned.length > 0) return assigned;
  }
  return [...(element.shadowRoot ?? element).children];
}

/** The element that keys go to, inside open shadow roots too. */
export function focusedElement(document: Document): Element {
  let element = document.activeElement ?? document.body ?? document.documentElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** The element that a pointer at this place is over, inside open shadow roots too. */
export function elementAt(document: Document, { x, y }: Point): Element {
  let element = document.elementFromPoint(x, y) ?? document.documentElement;
  for (;;) {
    const inner = element.shadowRoot?.elementFromPoint(x, y);
    if (!inner || inner.getRootNode() !== element.shadowRoot) return element;
    element = inner;
  }
}

/** Where a capturing listener first hears an event with this element as its target: the window, or a shadow root. */
export function topOf(element: Element): EventTarget {
  const root = element.getRootNode();
  return root === element.ownerDocument ? windowOf(element) : root;
}
