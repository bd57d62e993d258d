// The tree as it is drawn: open shadow roots are entered, and slots show what is assigned to them.
import type { PageWindow } from '../host';
import { dom } from './standard';

const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;

/** What a query step searches inside. */
export type Scope = Element | Document;

export function isElement(node: Node): node is Element {
  return dom.nodeType(node) === ELEMENT_NODE;
}

export function windowOf(element: Element): PageWindow {
  return dom.defaultView(dom.ownerDocument(element)) as PageWindow;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

/** The names that the app gave it. */
export const namesOf = (element: Element): string =>
  `${dom.getAttribute(element, 'class') ?? ''} ${dom.getAttribute(element, 'id') ?? ''} ${dom.getAttribute(element, 'data-testid') ?? ''}`;

/** The parent in the drawn tree. */
export function parentOf(node: Element | Text): Element | null {
  const parent = dom.parentNode(node);
  if (!parent) return null;
  if (!isElement(parent)) return (parent as ShadowRoot).host ?? null;
  return (dom.shadowRoot(parent) && dom.assignedSlot(node)) || parent;
}

/** The element and its drawn ancestors, innermost first. */
export function selfAndAncestors(element: Element): Element[] {
  const line: Element[] = [];
  for (let next: Element | null = element; next; next = parentOf(next)) line.push(next);
  return line;
}

export function closest(element: Element, selector: string): Element | undefined {
  return selfAndAncestors(element).find((next) => dom.matches(next, selector));
}

export function containsDeep(ancestor: Element, element: Element): boolean {
  let next: Element | null = element;
  while (next && next !== ancestor) next = parentOf(next);
  return next !== null;
}

/** What a slot shows in the place of its own children. */
function assignedTo(element: Element): Node[] | undefined {
  const assigned = dom.localName(element) === 'slot' ? (element as HTMLSlotElement).assignedNodes?.() : undefined;
  return assigned?.length ? assigned : undefined;
}

/** The children in the drawn tree, text included. */
export function childNodesOf(element: Element): Node[] {
  const assigned = assignedTo(element);
  if (assigned) return assigned;
  const children: Node[] = [];
  for (let child = dom.firstChild(dom.shadowRoot(element) ?? element); child; child = dom.nextSibling(child))
    children.push(child);
  return children;
}

export function childrenOf(element: Element): Element[] {
  const assigned = assignedTo(element);
  if (assigned) return assigned.filter(isElement);
  const children: Element[] = [];
  const parent = dom.shadowRoot(element) ?? element;
  for (let child = dom.firstElementChild(parent); child; child = dom.nextElementSibling(child)) children.push(child);
  return children;
}

/** Every element under the scope in drawn order. Those that no slot shows come after their host's shadow tree. */
export function descendantsOf(scope: Scope): Element[] {
  const found: Element[] = [];
  const add = (element: Element): void => {
    found.push(element);
    enter(element);
  };
  const enter = (element: Element): void => {
    const shadowRoot = dom.shadowRoot(element);
    if (shadowRoot || dom.localName(element) === 'slot') {
      childrenOf(element).forEach(add);
      if (!shadowRoot) return;
    }
    for (let child = dom.firstElementChild(element); child; child = dom.nextElementSibling(child)) {
      if (!shadowRoot || !dom.assignedSlot(child)) add(child);
    }
  };
  if (isElement(scope)) enter(scope);
  // The head holds no views, and its title would match `withText`.
  else if (dom.documentElement(scope))
    childrenOf(dom.documentElement(scope))
      .filter((child) => child !== dom.head(scope))
      .forEach(add);
  return found;
}

/** The focused element, inside any open shadow roots. */
export function activeElementOf(root: Document | ShadowRoot): Element | null {
  const active = dom.activeElement(root);
  const shadow = dom.shadowRoot(active);
  return (shadow && activeElementOf(shadow)) ?? active;
}
