import { documentOf } from '../page';
import { checkInsertion } from './insertion-rules';
import {
  ATTRIBUTE,
  childrenOf,
  DOCTYPE,
  DOCUMENT,
  FRAGMENT,
  indexOf,
  isElement,
  isText,
  parentOf,
  pathTo,
  requireNode,
  rootOf,
  typeOf,
} from './links';
import { type Boundary, LivePoint } from './live-points';
import { parseInside } from './markup';

const holdsText = (node: Node): node is CharacterData => node.nodeValue !== null && typeOf(node) !== ATTRIBUTE;
export const lengthOf = (node: Node): number => (holdsText(node) ? node.length : childrenOf(node).length);

function beside(node: Node, step: number): Boundary {
  requireNode(node, 'Range');
  const parent = parentOf(node);
  if (!parent) throw new DOMException('The node has no parent.', 'InvalidNodeTypeError');
  return { node: parent, offset: indexOf(node) + step };
}

const before = (node: Node): Boundary => beside(node, 0);
const after = (node: Node): Boundary => beside(node, 1);

/** -1, 0 or 1, as `a` lies before, at or after `b`. */
export function compareBoundaries(a: Boundary, b: Boundary): number {
  const [first, second] = [a, b].map(({ node, offset }) => [...pathTo(node).map(indexOf), offset]) as [
    number[],
    number[],
  ];
  const fork = first.findIndex((index, depth) => index !== second[depth]);
  if (fork < 0) return first.length < second.length ? -1 : 0;
  return Math.sign(first[fork]! - (second[fork] ?? -1));
}

export function boundary(node: Node, given: number): Boundary {
  requireNode(node, 'Range');
  const offset = given >>> 0;
  if (typeOf(node) === DOCTYPE) throw new DOMException('A range cannot end in a doctype.', 'InvalidNodeTypeError');
  if (offset > lengthOf(node)) throw new DOMException(`There is no offset ${offset} in the node.`, 'IndexSizeError');
  return { node, offset };
}

/** Copies, or with `cut` moves, the part of `node`'s content that lies between two boundaries. */
function slice(node: Node, start: Boundary, end: Boundary, cut: boolean): Node[] {
  const from = node === start.node ? start.offset : 0;
  const to = node === end.node ? end.offset : lengthOf(node);
  if (holdsText(node)) {
    const part = node.cloneNode() as CharacterData;
    part.data = node.data.slice(from, to);
    if (cut) node.deleteData(from, to - from);
    return [part];
  }
  const children = childrenOf(node);
  const first = children.findIndex((child) => child.contains(start.node));
  const last = children.findIndex((child) => child.contains(end.node));
  return children.slice(first < 0 ? from : first, last < 0 ? to : last + 1).flatMap((child) => {
    if (child !== children[first] && child !== children[last]) return [cut ? child : child.cloneNode(true)];
    if (holdsText(child)) return slice(child, start, end, cut);
    const shell = child.cloneNode() as Element;
    shell.append(...slice(child, start, end, cut));
    return [shell];
  });
}

const START = Symbol('start');
const END = Symbol('end');

export class AbstractRange<Point extends Boundary = Boundary> {
  declare readonly [START]: Point;
  declare readonly [END]: Point;

  constructor(start: Point, end: Point) {
    Object.defineProperties(this, { [START]: { value: start }, [END]: { value: end } });
  }

  get startContainer(): Node {
    return this[START].node;
  }
  get startOffset(): number {
    return this[START].offset;
  }
  get endContainer(): Node {
    return this[END].node;
  }
  get endOffset(): number {
    return this[END].offset;
  }
  get collapsed(): boolean {
    return this[START].node === this[END].node && this[START].offset === this[END].offset;
  }
}

export class StaticRange extends AbstractRange {
  constructor({ startContainer, startOffset, endContainer, endOffset }: StaticRangeInit) {
    super({ node: startContainer, offset: startOffset }, { node: endContainer, offset: endOffset });
  }
}

export const rangeConstants = { START_TO_START: 0, START_TO_END: 1, END_TO_END: 2, END_TO_START: 3 };

const copyOf = ({ node, offset }: Boundary): Boundary => ({ node, offset });

function requireSameTree(first: Node, second: Node): void {
  if (rootOf(first) !== rootOf(second)) throw new DOMException('The two are in different trees.', 'WrongDocumentError');
}

export class Range extends AbstractRange<LivePoint> {
  constructor(document: Document) {
    super(new LivePoint(document), new LivePoint(document));
  }

  get commonAncestorContainer(): Node {
    return pathTo(this[START].node).findLast((node) => node.contains(this[END].node)) ?? this[START].node;
  }

