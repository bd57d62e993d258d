import type { Change } from './adapter';
import type { HolderPool } from './holder-pool';
import type { ViewHolder } from './view-holder';

interface RowHooks {
  attached(row: HTMLElement): void;
  detached(row: HTMLElement): void;
}

function setAttribute(element: Element, name: string, value: number): void {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** The holders that are in the DOM, kept in the order of their positions for the keyboard and screen readers. */
export class Rows<Holder extends ViewHolder> {
  holders: readonly Holder[] = [];

  constructor(
    private readonly parent: HTMLElement,
    private readonly pool: HolderPool<Holder>,
    private readonly hooks: RowHooks,
  ) {}

  at(position: number): Holder | undefined {
    return this.holders.find((holder) => holder.position === position);
  }

  of(row: Element): Holder | undefined {
    return this.holders.find((holder) => holder.itemView === row);
  }

  /** Makes the rows exactly those from `start` up to `end`, of a list of `count`. */
  show(start: number, end: number, count: number): void {
    this.keep(({ position }) => position >= start && position < end);
    const kept = new Map(this.holders.map((holder) => [holder.position, holder]));
    const holders = Array.from({ length: end - start }, (_, at) => kept.get(start + at) ?? this.pool.take(start + at));
    this.holders = holders;
    let next = this.parent.firstChild;
    for (const { itemView, position } of holders) {
      if (!kept.has(position)) this.#prepare(itemView);
      setAttribute(itemView, 'aria-posinset', position + 1);
      setAttribute(itemView, 'aria-setsize', count);
      // Moving an element takes its focus, so one that is in its place is left alone.
      if (itemView === next) next = next.nextSibling;
      else this.parent.insertBefore(itemView, next);
    }
    this.pool.trim();
  }

  /** Carries the rows over to a changed list of `count`. */
  follow(change: Change, count: number): void {
    this.keep((holder) => {
      const position = change.move(holder.position);
      if (position === undefined || position >= count) return false;
      if (change.isStale(holder.position)) {
        if (this.pool.typeAt(position) !== holder.viewType) return false;
        this.pool.bind(holder, position);
      }
      holder.position = position;
      return true;
    });
  }

  #prepare(row: HTMLElement): void {
    if (!row.hasAttribute('role')) row.setAttribute('role', 'listitem');
    Object.assign(row.style, { position: 'absolute', boxSizing: 'border-box' });
    this.hooks.attached(row);
  }

  /** Releases all other rows. */
  keep(isWanted: (holder: Holder) => boolean): void {
    this.holders = this.holders.filter((holder) => {
      if (isWanted(holder)) return true;
      this.hooks.detached(holder.itemView);
      this.pool.release(holder);
      return false;
    });
  }
}
