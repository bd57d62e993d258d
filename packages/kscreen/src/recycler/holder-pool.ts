import type { RecyclerAdapter } from './adapter';
import type { ViewHolder, ViewType } from './view-holder';

/** Hands out bound holders, and keeps a bounded number of spare ones of each view type. */
export class HolderPool<Holder extends ViewHolder> {
  readonly #spares = new Map<ViewType, Holder[]>();

  constructor(
    private readonly adapter: RecyclerAdapter<unknown, Holder>,
    private readonly document: Document,
    private readonly limit: number,
  ) {}

  typeAt(position: number): ViewType {
    return this.adapter.getItemViewType?.(position) ?? 0;
  }

  take(position: number): Holder {
    const type = this.typeAt(position);
    const holder = this.#spares.get(type)?.pop() ?? this.#create(type);
    this.bind(holder, position);
    return holder;
  }

  bind(holder: Holder, position: number): void {
    holder.position = position;
    this.adapter.onBindViewHolder(holder, this.adapter.getItem(position), position);
  }

  release(holder: Holder): void {
    holder.itemView.remove();
    holder.position = -1;
    this.adapter.onViewRecycled?.(holder);
    const spares = this.#spares.get(holder.viewType) ?? [];
    spares.push(holder);
    this.#spares.set(holder.viewType, spares);
  }

  /** Apart from `release`, so that a jump can reuse a whole window of holders however small the pool is. */
  trim(): void {
    for (const spares of this.#spares.values()) spares.splice(this.limit);
  }

  #create(type: ViewType): Holder {
    const holder = this.adapter.onCreateViewHolder(this.document, type);
    if (holder?.itemView?.nodeType !== 1) {
      throw new TypeError('onCreateViewHolder must return a ViewHolder, such as new ViewHolder(element).');
    }
    holder.viewType = type;
    return holder;
  }
}
