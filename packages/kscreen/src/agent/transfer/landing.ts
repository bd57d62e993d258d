// Where a drag is to end. It is found before the press, because a list cannot be searched while a drag displaces its rows
// and copies one of them.
import type { Box, Point } from '../../protocol/input';
import { aimAt } from '../dom/aim';
import { boxOf, centerOf, containersOf, hasArea, lendsOverflowToViewport, onScreenPart } from '../dom/geometry';
import { dom } from '../dom/standard';
import { descendantsOf, selfAndAncestors, styleOf, windowOf } from '../dom/tree';
import type { Found } from '../found';

/** A library scrolls a list by itself while a drag is within this share of its edge. */
const EDGE_SHARE = 0.25;
/** Two rows of a list share a width or a height. The other side differs by no more than this factor. */
const MAX_SIZE_RATIO = 4;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

const offsetOf = (scroller: Element): Point => ({ x: dom.scrollLeft(scroller), y: dom.scrollTop(scroller) });

function scrollersOf(element: Element): Element[] {
  const scrolls = (one: Element): boolean =>
    !lendsOverflowToViewport(one) && /auto|scroll|hidden/.test(styleOf(one).overflowX + styleOf(one).overflowY);
  const document = dom.ownerDocument(element);
  return [...containersOf(element).filter(scrolls), dom.scrollingElement(document) ?? dom.documentElement(document)];
}

function portOf(scroller: Element): Box {
  const { innerWidth: width, innerHeight: height } = windowOf(scroller);
  return lendsOverflowToViewport(scroller) ? { x: 0, y: 0, width, height } : onScreenPart(scroller).box;
}

function isAtEdge(point: Point, scroller: Element): boolean {
  const [port, offset] = [portOf(scroller), offsetOf(scroller)];
  const along = (at: number, length: number, before: number, range: number): boolean =>
    (at < length * EDGE_SHARE && Math.abs(before) > 1) ||
    (at > length * (1 - EDGE_SHARE) && Math.abs(before) < range - 1);
  return (
    along(point.x - port.x, port.width, offset.x, dom.scrollWidth(scroller) - dom.clientWidth(scroller)) ||
    along(point.y - port.y, port.height, offset.y, dom.scrollHeight(scroller) - dom.clientHeight(scroller))
  );
}

/** Scrolls the element to the middle, unless a pointer can rest on it where it is. */
export function keepFromEdges(element: Element): void {
  const { box } = onScreenPart(element);
  if (hasArea(box) && !scrollersOf(element).some((scroller) => isAtEdge(centerOf(box), scroller))) return;
  dom.scrollIntoView(element, { block: 'center', inline: 'center', behavior: 'instant' });
}

export class Landing {
  /** The part of the target that is on screen, with the scrollers as they were when it was last measured. */
  box!: Box;
  #node: Element;
  #offsets = new Map<Element, Point>();
  readonly #line: Element[];
  readonly #text: string;
  readonly #size: Box;
  /** How far from its middle it is uncovered. */
  readonly #aside: Point;

  constructor(private readonly found: Found) {
    const node = (this.#node = found.node);
    [this.#line, this.#text, this.#size] = [selfAndAncestors(node), dom.textContent(node), boxOf(node)];
    this.#measure();
    const middle = centerOf(this.box);
    const { x, y } = aimAt(node)?.point ?? middle;
    this.#aside = { x: x - middle.x, y: y - middle.y };
  }

  get point(): Point {
    const { x, y } = centerOf(this.box);
    return { x: x + this.#aside.x, y: y + this.#aside.y };
  }

  /** How far the page must scroll to be as it was. */
  get way(): Point {
    const ways = [...this.#offsets].map(([scroller, { x, y }]) => {
      const now = offsetOf(scroller);
      return { x: x - now.x, y: y - now.y };
    });
    return ways.reduce((sum, { x, y }) => ({ x: sum.x + x, y: sum.y + y }));
  }

  get isAway(): boolean {
    return distance(this.way, { x: 0, y: 0 }) >= 1;
  }

  /** Whether the element is to its list what the target is to its own: a row like it. */
  isLike(element: Element): boolean {
    const [a, b] = [boxOf(element), this.#size];
    const ratios = [a.width / b.width, a.height / b.height].map((ratio) => Math.max(ratio, 1 / ratio));
    const isSameTag = dom.localName(element) === dom.localName(this.#node);
    return isSameTag && Math.min(...ratios) < 1.02 && Math.max(...ratios) <= MAX_SIZE_RATIO;
  }

  scrollBack(): void {
    for (const [scroller, { x: left, y: top }] of this.#offsets) {
      if (distance(offsetOf(scroller), { x: left, y: top }) >= 1)
        dom.scrollTo<{ scrollTo(options: ScrollToOptions): void }>(scroller, { left, top, behavior: 'instant' });
    }
  }

  /** Measures the target again. False if it is not drawn. */
  refresh(): boolean {
    const node = this.#isStillIt() ? this.#node : this.#redrawn();
    if (!node || !hasArea(boxOf(node))) return false;
    this.#node = node;
    if (!hasArea(onScreenPart(node).box)) keepFromEdges(node);
    this.#measure();
    return hasArea(this.box);
  }

  #measure(): void {
    this.box = onScreenPart(this.#node).box;
    this.#offsets = new Map(scrollersOf(this.#node).map((scroller) => [scroller, offsetOf(scroller)]));
  }

  /** A list may have reused its element for another row. A zone may only have changed its words. */
  #isStillIt(): boolean {
    const node = this.#node;
    const isNear = distance(centerOf(boxOf(node)), this.point) <= Math.max(this.#size.width, this.#size.height);
    const isTwin = dom.isConnected(node) && dom.textContent(node) === this.#text && (this.#text !== '' || isNear);
    return isTwin || (node === this.found.node && this.found.holds());
  }

  /** The element that a virtual list has drawn in its place, after it scrolled away and back. */
  #redrawn(): Element | undefined {
    const holder = this.#line.slice(1).findLast((one) => this.#offsets.has(one) && !lendsOverflowToViewport(one));
    const gap = (element: Element): number => distance(centerOf(boxOf(element)), this.point);
    return descendantsOf(holder && dom.isConnected(holder) ? holder : dom.ownerDocument(this.#node))
      .filter((element) => dom.textContent(element) === this.#text && this.isLike(element))
      .sort((a, b) => gap(a) - gap(b))[0];
  }
}