  setStart(node: Node, offset: number): void {
    this.#move(START, boundary(node, offset));
  }
  setEnd(node: Node, offset: number): void {
    this.#move(END, boundary(node, offset));
  }
  setStartBefore(node: Node): void {
    this.#move(START, before(node));
  }
  setStartAfter(node: Node): void {
    this.#move(START, after(node));
  }
  setEndBefore(node: Node): void {
    this.#move(END, before(node));
  }
  setEndAfter(node: Node): void {
    this.#move(END, after(node));
  }
  selectNode(node: Node): void {
    this.#span(before(node), after(node));
  }
  selectNodeContents(node: Node): void {
    this.#span(boundary(node, 0), boundary(node, lengthOf(node)));
  }
  collapse(toStart = false): void {
    this.#span(this[toStart ? START : END]);
  }

  cloneRange(): Range {
    const copy = new Range(documentOf(this[START].node));
    copy.#span(this[START], this[END]);
    return copy;
  }

  compareBoundaryPoints(how: number, other: Range): number {
    const { START_TO_START, START_TO_END, END_TO_START } = rangeConstants;
    if (how >>> 0 > END_TO_START) throw new DOMException(`${how} is no way to compare.`, 'NotSupportedError');
    requireSameTree(this[START].node, other[START].node);
    const own = how === START_TO_START || how === END_TO_START ? START : END;
    return compareBoundaries(this[own], other[how <= START_TO_END ? START : END]);
  }

  comparePoint(node: Node, offset: number): number {
    requireSameTree(node, this[START].node);
    if (compareBoundaries(boundary(node, offset), this[START]) < 0) return -1;
    return compareBoundaries({ node, offset }, this[END]) > 0 ? 1 : 0;
  }

  isPointInRange(node: Node, offset: number): boolean {
    return rootOf(node) === rootOf(this[START].node) && this.comparePoint(node, offset) === 0;
  }

  intersectsNode(node: Node): boolean {
    if (rootOf(node) !== rootOf(this[START].node)) return false;
    return (
      !parentOf(node) ||
      (compareBoundaries(before(node), this[END]) < 0 && compareBoundaries(after(node), this[START]) > 0)
    );
  }

  cloneContents(): DocumentFragment {
    return this.#contents(false);
  }
  deleteContents(): void {
    this.extractContents();
  }

  extractContents(): DocumentFragment {
    const start = copyOf(this[START]);
    const kept = childrenOf(this.commonAncestorContainer).find((child) => child.contains(start.node));
    const contents = this.#contents(true);
    this.#span(kept ? after(kept) : start);
    return contents;
  }

  insertNode(inserted: Node): void {
    const { node, offset } = this[START];
    const parent = (isText(node) && node !== inserted && parentOf(node)) || node;
    checkInsertion(parent, inserted, parent === node ? (childrenOf(node)[offset] ?? null) : node);
    let next = isText(node) ? node.splitText(offset) : (childrenOf(node)[offset] ?? null);
    if (next === inserted) next = inserted.nextSibling;
    parent.insertBefore(inserted, next);
    if (this.collapsed) this[END].moveTo(next ? before(next) : boundary(parent, lengthOf(parent)));
  }

  surroundContents(parent: Element): void {
    const [start, end] = [this[START], this[END]].map(({ node }) => (isText(node) ? parentOf(node) : node));
    if (start !== end) throw new DOMException('The range holds only part of an element.', 'InvalidStateError');
    if ([DOCUMENT, DOCTYPE, FRAGMENT].includes(typeOf(parent)))
      throw new DOMException('This kind of node cannot surround a range.', 'InvalidNodeTypeError');
    const contents = this.extractContents();
    parent.textContent = '';
    this.insertNode(parent);
    parent.appendChild(contents);
    this.selectNode(parent);
  }

  createContextualFragment(markup: string): DocumentFragment {
    const { node } = this[START];
    const element = isElement(node) ? node : node.parentElement;
    const context = element && element.localName !== 'html' ? element : documentOf(node).createElement('body');
    return parseInside(context, String(markup), documentOf(node), true);
  }

  detach(): void {}

  override toString(): string {
    return this.cloneContents().textContent;
  }

  #span(start: Boundary, end = start): void {
    this[START].moveTo(start);
    this[END].moveTo(end);
  }

  /** Moves one end, and takes the other along if the two would cross. */
  #move(end: typeof START | typeof END, point: Boundary): void {
    this[end].moveTo(point);
    if (rootOf(this[START].node) !== rootOf(this[END].node) || compareBoundaries(this[START], this[END]) > 0)
      this.#span(point);
  }

  #contents(cut: boolean): DocumentFragment {
    const fragment = documentOf(this[START].node).createDocumentFragment();
    if (!this.collapsed)
      fragment.append(...slice(this.commonAncestorContainer, copyOf(this[START]), copyOf(this[END]), cut));
    return fragment;
  }
}
