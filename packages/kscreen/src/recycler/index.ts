export { RecyclerAdapter } from './adapter';
export { GridLayoutManager, LinearLayoutManager } from './layout-manager';
export type { GridLayoutOptions, ItemSize, LinearLayoutOptions } from './layout-manager';
export { mountViewHolder } from './mount-view-holder';
export type { SwipeDirection, SwipeOptions } from './swipe';
export { ViewHolder } from './view-holder';
export type { ViewType } from './view-holder';
export { VirtualRecycler } from './virtual-recycler';
export type { VirtualRecyclerOptions } from './virtual-recycler';
