// An editable element's content as plain text, in which each block starts a new line, and the way between offsets in that
// text and positions in the DOM.
import { windowOf } from '../fire';

export type Place = readonly [node: Node, offset: number];

/** A text node, a `<br>`, or an empty block. */
interface Piece {
  readonly node: Node;
  readonly start: number;
  length: number;
}

export const isText = (node: Node): node is Text => node.nodeType === node.TEXT_NODE;
export const indexOf = (node: Node): number => [...(node.parentNode?.childNodes ?? [])].indexOf(node as ChildNode);

const displayOf = (node: Node): string =>
  node.nodeType === node.ELEMENT_NODE ? windowOf(node as Element).getComputedStyle(node as Element).display : 'inline';

export const isBlock = (node: Node | null): boolean =>
  node !== null && !/^(inline|contents|none|$)/.test(displayOf(node));

/** The block whose lines hold `node`: at most the host. */
export function blockOf(host: Element, node: Node): Element {
  return node === host || isBlock(node) ? (node as Element) : blockOf(host, node.parentNode ?? host);
}

/** White space in the markup between two blocks is not drawn. */
const isIndentation = (text: Text): boolean =>
  /^[ \t\n\r]*$/.test(text.data) && (isBlock(text.previousSibling) || isBlock(text.nextSibling));

function startOf({ node }: Piece): Place {
  return node.nodeName === 'BR' ? [node.parentNode!, indexOf(node)] : [node, 0];
}

export class ContentText {
  text = '';
  readonly #host: Element;
  readonly #pieces: Piece[] = [];
  #isLineOpen = false;

  constructor(host: Element) {
    this.#host = host;
    this.#addBlock(host);
  }

  offsetOf([node, offset]: Place): number {
    const own = this.#pieces.find((piece) => piece.node === node);
    if (own) return own.start + Math.min(offset, own.length);
    const point = this.#host.ownerDocument.createRange();
    point.setStart(node, offset);
    const index = this.#pieces.findIndex((piece) => point.comparePoint(...startOf(piece)) >= 0);
    if (index < 0) return this.text.length;
    const [previous, next] = [this.#pieces[index - 1], this.#pieces[index]!];
    const endsBlock = previous && !blockOf(this.#host, node).contains(next.node);
    return endsBlock ? previous.start + previous.length : next.start;
  }

  /** Between two texts the place is at the end of the first, or with `forward` at the start of the second. */
  placeOf(offset: number, forward = false): Place {
    const fitting = this.#pieces.filter(({ node, start, length }) =>
      isText(node) ? start <= offset && offset <= start + length : start === offset,
    );
    const piece = (forward ? fitting.at(-1) : fitting[0]) ?? this.#pieces.at(-1)!;
    return isText(piece.node) ? [piece.node, Math.min(offset - piece.start, piece.length)] : startOf(piece);
  }

  #add(node: Node, text: string): void {
    if (!this.#isLineOpen && this.#pieces.length > 0) this.text += '\n';
    this.#isLineOpen = true;
    this.#pieces.push({ node, start: this.text.length, length: text.length });
    this.text += text;
  }

  /** A last `<br>` only holds its line open: the caret cannot pass it. */
  #endLine(): void {
    const last = this.#pieces.at(-1);
    if (this.#isLineOpen && last?.node.nodeName === 'BR') {
      last.length = 0;
      this.text = this.text.slice(0, -1);
    }
    this.#isLineOpen = false;
  }

  #addBlock(block: Element): void {
    this.#endLine();
    const count = this.#pieces.length;
    this.#addChildren(block);
    if (this.#pieces.length === count) this.#add(block, '');
    this.#endLine();
  }

  #addChildren(parent: Node): void {
    for (const node of parent.childNodes) {
      if (isText(node)) {
        if (node.data !== '' && !isIndentation(node)) this.#add(node, node.data);
      } else if (node.nodeName === 'BR') this.#add(node, '\n');
      else if (isBlock(node)) this.#addBlock(node as Element);
      else if (displayOf(node) !== 'none') this.#addChildren(node);
    }
  }
}
