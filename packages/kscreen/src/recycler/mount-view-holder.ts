import type { RecyclerAdapter } from './adapter';
import { checkPosition } from './checks';
import { HolderPool } from './holder-pool';
import type { ViewHolder } from './view-holder';

/**
 * Creates the holder for one item, binds it and appends it to an element, to test a row without its list.
 * @example await launch({ mount: (root) => void mountViewHolder(root, new NotesAdapter(notes), 2) });
 */
export function mountViewHolder<Holder extends ViewHolder>(
  parent: Element,
  adapter: RecyclerAdapter<unknown, Holder>,
  position = 0,
): Holder {
  checkPosition(position, adapter.getItemCount());
  const holder = new HolderPool(adapter, parent.ownerDocument, 0).take(position);
  parent.append(holder.itemView);
  return holder;
}
