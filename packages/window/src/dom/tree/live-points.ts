// The ends of ranges, which follow the tree as it changes. Each is listed on its node, so other changes cost nothing.
import { DOCUMENT, childrenOf, indexOf, parentOf, typeOf } from './links';

export interface Boundary {
  readonly node: Node;
  readonly offset: number;
}

const listed = new WeakMap<Node, Set<WeakRef<LivePoint>>>();
/** The nodes that have had a point in them or under them. Removing any other need not look for points. */
const holders = new WeakSet<Node>();

function markHolders(node: Node): void {
  for (let each: Node | null = node; each && !holders.has(each); each = parentOf(each)) holders.add(each);
}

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
    markHolders(node);
  }
}

const NONE: readonly LivePoint[] = [];

export function pointsIn(node: Node): readonly LivePoint[] {
  const references = listed.get(node);
  if (references === undefined) return NONE;
  return [...references].flatMap((reference) => reference.deref() ?? (references.delete(reference), []));
}

/** Call before `nodes` are put into `parent`, in front of `next`. */
export function pointsEnter(parent: Node, nodes: readonly Node[], next: Node | null): void {
  for (const node of nodes) if (holders.has(node)) markHolders(parent);
  if (next) for (const point of pointsIn(parent)) if (point.offset > indexOf(next)) point.offset += nodes.length;
}

function moveOut(node: Node, to: Boundary): void {
  if (!holders.delete(node)) return;
  for (const point of pointsIn(node)) point.moveTo(to);
  for (const child of childrenOf(node)) moveOut(child, to);
}

/** Call before `node` is taken out of `parent`. */
export function pointsLeave(parent: Node, node: Node): void {
  if (!holders.has(parent)) return;
  if (holders.has(node)) moveOut(node, { node: parent, offset: indexOf(node) });
  for (const point of pointsIn(parent)) if (point.offset > 0 && point.offset > indexOf(node)) point.offset--;
}
