import { END } from '../linkedom';
import {
  ATTRIBUTE,
  childrenOf,
  containsDeep,
  DOCTYPE,
  DOCUMENT,
  FRAGMENT,
  isElement,
  isText,
  linkOf,
  parentOf,
  requireNode,
  typeOf,
} from './links';

const isDoctype = (node: Node): boolean => typeOf(node) === DOCTYPE;

function refuse(): never {
  throw new DOMException('The new child cannot be put in this parent.', 'HierarchyRequestError');
}

export function requireChild(parent: Node, child: Node): void {
  if (parentOf(child) !== parent) throw new DOMException('The node is not a child of this node.', 'NotFoundError');
}

/** A document holds no text, and at most a doctype and then an element. */
function fitsDocument(document: Node, node: Node, place: Node | null, leaving: readonly Node[]): boolean {
  const added = typeOf(node) === FRAGMENT ? childrenOf(node) : [node];
  const present = childrenOf(document);
  const result = present
    .flatMap((child) => [...(child === place ? added : []), ...(leaving.includes(child) ? [] : [child])])
    .concat(place ? [] : added);
  const shape = result.map((child) => (isDoctype(child) ? 'd' : isElement(child) ? 'e' : isText(child) ? 't' : ''));
  return /^d?e?$/.test(shape.join(''));
}

/** Throws unless `node` may go before `place` in `parent`, once the children that are `leaving` have gone. */
export function checkInsertion(parent: Node, node: Node, place: Node | null, leaving: readonly Node[] = []): void {
  requireNode(node, 'insertBefore');
  if (linkOf(parent)[END] === undefined || containsDeep(node, parent)) refuse();
  if (place) requireChild(parent, place);
  const type = typeOf(node);
  if (type === DOCUMENT || type === ATTRIBUTE) refuse();
  if (typeOf(parent) === DOCUMENT ? !fitsDocument(parent, node, place, leaving) : type === DOCTYPE) refuse();
}
