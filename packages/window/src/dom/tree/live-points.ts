// The ends of ranges, which follow the tree as it changes. Each is listed on its node, so other changes cost nothing.
import { DOCUMENT, indexOf, nodeOf, typeOf, visitDeep } from './links';

export interface Boundary {
  readonly node: Node;
  readonly offset: number;
}

const listed = new WeakMap<Node, Set<WeakRef<LivePoint>>>();
let isAnyListed = false;

export class LivePoint implements Boundary {
  offset = 0;
  readonly #reference = new WeakRef(this);

  constructor(public node: Node) {}

  moveTo({ node, offset }: Boundary): void {
    listed.get(this.node)?.delete(this.#reference);
    this.node = node;
    this.offset = offset;
    // No change can move the start of a document.
    if (offset === 0 && typeOf(node) === DOCUMENT) return;
    listed.set(node, (listed.get(node) ?? new Set()).add(this.#reference));
    isAnyListed = true;
  }
}

const NONE: readonly LivePoint[] = [];

export function pointsIn(node: Node): readonly LivePoint[] {
  const references = isAnyListed ? listed.get(node) : undefined;
  if (references === undefined) return NONE;
  return [...references].flatMap((reference) => reference.deref() ?? (references.delete(reference), []));
}

/** Call before `count` nodes are put in front of `next`. */
export function pointsMakeRoom(parent: Node, next: Node, count: number): void {
  for (const point of pointsIn(parent)) if (point.offset > indexOf(next)) point.offset += count;
}

/** Call before `node` is taken out of `parent`. */
export function pointsLeave(parent: Node, node: Node): void {
  if (!isAnyListed) return;
  visitDeep(node, (link) => {
    for (const point of pointsIn(nodeOf(link)))
      if (node.contains(point.node)) point.moveTo({ node: parent, offset: indexOf(node) });
  });
  for (const point of pointsIn(parent)) if (point.offset > indexOf(node)) point.offset--;
}
