import { fire } from '../events/fire';
import { stateFor } from '../members';
import { queueTask } from '../../real-time';
import { boundary, compareBoundaries, lengthOf, Range } from './range';

export class Selection {
  readonly #document: Document;
  #range: Range | undefined;
  #backward = false;
  #isAnnouncing = false;

  constructor(document: Document) {
    this.#document = document;
  }

  get anchorNode(): Node | null {
    return this.#range?.[this.#backward ? 'endContainer' : 'startContainer'] ?? null;
  }
  get anchorOffset(): number {
    return this.#range?.[this.#backward ? 'endOffset' : 'startOffset'] ?? 0;
  }
  get focusNode(): Node | null {
    return this.#range?.[this.#backward ? 'startContainer' : 'endContainer'] ?? null;
  }
  get focusOffset(): number {
    return this.#range?.[this.#backward ? 'startOffset' : 'endOffset'] ?? 0;
  }
  get isCollapsed(): boolean {
    return this.#range?.collapsed ?? true;
  }
  get rangeCount(): number {
    return this.#range ? 1 : 0;
  }

  get direction(): string {
    if (this.isCollapsed) return 'none';
    return this.#backward ? 'backward' : 'forward';
  }

  get type(): string {
    if (!this.#range) return 'None';
    return this.isCollapsed ? 'Caret' : 'Range';
  }

  getRangeAt(index: number): Range {
    if (index !== 0 || !this.#range) throw new DOMException(`${index} is not a valid index.`, 'IndexSizeError');
    return this.#range;
  }

  addRange(range: Range): void {
    if (!this.#range) this.#select(range);
  }
  removeRange(range: Range): void {
    if (range === this.#range) this.empty();
  }
  removeAllRanges(): void {
    this.empty();
  }
  empty(): void {
    if (this.#range) this.#select(undefined);
  }

  setBaseAndExtent(anchorNode: Node, anchorOffset: number, focusNode: Node, focusOffset: number): void {
    const [anchor, focus] = [boundary(anchorNode, anchorOffset), boundary(focusNode, focusOffset)];
    const backward = compareBoundaries(anchor, focus) > 0;
    const [start, end] = backward ? [focus, anchor] : [anchor, focus];
    const range = new Range(this.#document);
    range.setStart(start.node, start.offset);
    range.setEnd(end.node, end.offset);
    this.#select(range, backward);
  }

  collapse(node: Node | null, offset = 0): void {
    if (node) this.setBaseAndExtent(node, offset, node, offset);
    else this.empty();
  }

  setPosition(node: Node | null, offset = 0): void {
    this.collapse(node, offset);
  }
  collapseToStart(): void {
    this.collapse(this.getRangeAt(0).startContainer, this.getRangeAt(0).startOffset);
  }
  collapseToEnd(): void {
    this.collapse(this.getRangeAt(0).endContainer, this.getRangeAt(0).endOffset);
  }
  extend(node: Node, offset = 0): void {
    this.setBaseAndExtent(this.anchorNode ?? node, this.anchorOffset, node, offset);
  }
  selectAllChildren(node: Node): void {
    this.setBaseAndExtent(node, 0, node, node.childNodes.length);
  }
  deleteFromDocument(): void {
    this.#range?.deleteContents();
  }

  containsNode(node: Node, partly = false): boolean {
    if (!this.#range) return false;
    if (partly) return this.#range.intersectsNode(node);
    return this.#range.isPointInRange(node, 0) && this.#range.isPointInRange(node, lengthOf(node));
  }

  toString(): string {
    return this.#range?.toString() ?? '';
  }

  #select(range: Range | undefined, backward = false): void {
    this.#range = range;
    this.#backward = backward;
    if (this.#isAnnouncing) return;
    this.#isAnnouncing = true;
    queueTask(() => {
      this.#isAnnouncing = false;
      fire(this.#document, 'selectionchange');
    });
  }
}

export const selectionOf = stateFor((document: Document) => new Selection(document));
