// Every change of a child list passes through here, so that observers, slots and custom elements hear of each.
import { END, PREV } from '../linkedom';
import { documentOf } from '../page';
import { customConnected, customDisconnected, flushReactions, react } from '../elements/custom-elements';
import { forgetFocusWithin } from '../elements/focus';
import { treeChanged } from './collections';
import {
  ATTRIBUTE,
  CHILDREN,
  childrenOf,
  CONNECTED,
  containsDeep,
  DOCUMENT,
  ELEMENT,
  FRAGMENT,
  lastChildOf,
  linkAfter,
  linkOf,
  nextSiblingOf,
  nodeOf,
  previousSiblingOf,
  TEXT,
  unlink,
  visitDeep,
} from './links';
import { followRemoved, recordChildren } from './mutation-observer';
import { slotsMayChange } from './slots';
import { ON_CONNECT, ON_DISCONNECT, stepsOf } from './steps';

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && linkOf(value as Node)[PREV] !== undefined;
}

export function requireNode(value: unknown, method: string): asserts value is Node {
  if (!isNode(value)) throw new TypeError(`Failed to execute '${method}': the parameter is not of type 'Node'.`);
}

function requireChild(parent: Node, child: Node): void {
  if (child.parentNode !== parent) throw new DOMException('The node is not a child of this node.', 'NotFoundError');
}

function checkInsertion(parent: Node, node: Node, before: Node | null): void {
  requireNode(node, 'insertBefore');
  const refused =
    linkOf(parent)[END] === undefined ||
    node.nodeType === DOCUMENT ||
    node.nodeType === ATTRIBUTE ||
    (node.nodeType === TEXT && parent.nodeType === DOCUMENT) ||
    containsDeep(node, parent);
  if (refused) throw new DOMException('The new child cannot be put in this parent.', 'HierarchyRequestError');
  if (before) requireChild(parent, before);
}

function childrenChanged(parent: Node): void {
  linkOf(parent)[CHILDREN] = undefined;
  treeChanged();
  slotsMayChange(parent);
}

function setConnected(root: Node, connected: boolean): void {
  visitDeep(root, (link) => {
    if (link.nodeType === ATTRIBUTE) return;
    link[CONNECTED] = connected;
    if (link.nodeType !== ELEMENT) return;
    const step = stepsOf(link)[connected ? ON_CONNECT : ON_DISCONNECT];
    if (step) react(nodeOf(link), () => step.call(link));
    (connected ? customConnected : customDisconnected)(nodeOf(link));
  });
}

function detach(node: Node, record: boolean): void {
  const parent = node.parentNode;
  if (parent === null) return;
  if (record) recordChildren(parent, [], [node], previousSiblingOf(node), nextSiblingOf(node));
  followRemoved(parent, node);
  unlink(linkOf(node));
  linkOf(node).parentNode = null;
  childrenChanged(parent);
  if (!linkOf(node)[CONNECTED]) return;
  forgetFocusWithin(node);
  setConnected(node, false);
}

function detachChildren(parent: Node): readonly Node[] {
  const children = childrenOf(parent);
  for (const child of children) detach(child, false);
  return children;
}

/** Takes `node` out of its place, or empties it if it is a fragment, and returns the nodes to insert. */
function take(node: Node): readonly Node[] {
  if (node.nodeType !== FRAGMENT) {
    detach(node, true);
    return [node];
  }
  const children = detachChildren(node);
  if (children.length > 0) recordChildren(node, [], children, null, null);
  return children;
}

function setOwner(node: Node, document: Document): void {
  if (node.ownerDocument !== document) visitDeep(node, (link) => (link.ownerDocument = document));
}

function attach(parent: Node, nodes: readonly Node[], removed: readonly Node[], before: Node | null): void {
  const previous = before ? previousSiblingOf(before) : lastChildOf(parent);
  const place = before ? linkOf(before) : linkOf(parent)[END]!;
  for (const node of nodes) {
    setOwner(node, documentOf(parent));
    linkAfter(place[PREV], linkOf(node));
    linkOf(node).parentNode = parent;
    if (linkOf(parent)[CONNECTED]) setConnected(node, true);
  }
  childrenChanged(parent);
  if (nodes.length + removed.length > 0) recordChildren(parent, nodes, removed, previous, before);
  flushReactions();
}

export function insert(parent: Node, node: Node, before: Node | null): void {
  checkInsertion(parent, node, before);
  const next = before === node ? nextSiblingOf(node) : before;
  attach(parent, take(node), [], next);
}

export function remove(node: Node, parent = node.parentNode): void {
  if (parent) requireChild(parent, node);
  detach(node, true);
  flushReactions();
}

export function replace(parent: Node, node: Node, old: Node): void {
  checkInsertion(parent, node, old);
  const next = nextSiblingOf(old) === node ? nextSiblingOf(node) : nextSiblingOf(old);
  const nodes = take(node);
  detach(old, false);
  attach(parent, nodes, node === old ? [] : [old], next);
}

export function replaceAll(parent: Node, node: Node | null): void {
  if (node) checkInsertion(parent, node, null);
  const nodes = node ? take(node) : [];
  attach(parent, nodes, detachChildren(parent), null);
}

export function adopt(document: Document, node: Node): void {
  remove(node);
  setOwner(node, document);
}
