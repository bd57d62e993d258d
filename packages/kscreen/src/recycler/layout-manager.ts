import { checkSize, checkWhole } from './checks';

/**
 * An item's size in pixels along the scrolling axis: the same for all, computed from its position, or measured once
 * it is drawn and taken as `estimate` until then. Margins are not counted, so space rows with padding or borders.
 * @example const sizes: ItemSize[] = [48, (position) => (position === 0 ? 80 : 48), { estimate: 48 }];
 */
export type ItemSize = number | ((position: number) => number) | { readonly estimate: number };

/** @example const options: LinearLayoutOptions = { orientation: 'horizontal', itemSize: 120 }; */
export interface LinearLayoutOptions {
  /** The scrolling axis; vertical by default. Horizontal order follows the element's CSS `direction`. */
  readonly orientation?: 'vertical' | 'horizontal';
  /** Measured, with an estimate of 48, by default. */
  readonly itemSize?: ItemSize;
}

/** @example const options: GridLayoutOptions = { spanCount: 4, itemSize: 100 }; */
export interface GridLayoutOptions extends LinearLayoutOptions {
  /** How many items share a line. A line is as large as its largest item. */
  readonly spanCount: number;
}

/**
 * Lays items out in lines of `spanCount`, in reading order.
 * @example new GridLayoutManager({ spanCount: 4, itemSize: 100 });
 */
export class GridLayoutManager {
  readonly spanCount: number;
  readonly orientation: 'vertical' | 'horizontal';
  readonly itemSize: ItemSize;

  constructor({ spanCount, orientation = 'vertical', itemSize = { estimate: 48 } }: GridLayoutOptions) {
    if (orientation !== 'vertical' && orientation !== 'horizontal') {
      throw new RangeError(`orientation must be 'vertical' or 'horizontal', but is ${String(orientation)}.`);
    }
    if (typeof itemSize === 'object') checkSize('itemSize.estimate', itemSize.estimate);
    else if (typeof itemSize !== 'function') checkSize('itemSize', itemSize);
    this.spanCount = checkWhole('spanCount', spanCount, 1);
    this.orientation = orientation;
    this.itemSize = itemSize;
  }
}

/**
 * Lays items out one after another.
 * @example new LinearLayoutManager({ itemSize: 48 });
 */
export class LinearLayoutManager extends GridLayoutManager {
  constructor(options: LinearLayoutOptions = {}) {
    super({ ...options, spanCount: 1 });
  }
}
