import { documentOf } from '../page';
import { childrenOf, isElement, rootOf, TEXT } from './links';
import { parseInside } from './markup';
import { indexOf, pathTo } from './node';

export interface Boundary {
  readonly node: Node;
  readonly offset: number;
}

const holdsText = (node: Node): node is CharacterData => node.nodeValue !== null;
export const lengthOf = (node: Node): number => (holdsText(node) ? node.length : childrenOf(node).length);
const before = (node: Node): Boundary => ({ node: node.parentNode!, offset: indexOf(node) });
const after = (node: Node): Boundary => ({ node: node.parentNode!, offset: indexOf(node) + 1 });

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

export function boundary(node: Node, offset: number): Boundary {
  if (offset < 0 || offset > lengthOf(node))
    throw new DOMException(`There is no offset ${offset} in the node.`, 'IndexSizeError');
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

/** Its boundaries stay where they were put, and do not follow later changes of the tree. */
export class Range {
  static readonly START_TO_START = 0;
  static readonly START_TO_END = 1;
  static readonly END_TO_END = 2;
  static readonly END_TO_START = 3;
  #start: Boundary;
  #end: Boundary;

  constructor(document: Document) {
    this.#start = this.#end = { node: document, offset: 0 };
  }

  get startContainer(): Node {
    return this.#start.node;
  }
  get startOffset(): number {
    return Math.min(this.#start.offset, lengthOf(this.#start.node));
  }
  get endContainer(): Node {
    return this.#end.node;
  }
  get endOffset(): number {
    return Math.min(this.#end.offset, lengthOf(this.#end.node));
  }
  get collapsed(): boolean {
    return this.startContainer === this.endContainer && this.startOffset === this.endOffset;
  }

  get commonAncestorContainer(): Node {
    return pathTo(this.#start.node).findLast((node) => node.contains(this.#end.node)) ?? this.#start.node;
  }

  setStart(node: Node, offset: number): void {
    this.#set(boundary(node, offset), this.#end, true);
  }
  setEnd(node: Node, offset: number): void {
    this.#set(this.#start, boundary(node, offset), false);
  }
  setStartBefore(node: Node): void {
    this.#set(before(node), this.#end, true);
  }
  setStartAfter(node: Node): void {
    this.#set(after(node), this.#end, true);
  }
  setEndBefore(node: Node): void {
    this.#set(this.#start, before(node), false);
  }
  setEndAfter(node: Node): void {
    this.#set(this.#start, after(node), false);
  }
  selectNode(node: Node): void {
    [this.#start, this.#end] = [before(node), after(node)];
  }
  selectNodeContents(node: Node): void {
    [this.#start, this.#end] = [boundary(node, 0), boundary(node, lengthOf(node))];
  }
  collapse(toStart = false): void {
    this.#start = this.#end = toStart ? this.#start : this.#end;
  }

  cloneRange(): Range {
    const copy = new Range(documentOf(this.#start.node));
    [copy.#start, copy.#end] = [this.#start, this.#end];
    return copy;
  }

  compareBoundaryPoints(how: number, other: Range): number {
    return compareBoundaries(how === 0 || how === 3 ? this.#start : this.#end, how < 2 ? other.#start : other.#end);
  }

  comparePoint(node: Node, offset: number): number {
    if (compareBoundaries({ node, offset }, this.#start) < 0) return -1;
    return compareBoundaries({ node, offset }, this.#end) > 0 ? 1 : 0;
  }

  isPointInRange(node: Node, offset: number): boolean {
    return rootOf(node) === rootOf(this.#start.node) && this.comparePoint(node, offset) === 0;
  }

  intersectsNode(node: Node): boolean {
    if (rootOf(node) !== rootOf(this.#start.node)) return false;
    return (
      !node.parentNode ||
      (compareBoundaries(before(node), this.#end) < 0 && compareBoundaries(after(node), this.#start) > 0)
    );
  }

  cloneContents(): DocumentFragment {
    return this.#contents(false);
  }
  deleteContents(): void {
    this.extractContents();
  }

  extractContents(): DocumentFragment {
    const ancestor = this.commonAncestorContainer;
    const kept = childrenOf(ancestor).find((child) => child.contains(this.#start.node));
    const contents = this.#contents(true);
    this.#start = this.#end = kept ? after(kept) : this.#start;
    return contents;
  }

  insertNode(inserted: Node): void {
    const { node, offset } = this.#start;
    const { collapsed } = this;
    const next = node.nodeType === TEXT ? (node as Text).splitText(offset) : (childrenOf(node)[offset] ?? null);
    const parent = next?.parentNode ?? node;
    const count = lengthOf(parent);
    parent.insertBefore(inserted, next);
    if (collapsed) this.#end = next ? before(next) : boundary(parent, lengthOf(parent));
    else if (this.#end.node === parent)
      this.#end = { node: parent, offset: this.#end.offset + lengthOf(parent) - count };
    else if (this.#end.node === node) this.#end = { node: next!, offset: this.#end.offset - offset };
  }

  surroundContents(parent: Element): void {
    parent.replaceChildren(this.extractContents());
    this.insertNode(parent);
    this.selectNode(parent);
  }

  createContextualFragment(markup: string): DocumentFragment {
    const { node } = this.#start;
    const context = (isElement(node) ? node : node.parentElement) ?? documentOf(node).createElement('body');
    return parseInside(context, markup, documentOf(node), true);
  }

  detach(): void {}

  toString(): string {
    return this.cloneContents().textContent;
  }

  #set(start: Boundary, end: Boundary, keepStart: boolean): void {
    [this.#start, this.#end] = [start, end];
    if (rootOf(start.node) !== rootOf(end.node) || compareBoundaries(start, end) > 0) this.collapse(keepStart);
  }

  #contents(cut: boolean): DocumentFragment {
    const fragment = documentOf(this.#start.node).createDocumentFragment();
    if (!this.collapsed) fragment.append(...slice(this.commonAncestorContainer, this.#start, this.#end, cut));
    return fragment;
  }
}
