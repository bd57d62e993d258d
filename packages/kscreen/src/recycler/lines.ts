import { checkSize } from './checks';
import type { GridLayoutManager } from './layout-manager';

/**
 * Where each line of items starts along the scrolling axis. Sizes are held as differences from a base size in a
 * Fenwick tree, so a look-up or a new measurement among a million lines takes twenty steps.
 */
export class Lines {
  readonly count: number;
  readonly #base: number;
  readonly #tree: Float64Array;

  constructor({ spanCount, itemSize }: GridLayoutManager, itemCount: number) {
    this.count = Math.ceil(itemCount / spanCount);
    this.#base = typeof itemSize === 'number' ? itemSize : typeof itemSize === 'object' ? itemSize.estimate : 0;
    this.#tree = new Float64Array(typeof itemSize === 'number' ? 0 : this.count + 1);
    if (typeof itemSize !== 'function') return;
    for (let line = 0; line < this.count; line++) {
      let size = 0;
      for (let at = line * spanCount; at < Math.min(itemCount, (line + 1) * spanCount); at++) {
        size = Math.max(size, checkSize('The result of itemSize', itemSize(at)));
      }
      this.#grow(line, size);
    }
  }

  get total(): number {
    return this.startOf(this.count);
  }

  startOf(line: number): number {
    let start = line * this.#base;
    for (let node = line; node > 0; node -= node & -node) start += this.#tree[node] ?? 0;
    return start;
  }

  sizeOf(line: number): number {
    return this.startOf(line + 1) - this.startOf(line);
  }

  /** The line that holds an offset, or the nearest one. */
  at(offset: number): number {
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Records a measurement, and says whether it is news. */
  resize(line: number, size: number): boolean {
    const growth = size - this.sizeOf(line);
    if (Math.abs(growth) < 0.01) return false;
    this.#grow(line, growth);
    return true;
  }

  #grow(line: number, growth: number): void {
    for (let node = line + 1; node <= this.count; node += node & -node) this.#tree[node]! += growth;
  }
}
