const ACCEPT = 1;
const REJECT = 2;
const SKIP = 3;

export const NodeFilter = {
  FILTER_ACCEPT: ACCEPT,
  FILTER_REJECT: REJECT,
  FILTER_SKIP: SKIP,
  SHOW_ALL: 0xffffffff,
  SHOW_ELEMENT: 1,
  SHOW_ATTRIBUTE: 2,
  SHOW_TEXT: 4,
  SHOW_CDATA_SECTION: 8,
  SHOW_PROCESSING_INSTRUCTION: 64,
  SHOW_COMMENT: 128,
  SHOW_DOCUMENT: 256,
  SHOW_DOCUMENT_TYPE: 512,
  SHOW_DOCUMENT_FRAGMENT: 1024,
};

const FORWARD = { child: 'firstChild', sibling: 'nextSibling' } as const;
const BACKWARD = { child: 'lastChild', sibling: 'previousSibling' } as const;
type Direction = typeof FORWARD | typeof BACKWARD;

/** The node after `node` in tree order, within `root`. */
function following(node: Node, root: Node, enter = true): Node | null {
  if (enter && node.firstChild) return node.firstChild;
  for (let current: Node | null = node; current && current !== root; current = current.parentNode) {
    if (current.nextSibling) return current.nextSibling;
  }
  return null;
}

function preceding(node: Node, root: Node, mayEnter: (node: Node) => boolean = () => true): Node | null {
  if (node === root) return null;
  let previous: Node | null = node.previousSibling;
  while (previous?.lastChild && mayEnter(previous)) previous = previous.lastChild;
  return previous ?? node.parentNode;
}

class Traversal {
  constructor(
    readonly root: Node,
    readonly whatToShow = NodeFilter.SHOW_ALL,
    readonly filter: globalThis.NodeFilter | null = null,
  ) {}

  protected judge(node: Node): number {
    if (!(this.whatToShow & (1 << (node.nodeType - 1)))) return SKIP;
    if (!this.filter) return ACCEPT;
    return Number(typeof this.filter === 'function' ? this.filter(node) : this.filter.acceptNode(node));
  }
}

export class TreeWalker extends Traversal {
  currentNode = this.root;

  parentNode(): Node | null {
    let node: Node | null = this.currentNode;
    while (node !== this.root && (node = node.parentNode)) if (this.judge(node) === ACCEPT) return this.#moveTo(node);
    return null;
  }

  firstChild(): Node | null {
    return this.#moveTo(this.#firstFrom(this.currentNode.firstChild, FORWARD));
  }

  lastChild(): Node | null {
    return this.#moveTo(this.#firstFrom(this.currentNode.lastChild, BACKWARD));
  }

  nextSibling(): Node | null {
    return this.#moveTo(this.#siblingOf(this.currentNode, FORWARD));
  }

  previousSibling(): Node | null {
    return this.#moveTo(this.#siblingOf(this.currentNode, BACKWARD));
  }

  nextNode(): Node | null {
    let node: Node | null = this.currentNode;
    let verdict = SKIP;
    while (verdict !== ACCEPT && (node = following(node, this.root, verdict !== REJECT))) verdict = this.judge(node);
    return this.#moveTo(node);
  }

  previousNode(): Node | null {
    let node: Node | null = this.currentNode;
    do node = preceding(node, this.root, (parent) => this.judge(parent) !== REJECT);
    while (node && this.judge(node) !== ACCEPT);
    return this.#moveTo(node);
  }

  #moveTo(node: Node | null): Node | null {
    if (node) this.currentNode = node;
    return node;
  }

  /** The first accepted node among `start` and its further siblings, looking inside those that are skipped. */
  #firstFrom(start: Node | null, direction: Direction): Node | null {
    for (let node = start; node; node = node[direction.sibling]) {
      const verdict = this.judge(node);
      const found = verdict === SKIP ? this.#firstFrom(node[direction.child], direction) : verdict === ACCEPT && node;
      if (found) return found;
    }
    return null;
  }

  #siblingOf(node: Node, direction: Direction): Node | null {
    if (node === this.root) return null;
    const found = this.#firstFrom(node[direction.sibling], direction);
    const parent = node.parentNode;
    return found ?? (parent && this.judge(parent) !== ACCEPT ? this.#siblingOf(parent, direction) : null);
  }
}

export class NodeIterator extends Traversal {
  referenceNode = this.root;
  pointerBeforeReferenceNode = true;
  /** The way back from the reference, for when the caller removes it, as sanitisers do. */
  #fallback: Node | null = null;

  nextNode(): Node | null {
    return this.#step(false, following);
  }

  previousNode(): Node | null {
    return this.#step(true, preceding);
  }

  detach(): void {}

  #step(backward: boolean, move: (node: Node, root: Node) => Node | null): Node | null {
    if (!this.root.contains(this.referenceNode)) this.referenceNode = this.#fallback ?? this.root;
    let node = this.pointerBeforeReferenceNode === backward ? move(this.referenceNode, this.root) : this.referenceNode;
    while (node && this.judge(node) !== ACCEPT) node = move(node, this.root);
    if (node === null) return null;
    this.referenceNode = node;
    this.pointerBeforeReferenceNode = backward;
    this.#fallback = preceding(node, this.root);
    return node;
  }
}
