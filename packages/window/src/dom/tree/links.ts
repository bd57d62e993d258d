// linkedom keeps a tree as one doubly linked list: an element, its children, then its end marker. Attributes are kept apart.
import { END, NEXT, PREV, START, VALUE } from '../linkedom';
import { typeError } from '../type-error';

export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const DOCTYPE = 10;
export const FRAGMENT = 11;
/** linkedom's end markers are no nodes, and have no type. */
const END_MARKER = undefined;

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export const TYPE = Symbol('kscreen.type');
export const PARENT = Symbol('kscreen.parent');
export const OWNER = Symbol('kscreen.owner');
/** The local name of an element or an attribute, and the `nodeName` of any other node. */
export const NAME = Symbol('kscreen.name');
export const NAMESPACE = Symbol('kscreen.namespace');
export const PREFIX = Symbol('kscreen.prefix');
export const CHILDREN = Symbol('kscreen.children');
export const CHILD_ELEMENTS = Symbol('kscreen.childElements');
export const ATTRIBUTES = Symbol('kscreen.attributes');
export const REGISTRATIONS = Symbol('kscreen.registrations');
export const CONNECTED = Symbol('kscreen.connected');
export const SHADOW = Symbol('kscreen.shadow');

/** A node as it is stored. */
export interface Link {
  [NEXT]: Link;
  [PREV]: Link;
  [START]: Link;
  [END]?: Link;
  [VALUE]: string;
  [CHILDREN]?: Node[];
  [CHILD_ELEMENTS]?: Element[];
  [ATTRIBUTES]: Attr[];
  [REGISTRATIONS]?: unknown;
  [CONNECTED]?: boolean;
  [SHADOW]?: ShadowRoot;
  [TYPE]: number;
  [PARENT]: Node | null;
  [OWNER]: Document | null;
  [NAME]: string;
  [NAMESPACE]: string | null;
  [PREFIX]: string | null;
}

export const linkOf = (node: Node): Link => node as unknown as Link;
export const nodeOf = <Kind extends Node = Node>(link: Link): Kind => link as unknown as Kind;
export const typeOf = (node: Node): number => linkOf(node)[TYPE];
export const parentOf = (node: Node): Node | null => linkOf(node)[PARENT];
export const nameOf = (node: Node): string => linkOf(node)[NAME];
export const isElement = (node: Node): node is Element => typeOf(node) === ELEMENT;
export const isText = (node: Node): node is Text => typeOf(node) === TEXT || typeOf(node) === CDATA;
export const isHtml = (element: Node, localName?: string): boolean =>
  (localName === undefined || linkOf(element)[NAME] === localName) && linkOf(element)[NAMESPACE] === HTML_NAMESPACE;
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
  const next = linkOf(node)[NEXT];
  return next[TYPE] === END_MARKER ? null : nodeOf(next);
}

function childBefore(link: Link, parent: Node): Node | null {
  const previous = link[PREV];
  if (previous[TYPE] === END_MARKER) return nodeOf(previous[START]);
  return nodeOf(previous) === parent ? null : nodeOf(previous);
}

export function lastChildOf(node: Node): Node | null {
  const end = linkOf(node)[END];
  return end === undefined ? null : childBefore(end, node);
}

export function previousSiblingOf(node: Node): Node | null {
  const parent = parentOf(node);
  return parent && childBefore(linkOf(node), parent);
}

export function nextSiblingOf(node: Node): Node | null {
  if (parentOf(node) === null) return null;
  const next = endOf(linkOf(node))[NEXT];
  return next[TYPE] === END_MARKER ? null : nodeOf(next);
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

/** The same array until the children change. */
export const childElementsOf = (node: Node): readonly Element[] =>
  (linkOf(node)[CHILD_ELEMENTS] ??= childrenOf(node).filter(isElement));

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
    if (link[TYPE] === ELEMENT && test(nodeOf(link)) && found.push(nodeOf(link)) >= limit) break;
  }
  return found;
}

export function findElement<Found extends Element = Element>(
  root: Node,
  test: (element: Element) => boolean,
): Found | null {
  return findElements<Found>(root, test, 1)[0] ?? null;
}

/** Visits `root` and every node under it, with shadow trees. `visit` must not change the tree. */
export function visitDeep(root: Node, visit: (link: Link) => void): void {
  const end = endOf(linkOf(root));
  for (let link = linkOf(root); ; link = link[NEXT]) {
    const type = link[TYPE];
    if (type !== END_MARKER) visit(link);
    if (type === ELEMENT && link[SHADOW]) visitDeep(link[SHADOW], visit);
    if (link === end) return;
  }
}

export function rootOf(node: Node): Node {
  let root = node;
  for (let parent; (parent = parentOf(root));) root = parent;
  return root;
}

export function hostOf(node: Node): Element | null {
  return typeOf(node) === FRAGMENT ? ((node as ShadowRoot).host ?? null) : null;
}

/** Whether `node` is `ancestor` or lies under it, across shadow boundaries. */
export function containsDeep(ancestor: Node, node: Node | null): boolean {
  let current = node;
  while (current && current !== ancestor) current = parentOf(current) ?? hostOf(current);
  return current !== null;
}

/** What stands for `node` as seen from `observer`: itself, or the host of the shadow tree that hides it. */
export function retarget(node: Node, observer: Node | null): Node {
  const root = rootOf(node);
  const host = hostOf(root);
  return host === null || containsDeep(root, observer) ? node : retarget(host, observer);
}

export function ancestorNamed<Found extends Element>(node: Node, localName: string): Found | null {
  let ancestor = parentOf(node);
  while (ancestor && nameOf(ancestor) !== localName) ancestor = parentOf(ancestor);
  return ancestor as Found | null;
}

export function indexOf(node: Node): number {
  const parent = parentOf(node);
  return parent ? childrenOf(parent).indexOf(node) : 0;
}

/** The nodes from the root down to `node`. */
export function pathTo(node: Node): Node[] {
  const path = [];
  for (let current: Node | null = node; current; current = parentOf(current)) path.push(current);
  return path.reverse();
}

/** The first element among `node` and the siblings that `step` leads to. */
export function elementFrom(node: Node | null, step: (node: Node) => Node | null): Element | null {
  let current = node;
  while (current && !isElement(current)) current = step(current);
  return current;
}

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && typeOf(value as Node) !== undefined;
}

export function requireNode(value: unknown, method: string): asserts value is Node {
  if (!isNode(value)) throw typeError(`Failed to execute '${method}': the parameter is not of type 'Node'.`);
}
