import type { Change } from './adapter';
import type { GridLayoutManager } from './layout-manager';
import { Lines } from './lines';
import type { Rows } from './rows';
import type { ViewHolder } from './view-holder';
import type { Viewport } from './viewport';

/** Rows whose size depends on their place could change for ever. The next frame carries on from here. */
const MAX_PASSES = 20;

/** Decides which rows are drawn and where, and holds what the user sees still while sizes and items change. */
export class ListLayout {
  itemCount = 0;
  #lines: Lines;

  constructor(
    private readonly manager: GridLayoutManager,
    private readonly viewport: Viewport,
    private readonly rows: Rows<ViewHolder>,
    private readonly overscan: number,
  ) {
    this.#lines = new Lines(manager, 0);
  }

  /** Draws the rows for wherever the scroller is now. */
  update(): void {
    const { viewport } = this;
    const before = viewport.offset;
    viewport.read();
    const first = this.#lines.at(viewport.offset);
    // A row that was drawn already has its true size, so it is the one to hold still when new ones come in above it.
    const drawn = this.rows.holders.map(({ position }) => this.#lineOf(position));
    const line = drawn.find((at) => at >= first && this.#lines.startOf(at) < viewport.offset + viewport.size) ?? first;
    const gap = viewport.offset - this.#lines.startOf(line);
    if (viewport.offset <= 0) this.#settle(() => 0);
    else if (viewport.isAtEnd && viewport.offset > before) this.#settle(() => Infinity);
    else this.#settle(() => this.#lines.startOf(line) + gap);
  }

  scrollTo(position: number): void {
    this.#leaveFor(position);
    this.viewport.read();
    this.#jump(() => this.#lines.startOf(this.#lineOf(position)));
  }

  /** Scrolls to an item unless it is wholly in view. */
  reveal(position: number): void {
    this.#leaveFor(position);
    this.viewport.read();
    const { offset, inset, size } = this.viewport;
    const line = this.#lineOf(position);
    const top = this.#lines.startOf(line) + inset - offset;
    if (top < 0 || top + this.#lines.sizeOf(line) > size) this.#jump(() => this.#lines.startOf(line));
    else this.update();
  }

  follow(change: Change, itemCount: number): void {
    this.viewport.read();
    const { offset } = this.viewport;
    const first = this.#lines.at(offset);
    const gap = offset - this.#lines.startOf(first);
    const position = first * this.manager.spanCount;
    const anchor = offset <= 0 ? 0 : this.#follower(position, change);
    // Measurements are of lines, so they outlive only a change that leaves the count alone; drawn rows are measured anew.
    if (itemCount !== this.itemCount || typeof this.manager.itemSize === 'function') {
      this.#lines = new Lines(this.manager, itemCount);
    }
    this.itemCount = itemCount;
    this.rows.follow(change, itemCount);
    this.#jump(() => this.#lines.startOf(Math.min(this.#lineOf(anchor), this.#lines.count)) + gap);
  }

  /** The position that takes over a place on screen: it comes after whatever was above that place and still is. */
  #follower(position: number, { growth, move }: Change): number {
    if (!growth) return position;
    for (let at = position; at < this.itemCount; at++) {
      const moved = move(at);
      if (moved !== undefined) return moved;
    }
    return this.itemCount + growth;
  }

  /** Lets go of the rows that a jump will leave behind, before a read of the scroller has the browser lay them out. */
  #leaveFor(position: number): void {
    const { viewport, overscan, rows } = this;
    const lines = this.#lines;
    const start = lines.startOf(this.#lineOf(position));
    if (rows.at(position) || start + viewport.size > lines.total) return;
    const [first, last] = [lines.at(start - viewport.inset) - overscan, lines.at(start + viewport.size) + overscan];
    rows.keep((holder) => this.#lineOf(holder.position) >= first && this.#lineOf(holder.position) <= last);
  }

  #jump(target: () => number): void {
    this.viewport.setTotal(this.#lines.total);
    this.viewport.scrollTo(target());
    this.#settle(target);
  }

  /** Draws and measures until the sizes hold, returning to the target offset whenever they move it. */
  #settle(target: () => number): void {
    this.#draw();
    for (let pass = 0; pass < MAX_PASSES && this.#measure(); pass++) {
      this.viewport.setTotal(this.#lines.total);
      this.viewport.scrollTo(target());
      this.#draw();
    }
  }

  #draw(): void {
    const { viewport, overscan, itemCount } = this;
    const { spanCount, itemSize } = this.manager;
    const lines = this.#lines;
    const top = viewport.offset - viewport.inset;
    const first = Math.max(0, lines.at(top) - overscan);
    const last = lines.at(top + Math.max(0, viewport.size - 0.5)) + overscan;
    this.rows.show(first * spanCount, Math.min(itemCount, (last + 1) * spanCount), itemCount);
    for (const { itemView, position } of this.rows.holders) {
      const size =
        typeof itemSize === 'object' ? undefined : typeof itemSize === 'number' ? itemSize : itemSize(position);
      viewport.place(itemView, lines.startOf(this.#lineOf(position)), size, position % spanCount, spanCount);
    }
  }

  /** Says whether any drawn line has a new size. */
  #measure(): boolean {
    if (typeof this.manager.itemSize !== 'object') return false;
    const sizes = new Map<number, number>();
    for (const { itemView, position } of this.rows.holders) {
      const line = this.#lineOf(position);
      sizes.set(line, Math.max(sizes.get(line) ?? 0, this.viewport.sizeOf(itemView)));
    }
    // A row has no size while the list is hidden, or before its content arrives: it keeps the size it had.
    return [...sizes].filter(([line, size]) => size > 0 && this.#lines.resize(line, size)).length > 0;
  }

  #lineOf(position: number): number {
    return Math.floor(position / this.manager.spanCount);
  }
}
