import { ADAPTER_PROTOCOL } from '../protocol/adapter';
import { observe, type Change, type RecyclerAdapter } from './adapter';
import { createProtocol } from './adapter-protocol';
import { checkPosition, checkWhole } from './checks';
import { HolderPool } from './holder-pool';
import { LinearLayoutManager, type GridLayoutManager } from './layout-manager';
import { ListLayout } from './list-layout';
import { Rows } from './rows';
import { SwipeGesture, type SwipeOptions } from './swipe';
import type { ViewHolder } from './view-holder';
import { Viewport } from './viewport';

/** @example const options: VirtualRecyclerOptions = { adapter, overscan: 4 }; */
export interface VirtualRecyclerOptions<Holder extends ViewHolder = ViewHolder> {
  readonly adapter: RecyclerAdapter<unknown, Holder>;
  /** A vertical list of measured rows by default. */
  readonly layoutManager?: LinearLayoutManager | GridLayoutManager;
  /** How many lines are drawn beyond each edge; 2 by default. */
  readonly overscan?: number;
  /** How many spare holders of each view type are kept; 8 lines' worth by default. */
  readonly poolSize?: number;
  readonly swipe?: SwipeOptions;
}

/**
 * Makes an element a list that keeps only a window of its rows in the DOM, and reuses them as it scrolls.
 * The element is the scroller, so give it a size in CSS.
 * @example
 * const recycler = new VirtualRecycler(element, { adapter, layoutManager: new LinearLayoutManager({ itemSize: 48 }) });
 * recycler.scrollToPosition(9_000);
 */
export class VirtualRecycler<Holder extends ViewHolder = ViewHolder> {
  readonly #adapter: RecyclerAdapter;
  readonly #rows: Rows<Holder>;
  readonly #layout: ListLayout;
  #isDrawing = false;
  #destroy: (() => void) | undefined;

  constructor(element: HTMLElement, options: VirtualRecyclerOptions<Holder>) {
    const window = element?.ownerDocument?.defaultView;
    if (!window) throw new TypeError('A VirtualRecycler needs an element of a document that has a window.');
    if (ADAPTER_PROTOCOL in element) throw new Error('This element is a list already. Call destroy() on that first.');
    if (typeof options?.adapter?.getItemCount !== 'function') {
      throw new TypeError('A VirtualRecycler needs an adapter: new VirtualRecycler(element, { adapter }).');
    }
    const { adapter, layoutManager = new LinearLayoutManager(), overscan = 2 } = options;
    const { orientation, spanCount, itemSize } = layoutManager;
    const poolSize = checkWhole('poolSize', options.poolSize ?? 8 * spanCount, 0);
    checkWhole('overscan', overscan, 0);

    const viewport = new Viewport(element, window, orientation);
    const draw = (): void => this.#draw(() => this.#layout.update());
    let frame: number | undefined;
    // Drawing inside the observer's callback would resize what it observes, which browsers report as an error.
    const drawSoon = (): void => {
      frame ??= window.requestAnimationFrame(() => {
        frame = undefined;
        draw();
      });
    };
    const sizes = window.ResizeObserver ? new window.ResizeObserver(drawSoon) : undefined;
    const rowSizes = typeof itemSize === 'object' ? sizes : undefined;
    const swipe =
      options.swipe &&
      new SwipeGesture(viewport.content, orientation === 'vertical', options.swipe, (row) => rows.of(row)?.position);
    const rows: Rows<Holder> = new Rows(viewport.content, new HolderPool(adapter, element.ownerDocument, poolSize), {
      attached: (row) => {
        rowSizes?.observe(row);
        swipe?.prepare(row);
      },
      detached: (row) => {
        rowSizes?.unobserve(row);
        swipe?.forget(row);
      },
    });
    this.#adapter = adapter;
    this.#rows = rows;
    this.#layout = new ListLayout(layoutManager, viewport, rows, overscan);

    if (!element.hasAttribute('role')) element.setAttribute('role', 'list');
    if (!element.hasAttribute('tabindex')) element.setAttribute('tabindex', '0');
    const reveal = (position: number): void => this.#goTo(position, () => this.#layout.reveal(position));
    Reflect.set(element, ADAPTER_PROTOCOL, createProtocol(adapter, rows, reveal));
    element.addEventListener('scroll', draw, { passive: true });
    sizes?.observe(element);
    const unobserve = observe(adapter, (change) => this.#follow(change));
    this.#destroy = () => {
      unobserve();
      sizes?.disconnect();
      if (frame !== undefined) window.cancelAnimationFrame(frame);
      element.removeEventListener('scroll', draw);
      Reflect.deleteProperty(element, ADAPTER_PROTOCOL);
      swipe?.destroy();
      rows.show(0, 0, 0);
      viewport.content.remove();
    };
    try {
      this.#follow({ growth: undefined, move: (position) => position, isStale: () => true });
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  /** Brings an item to the start of the viewport, or as near as the list's end allows. */
  scrollToPosition(position: number): void {
    this.#goTo(position, () => this.#layout.scrollTo(position));
  }

  /** The holder that shows a position, if its row is in the DOM. */
  findViewHolderForPosition(position: number): Holder | undefined {
    return this.#rows.at(position);
  }

  /** Removes the rows, and stops listening to the element and the adapter. */
  destroy(): void {
    this.#destroy?.();
    this.#destroy = undefined;
  }

  #goTo(position: number, scroll: () => void): void {
    checkPosition(position, this.#adapter.getItemCount());
    this.#draw(scroll);
  }

  #follow(change: Change): void {
    const count = checkWhole("The adapter's item count", this.#adapter.getItemCount(), 0);
    const expected = change.growth === undefined ? count : this.#layout.itemCount + change.growth;
    this.#draw(() => this.#layout.follow(change, count), expected);
  }

  #draw(work: () => void, expected = this.#layout.itemCount): void {
    if (!this.#destroy) throw new Error('This VirtualRecycler has been destroyed.');
    if (this.#isDrawing) throw new Error('A list cannot be changed or scrolled while it is binding its rows.');
    const count = this.#adapter.getItemCount();
    if (count !== expected) {
      throw new Error(
        `The adapter's item count is ${count}, but its notifications add up to ${expected}. ` +
          'Call a notify method after each change to the items.',
      );
    }
    this.#isDrawing = true;
    try {
      work();
    } finally {
      this.#isDrawing = false;
    }
  }
}
