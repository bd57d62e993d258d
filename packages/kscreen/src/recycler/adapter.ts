import { checkPosition, checkWhole } from './checks';
import type { ViewHolder, ViewType } from './view-holder';

/** What a notification says, in terms of the positions before it. */
export interface Change {
  /** How many items the list gained, or undefined if that is unknown. */
  readonly growth: number | undefined;
  /** Where an item is now, or undefined if it is gone. */
  readonly move: (position: number) => number | undefined;
  /** Whether an item's row must be bound again. */
  readonly isStale: (position: number) => boolean;
}

type Observer = (change: Change) => void;

// Kept outside the class, so that users' adapters inherit nothing but the public methods.
const observers = new WeakMap<object, Set<Observer>>();

/** Hears an adapter's notifications until the returned function is called. */
export function observe(adapter: RecyclerAdapter, observer: Observer): () => void {
  const all = observers.get(adapter) ?? new Set();
  observers.set(adapter, all.add(observer));
  return () => void all.delete(observer);
}

function publish(adapter: object, change: Partial<Change>): void {
  const whole: Change = { growth: 0, move: (position) => position, isStale: () => false, ...change };
  for (const observer of observers.get(adapter) ?? []) observer(whole);
}

/** The position after a range of items. */
function endOf(position: number, count: number): number {
  return checkWhole('A position', position, 0) + checkWhole('A count', count, 0);
}

/**
 * Supplies a list's items and rows. After each change to the items, call the matching `notify…` method:
 * the list redraws before that call returns.
 * @example
 * class Names extends RecyclerAdapter<string> {
 *   names = ['Milk', 'Tea'];
 *   getItemCount = () => this.names.length;
 *   getItem = (position: number) => this.names[position]!;
 *   onCreateViewHolder = (document: Document) => new ViewHolder(document.createElement('div'));
 *   onBindViewHolder(holder: ViewHolder, name: string) {
 *     holder.itemView.textContent = name;
 *   }
 * }
 */
export abstract class RecyclerAdapter<Item = unknown, Holder extends ViewHolder = ViewHolder> {
  abstract getItemCount(): number;
  /** The datum at a position. It is also what `onData` matches. */
  abstract getItem(position: number): Item;
  /** Makes an empty row. */
  abstract onCreateViewHolder(document: Document, viewType: ViewType): Holder;
  /** Shows an item in a row. The row may have shown another before, so set everything that can differ. */
  abstract onBindViewHolder(holder: Holder, item: Item, position: number): void;
  /** Define it when the list has several kinds of row. */
  getItemViewType?(position: number): ViewType;
  /** Define it to release what a row held, when the row leaves the window. */
  onViewRecycled?(holder: Holder): void;

  /** Anything may have changed. */
  notifyDataSetChanged(): void {
    publish(this, { growth: undefined, isStale: () => true });
  }

  /** `count` items from `position` have new content. */
  notifyItemChanged(position: number, count = 1): void {
    const end = endOf(position, count);
    publish(this, { isStale: (at) => at >= position && at < end });
  }

  /** `count` items were inserted at `position`. */
  notifyItemInserted(position: number, count = 1): void {
    const end = endOf(position, count);
    if (count > 0) checkPosition(end - 1, this.getItemCount());
    publish(this, { growth: count, move: (at) => (at < position ? at : at + count) });
  }

  /** `count` items were removed from `position`. */
  notifyItemRemoved(position: number, count = 1): void {
    const end = endOf(position, count);
    if (count > 0) checkPosition(end - 1, this.getItemCount() + count);
    publish(this, { growth: -count, move: (at) => (at < position ? at : at < end ? undefined : at - count) });
  }

  /** The item that was at `from` is now at `to`. */
  notifyItemMoved(from: number, to: number): void {
    for (const position of [from, to]) checkPosition(position, this.getItemCount());
    publish(this, {
      move: (at) => {
        if (at === from) return to;
        const without = at > from ? at - 1 : at;
        return without >= to ? without + 1 : without;
      },
    });
  }
}
