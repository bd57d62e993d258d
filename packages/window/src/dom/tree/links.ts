// linkedom keeps a tree as one doubly linked list: an element, its attributes, its children, then its end marker.
import { END, NEXT, PREV, START, VALUE } from '../linkedom';

export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const DOCTYPE = 10;
export const FRAGMENT = 11;
const END_MARKER = -1;

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export const CHILDREN = Symbol('children');
export const CONNECTED = Symbol('connected');
export const SHADOW = Symbol('shadow');

/** A node as it is stored. */
export interface Link {
  [NEXT]: Link;
  [PREV]: Link;
  [START]: Link;
  [END]?: Link;
  [VALUE]: string;
  [CHILDREN]?: Node[];
  [CONNECTED]?: boolean;
  [SHADOW]?: ShadowRoot;
  readonly nodeType: number;
  parentNode: Node | null;
  ownerDocument: Document | null;
}

export const linkOf = (node: Node): Link => node as unknown as Link;
export const nodeOf = <Kind extends Node = Node>(link: Link): Kind => link as unknown as Kind;
export const isElement = (node: Node): node is Element => node.nodeType === ELEMENT;
const endOf = (link: Link): Link => link[END] ?? link;

/** Puts a node, with all that it holds, after `previous` in the list. */
export function linkAfter(previous: Link, link: Link): void {
  const next = previous[NEXT];
  const end = endOf(link);
  previous[NEXT] = link;
  link[PREV] = previous;
  end[NEXT] = next;
  next[PREV] = end;
}

export function unlink(link: Link): void {
  const end = endOf(link);
  link[PREV][NEXT] = end[NEXT];
  end[NEXT][PREV] = link[PREV];
  link[PREV] = end[NEXT] = null as never;
}

export function firstChildOf(node: Node): Node | null {
  if (linkOf(node)[END] === undefined) return null;
  let next = linkOf(node)[NEXT];
  while (next.nodeType === ATTRIBUTE) next = next[NEXT];
  return next.nodeType === END_MARKER ? null : nodeOf(next);
}

function childBefore(link: Link, parent: Node): Node | null {
  const previous = link[PREV];
  if (previous.nodeType === END_MARKER) return nodeOf(previous[START]);
  return previous.nodeType === ATTRIBUTE || nodeOf(previous) === parent ? null : nodeOf(previous);
}

export function lastChildOf(node: Node): Node | null {
  const end = linkOf(node)[END];
  return end === undefined ? null : childBefore(end, node);
}

export function previousSiblingOf(node: Node): Node | null {
  return node.parentNode && childBefore(linkOf(node), node.parentNode);
}

export function nextSiblingOf(node: Node): Node | null {
  if (node.parentNode === null) return null;
  const next = endOf(linkOf(node))[NEXT];
  return next.nodeType === END_MARKER ? null : nodeOf(next);
}

/** The same array until the children change. */
export function childrenOf(node: Node): readonly Node[] {
  let children = linkOf(node)[CHILDREN];
  if (children === undefined) {
    children = linkOf(node)[CHILDREN] = [];
    for (let child = firstChildOf(node); child; child = nextSiblingOf(child)) children.push(child);
  }
  return children;
}

/** The elements under `root` that pass `test`, in tree order. */
export function findElements<Found extends Element = Element>(
  root: Node,
  test: (element: Element) => boolean,
  limit = Infinity,
): Found[] {
  const found: Found[] = [];
  const end = linkOf(root)[END];
  if (end === undefined) return found;
  for (let link = linkOf(root)[NEXT]; link !== end; link = link[NEXT]) {
    if (link.nodeType === ELEMENT && test(nodeOf(link)) && found.push(nodeOf(link)) >= limit) break;
  }
  return found;
}

export function findElement<Found extends Element = Element>(
  root: Node,
  test: (element: Element) => boolean,
): Found | null {
  return findElements<Found>(root, test, 1)[0] ?? null;
}

/** Visits `root` and every node under it, with attributes and shadow trees. `visit` must not change the tree. */
export function visitDeep(root: Node, visit: (link: Link) => void): void {
  const end = endOf(linkOf(root));
  for (let link = linkOf(root); ; link = link[NEXT]) {
    if (link.nodeType !== END_MARKER) visit(link);
    if (link.nodeType === ELEMENT && link[SHADOW]) visitDeep(link[SHADOW], visit);
    if (link === end) return;
  }
}

export function rootOf(node: Node): Node {
  let root = node;
  while (root.parentNode) root = root.parentNode;
  return root;
}

export function hostOf(node: Node): Element | null {
  return node.nodeType === FRAGMENT ? ((node as ShadowRoot).host ?? null) : null;
}

/** Whether `node` is `ancestor` or lies under it, across shadow boundaries. */
export function containsDeep(ancestor: Node, node: Node | null): boolean {
  let current = node;
  while (current && current !== ancestor) current = current.parentNode ?? hostOf(current);
  return current !== null;
}

/** What stands for `node` as seen from `observer`: itself, or the host of the shadow tree that hides it. */
export function retarget(node: Node, observer: Node | null): Node {
  const root = rootOf(node);
  const host = hostOf(root);
  return host === null || containsDeep(root, observer) ? node : retarget(host, observer);
}

export function ancestorNamed<Found extends Element>(node: Node, localName: string): Found | null {
  let ancestor = node.parentElement;
  while (ancestor && ancestor.localName !== localName) ancestor = ancestor.parentElement;
  return ancestor as Found | null;
}
