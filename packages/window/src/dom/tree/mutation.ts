// Every change of a child list passes through here, so that observers, slots and custom elements hear of each.
import { END, PREV } from '../linkedom';
import { documentOf } from '../page';
import { customAdopted, customConnected, customDisconnected, flushReactions, react } from '../elements/custom-elements';
import { forgetFocusWithin } from '../elements/focus';
import { fieldsInserted } from '../forms/named-fields';
import { attributeValue } from './attributes';
import { treeChanged } from './collections';
import { idChanged } from './ids';
import { checkInsertion, requireChild } from './insertion-rules';
import {
  ATTRIBUTES,
  CHILD_ELEMENTS,
  CHILDREN,
  childrenOf,
  CONNECTED,
  ELEMENT,
  FRAGMENT,
  lastChildOf,
  linkAfter,
  linkOf,
  nextSiblingOf,
  nodeOf,
  OWNER,
  PARENT,
  parentOf,
  previousSiblingOf,
  TYPE,
  typeOf,
  unlink,
  visitDeep,
} from './links';
import { pointsEnter, pointsLeave } from './live-points';
import { followRemoved, recordChildren } from './mutation-observer';
import { slotsMayChange } from './slots';
import { ON_CONNECT, ON_DISCONNECT, stepsOf } from './steps';

function childrenChanged(parent: Node): void {
  linkOf(parent)[CHILDREN] = linkOf(parent)[CHILD_ELEMENTS] = undefined;
  treeChanged();
  slotsMayChange(parent);
}

function setConnected(root: Node, connected: boolean): void {
  visitDeep(root, (link) => {
    link[CONNECTED] = connected;
    if (link[TYPE] !== ELEMENT) return;
    const id = attributeValue(nodeOf(link), 'id');
    if (id) idChanged(nodeOf(link), id, connected ? id : null);
    const step = stepsOf(link)[connected ? ON_CONNECT : ON_DISCONNECT];
    if (step) react(nodeOf(link), () => step.call(link));
    (connected ? customConnected : customDisconnected)(nodeOf(link));
  });
}

function detach(node: Node, record: boolean): void {
  const parent = parentOf(node);
  if (parent === null) return;
  if (record) recordChildren(parent, [], [node], previousSiblingOf(node), nextSiblingOf(node));
  followRemoved(parent, node);
  pointsLeave(parent, node);
  unlink(linkOf(node));
  linkOf(node)[PARENT] = null;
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
  if (typeOf(node) !== FRAGMENT) {
    detach(node, true);
    return [node];
  }
  const children = detachChildren(node);
  if (children.length > 0) recordChildren(node, [], children, null, null);
  return children;
}

function setOwner(node: Node, document: Document): void {
  const old = documentOf(node);
  if (old === document) return;
  visitDeep(node, (link) => {
    link[OWNER] = document;
    if (link[TYPE] !== ELEMENT) return;
    for (const attribute of link[ATTRIBUTES]) linkOf(attribute)[OWNER] = document;
    customAdopted(nodeOf(link), old, document);
  });
}

function attach(parent: Node, nodes: readonly Node[], removed: readonly Node[], before: Node | null): void {
  const previous = before ? previousSiblingOf(before) : lastChildOf(parent);
  const place = before ? linkOf(before) : linkOf(parent)[END]!;
  pointsEnter(parent, nodes, before);
  for (const node of nodes) {
    setOwner(node, documentOf(parent));
    linkAfter(place[PREV], linkOf(node));
    linkOf(node)[PARENT] = parent;
    if (linkOf(parent)[CONNECTED]) setConnected(node, true);
    fieldsInserted(node);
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

export function remove(node: Node, parent = parentOf(node)): void {
  if (parent) requireChild(parent, node);
  detach(node, true);
  flushReactions();
}

export function replace(parent: Node, node: Node, old: Node): void {
  checkInsertion(parent, node, old, [old]);
  const next = nextSiblingOf(old) === node ? nextSiblingOf(node) : nextSiblingOf(old);
  const nodes = take(node);
  detach(old, false);
  attach(parent, nodes, node === old ? [] : [old], next);
}

export function replaceAll(parent: Node, node: Node | null): void {
  if (node) checkInsertion(parent, node, null, childrenOf(parent));
  const nodes = node ? take(node) : [];
  attach(parent, nodes, detachChildren(parent), null);
}

export function adopt(document: Document, node: Node): void {
  remove(node);
  setOwner(node, document);
  flushReactions();
}
