import type { StyledNode, StyledText } from '../cascade/styled-node';
import { isVertical } from '../css/writing-modes';
import type { CachedTransform } from '../geometry/local-matrix';
import type { Overflow } from '../geometry/overflow';
import type { Matrix } from '../geometry/matrix';
import { type BoxStyle, type Edges, NO_EDGES } from './box-style';
import type { Base, Fragment, Imposed, Piece, Placed, Widths } from './fragment';
import type { InlineItem } from './inline-items';
import { isReplaced } from './replaced';

export interface CachedLayout {
  readonly base: Base;
  readonly imposed: Imposed;
  readonly fragment: Fragment;
  /** The layout that was cached before this one. */
  readonly earlier: CachedLayout | undefined;
}

const NO_BOXES: readonly Box[] = [];

/** A node of the box tree: an element's box, a run of text, or an anonymous box. */
export class Box {
  parent: Box | undefined;
  children = NO_BOXES;
  /** The children in the order of the document, where `order` has given them another. */
  unordered: readonly Box[] | undefined;
  /** Whether the content comes from outside CSS, as an image's or a text field's does. */
  readonly replaced: boolean;
  readonly #mayBeInline: boolean;
  /** The anonymous box that holds the children, if their writing mode is not that of this box's container. */
  turned: Box | undefined;
  /** Whether `overflow` has gone to the viewport, as the root's or the body's does. */
  lendsOverflow = false;
  /** Whether the container is a flex or grid container. */
  isItem = false;
  /** Half of each collapsed table border, in place of the style's own. */
  collapsedBorder: Edges | undefined;
  /** The height that its containing block gives an out-of-flow box, which is known before its width is. */
  givenHeight: number | undefined;

  // Caches, which `invalidate` clears.
  layouts: CachedLayout | undefined;
  widths: Widths | undefined;
  holdsBlocks: boolean | undefined;
  items: readonly InlineItem[] | undefined;
  overflow: Overflow | undefined;

  // The outcome of the last layout. x and y start at the corner of `container`, before any scrolling or offset.
  placed: Placed | undefined;
  fragment: Fragment | undefined;
  container: Box | undefined;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  margin: Edges = NO_EDGES;
  pieces: readonly Piece[] | undefined;
  /** The version of the layout for which an out-of-flow box was placed. */
  settledAt = -1;
  /** From the box's own corner to the viewport, and the version of the geometry for which that holds. */
  matrix: Matrix | undefined;
  matrixAt = -1;
  transform: CachedTransform | undefined;

  constructor(
    public style: BoxStyle,
    readonly node?: StyledNode,
    readonly text?: StyledText,
  ) {
    this.replaced = node !== undefined && isReplaced(node);
    // A change of `display` makes a new box.
    this.#mayBeInline =
      !text && !this.replaced && (style.display === 'inline' ? node?.tag !== 'button' : style.display === 'ruby');
  }

  get border(): Edges {
    return this.collapsedBorder ?? this.style.border;
  }

  /** Whether the box is text, or an inline element whose content joins the lines around it. */
  get isInline(): boolean {
    return this.text !== undefined || (this.#mayBeInline && !this.#holdsBlocks());
  }

  /** Whether the box is an inline element around blocks. It is laid out as a block with no size or edges of its own. */
  get wrapsBlocks(): boolean {
    return this.#mayBeInline && this.#holdsBlocks();
  }

  /** Whether the box's lines run across its container's. */
  get isOrthogonal(): boolean {
    return this.turned !== undefined && isVertical(this.style.mode) !== isVertical(this.style.frame);
  }

  get isBlockLevel(): boolean {
    const { inline, outOfFlow, float } = this.style;
    return !this.text && (inline ? this.wrapsBlocks : !outOfFlow && !float);
  }

  get isScroller(): boolean {
    const { overflowX, model } = this.style;
    if (overflowX === 'visible' || overflowX === 'clip' || this.lendsOverflow) return false;
    return !this.text && !this.#mayBeInline && model !== 'row' && model !== 'row-group' && model !== 'table';
  }

  #holdsBlocks(): boolean {
    return (this.holdsBlocks ??= this.children.some((child) => child.isBlockLevel));
  }

  /** Forgets the layout of this box and of those whose size may depend on it. */
  invalidate(): void {
    this.layouts = this.widths = this.holdsBlocks = this.items = this.overflow = undefined;
    if (this.style.outOfFlow && !this.text) this.parent?.invalidateOverflow();
    else this.parent?.invalidate();
  }

  /** Through an aspect ratio, a percentage of this box's height can decide a width inside it. */
  invalidateRelative(): void {
    for (const child of this.children) {
      if (child.text || (typeof child.style.height !== 'object' && typeof child.style.maxHeight !== 'object')) continue;
      child.invalidate();
      child.invalidateRelative();
    }
  }

  invalidateOverflow(): void {
    this.overflow = undefined;
    this.parent?.invalidateOverflow();
  }
}
