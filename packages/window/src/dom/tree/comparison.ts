import { attributesOf } from './attributes';
import {
  ATTRIBUTE,
  childrenOf,
  DOCTYPE,
  indexOf,
  isElement,
  linkOf,
  NAME,
  NAMESPACE,
  pathTo,
  PREFIX,
  typeOf,
} from './links';

export const POSITION = {
  DISCONNECTED: 1,
  PRECEDING: 2,
  FOLLOWING: 4,
  CONTAINS: 8,
  CONTAINED_BY: 16,
  IMPLEMENTATION_SPECIFIC: 32,
};

const isAttribute = (node: Node): node is Attr => typeOf(node) === ATTRIBUTE;

function lineOf(node: Node): Node[] {
  return isAttribute(node) && node.ownerElement ? [...pathTo(node.ownerElement), node] : pathTo(node);
}

/** An element's attributes come before its children. */
function rankOf(node: Node): number {
  if (!isAttribute(node)) return indexOf(node);
  const attributes = attributesOf(node.ownerElement!);
  return attributes.indexOf(node) - attributes.length;
}

const rootRanks = new WeakMap<Node, number>();
let rankedRoots = 0;

/** Separate trees have no order, but must be given the same one each time. */
function rankOfRoot(root: Node): number {
  if (!rootRanks.has(root)) rootRanks.set(root, rankedRoots++);
  return rootRanks.get(root)!;
}

export function comparePositions(node: Node, other: Node): number {
  if (node === other) return 0;
  const [own, others] = [lineOf(node), lineOf(other)];
  const fork = own.findIndex((ancestor, depth) => ancestor !== others[depth]);
  if (fork < 0) return POSITION.CONTAINED_BY | POSITION.FOLLOWING;
  if (fork === others.length) return POSITION.CONTAINS | POSITION.PRECEDING;
  const [first, second] = [own[fork]!, others[fork]!];
  const rank = fork === 0 ? rankOfRoot : rankOf;
  const order = rank(first) < rank(second) ? POSITION.FOLLOWING : POSITION.PRECEDING;
  if (fork === 0) return order | POSITION.DISCONNECTED | POSITION.IMPLEMENTATION_SPECIFIC;
  return isAttribute(first) && isAttribute(second) ? order | POSITION.IMPLEMENTATION_SPECIFIC : order;
}

function areAlike(node: Node, other: Node): boolean {
  const [own, others] = [linkOf(node), linkOf(other)];
  if (typeOf(node) !== typeOf(other) || own[NAME] !== others[NAME] || own[NAMESPACE] !== others[NAMESPACE])
    return false;
  if (typeOf(node) === DOCTYPE)
    return (['publicId', 'systemId'] as const).every(
      (id) => (node as DocumentType)[id] === (other as DocumentType)[id],
    );
  if (!isElement(node)) return node.nodeValue === other.nodeValue;
  const [attributes, otherAttributes] = [attributesOf(node), attributesOf(other as Element)];
  return (
    own[PREFIX] === others[PREFIX] &&
    attributes.length === otherAttributes.length &&
    attributes.every((attribute) => otherAttributes.some((it) => areAlike(attribute, it)))
  );
}

export function areEqual(node: Node, other: Node): boolean {
  if (!areAlike(node, other)) return false;
  const [own, others] = [childrenOf(node), childrenOf(other)];
  return own.length === others.length && own.every((child, index) => areEqual(child, others[index]!));
}
