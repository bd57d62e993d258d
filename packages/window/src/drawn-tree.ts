// The flat tree, through standard members alone, so that it serves a jsdom window too.

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

/** The slot that shows a node, or else its parent or its shadow root's host. */
export function parentOf(node: Element | Text): Element | null {
  const parent = node.parentNode;
  if (parent && isElement(parent)) return (parent.shadowRoot && node.assignedSlot) || parent;
  return (parent as ShadowRoot | null)?.host ?? null;
}

/** Not `children`, which a form's field of that name would hide. */
export function childElementsOf(parent: ParentNode | null): Element[] {
  const children = [];
  for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  return children;
}

export function childrenOf(element: Element): Element[] {
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned.filter(isElement) : childElementsOf(element.shadowRoot ?? element);
}
