import { parentOf } from '../drawn-tree';
import { windowOf } from './fire';

/** The element and its ancestors as they are drawn, through slots and shadow hosts, innermost first. */
export function lineage(element: Element | null): Element[] {
  return element ? [element, ...lineage(parentOf(element))] : [];
}

/** The element that keys go to, inside open shadow roots too. */
export function focusedElement(document: Document): Element {
  let focused = document.activeElement ?? document.body ?? document.documentElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** Where a capturing listener first hears an event with this element as its target: the window, or a shadow root. */
export function topOf(element: Element): EventTarget {
  const root = element.getRootNode();
  return root === element.ownerDocument ? windowOf(element) : root;
}
