// The tree as it is drawn: open shadow roots are entered, and slots show what is assigned to them.
import type { PageWindow } from '../host';

const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;

/** What a query step searches inside. */
export type Scope = Element | Document;

export function isElement(node: Node): node is Element {
  return node.nodeType === ELEMENT_NODE;
}

export function windowOf(element: Element): PageWindow {
  return element.ownerDocument.defaultView as PageWindow;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

/** The names that the app gave it. */
export const namesOf = (element: Element): string =>
  ['class', 'id', 'data-testid'].map((name) => element.getAttribute(name) ?? '').join(' ');

/** The parent in the drawn tree. */
export function parentOf(node: Element | Text): Element | null {
  const parent = node.parentNode;
  if (!parent) return null;
  if (!isElement(parent)) return (parent as ShadowRoot).host ?? null;
  return (parent.shadowRoot && node.assignedSlot) || parent;
}

/** The element and its drawn ancestors, innermost first. */
export function selfAndAncestors(element: Element): Element[] {
  const line: Element[] = [];
  for (let next: Element | null = element; next; next = parentOf(next)) line.push(next);
  return line;
}

export function closest(element: Element, selector: string): Element | undefined {
  return selfAndAncestors(element).find((next) => next.matches(selector));
}

export function containsDeep(ancestor: Element, element: Element): boolean {
  return selfAndAncestors(element).includes(ancestor);
}

function assignedTo(element: Element): Node[] {
  return element.localName === 'slot' ? ((element as HTMLSlotElement).assignedNodes?.() ?? []) : [];
}

/** The children in the drawn tree, text included. */
export function childNodesOf(element: Element): Node[] {
  const assigned = assignedTo(element);
  if (assigned.length > 0) return assigned;
  const children: Node[] = [];
  for (let child = (element.shadowRoot ?? element).firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export function childrenOf(element: Element): Element[] {
  return childNodesOf(element).filter(isElement);
}

/** Every element under the scope in drawn order. Those that no slot shows come after their host's shadow tree. */
export function descendantsOf(scope: Scope): Element[] {
  const found: Element[] = [];
  const add = (element: Element): void => {
    found.push(element);
    enter(element);
  };
  const enter = (element: Element): void => {
    const { shadowRoot } = element;
    if (shadowRoot || element.localName === 'slot') {
      childrenOf(element).forEach(add);
      if (!shadowRoot) return;
    }
    for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
      if (!shadowRoot || !child.assignedSlot) add(child);
    }
  };
  if (isElement(scope)) enter(scope);
  // The head holds no views, and its title would match `withText`.
  else if (scope.documentElement)
    childrenOf(scope.documentElement)
      .filter((child) => child !== scope.head)
      .forEach(add);
  return found;
}

/** The focused element, inside any open shadow roots. */
export function activeElementOf(document: Document): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}
