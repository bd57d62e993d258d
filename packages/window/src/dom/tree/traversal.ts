import { requireNode } from './links';

const JUDGE = Symbol('judge');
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

/** The standard has no such parent, so `interfaces.ts` folds it into both classes. */
class Traversal {
  readonly #root: Node;
  readonly #whatToShow: number;
  readonly #filter: globalThis.NodeFilter | null;

  constructor(root: Node, whatToShow = NodeFilter.SHOW_ALL, filter: globalThis.NodeFilter | null = null) {
    requireNode(root, 'createTreeWalker');
    this.#root = root;
    this.#whatToShow = whatToShow >>> 0;
    this.#filter = filter;
  }

  get root(): Node {
    return this.#root;
  }
  get whatToShow(): number {
    return this.#whatToShow;
  }
  get filter(): globalThis.NodeFilter | null {
    return this.#filter;
  }

  protected [JUDGE](node: Node): number {
    if (!(this.whatToShow & (1 << (node.nodeType - 1)))) return SKIP;
    if (!this.filter) return ACCEPT;
    return Number(typeof this.filter === 'function' ? this.filter(node) : this.filter.acceptNode(node));
  }
}

export class TreeWalker extends Traversal {
  #current = this.root;

  get currentNode(): Node {
    return this.#current;
  }
  set currentNode(node: Node) {
    requireNode(node, 'currentNode');
    this.#current = node;
  }

  parentNode(): Node | null {
    let node: Node | null = this.currentNode;
    while (node !== this.root && (node = node.parentNode)) if (this[JUDGE](node) === ACCEPT) return this.#moveTo(node);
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
    while (verdict !== ACCEPT && (node = following(node, this.root, verdict !== REJECT))) verdict = this[JUDGE](node);
    return this.#moveTo(node);
  }

  previousNode(): Node | null {
    let node: Node | null = this.currentNode;
    do node = preceding(node, this.root, (parent) => this[JUDGE](parent) !== REJECT);
    while (node && this[JUDGE](node) !== ACCEPT);
    return this.#moveTo(node);
  }

  #moveTo(node: Node | null): Node | null {
    if (node) this.currentNode = node;
    return node;
  }

  /** The first accepted node among `start` and its further siblings, looking inside those that are skipped. */
  #firstFrom(start: Node | null, direction: Direction): Node | null {
    for (let node = start; node; node = node[direction.sibling]) {
      const verdict = this[JUDGE](node);
      const found = verdict === SKIP ? this.#firstFrom(node[direction.child], direction) : verdict === ACCEPT && node;
      if (found) return found;
    }
    return null;
  }

  #siblingOf(node: Node, direction: Direction): Node | null {
    if (node === this.root) return null;
    const found = this.#firstFrom(node[direction.sibling], direction);
    const parent = node.parentNode;
    return found ?? (parent && this[JUDGE](parent) !== ACCEPT ? this.#siblingOf(parent, direction) : null);
  }
}

export class NodeIterator extends Traversal {
  #reference = this.root;
  #isBefore = true;
  /** The way back from the reference, for when the caller removes it, as sanitisers do. */
  #fallback: Node | null = null;

  get referenceNode(): Node {
    return this.#reference;
  }
  get pointerBeforeReferenceNode(): boolean {
    return this.#isBefore;
  }

  nextNode(): Node | null {
    return this.#step(false, following);
  }

  previousNode(): Node | null {
    return this.#step(true, preceding);
  }

  detach(): void {}

  #step(backward: boolean, move: (node: Node, root: Node) => Node | null): Node | null {
    if (!this.root.contains(this.#reference)) this.#reference = this.#fallback ?? this.root;
    let node = this.#isBefore === backward ? move(this.#reference, this.root) : this.#reference;
    while (node && this[JUDGE](node) !== ACCEPT) node = move(node, this.root);
    if (node === null) return null;
    this.#reference = node;
    this.#isBefore = backward;
    this.#fallback = preceding(node, this.root);
    return node;
  }
}
