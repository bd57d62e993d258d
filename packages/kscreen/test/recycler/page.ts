// Runs in the browser: a recycler of numbers, and ways to look at it.
import {
  GridLayoutManager,
  mountViewHolder,
  RecyclerAdapter,
  ViewHolder,
  VirtualRecycler,
} from '../../src/recycler/index';

class Numbers extends RecyclerAdapter<number> {
  created = 0;
  fetched = 0;
  constructor(
    public items: number[],
    private readonly contentHeight?: (item: number) => number,
  ) {
    super();
  }
  getItemCount = () => this.items.length;
  getItem = (position) => (this.fetched++, this.items[position]);
  getItemViewType = (position) => (this.items[position] % 10 === 0 ? 'h2' : 'div');
  onCreateViewHolder = (document, tag) => (this.created++, new ViewHolder(document.createElement(tag)));
  onBindViewHolder({ itemView }, item) {
    itemView.textContent = item;
    itemView.style.margin = '0';
    if (this.contentHeight) itemView.style.height = `${this.contentHeight(item)}px`;
  }
}

const unevenSize = (item) => 20 + ((item * 37) % 120);

export function mount({ count = 1000, css = '', size = 50 as unknown, layout = {}, options = {} } = {}) {
  document.body.innerHTML = `<div style="width: 400px; height: 200px; ${css}"></div>`;
  const element = document.body.firstElementChild as HTMLElement;
  const items = Array.from({ length: count }, (_, at) => at);
  const adapter = new Numbers(items, size === 'measured' ? unevenSize : undefined);
  const itemSize = size === 'measured' ? { estimate: 35 } : size === 'computed' ? unevenSize : (size as number);
  const events: string[] = [];
  element.addEventListener('click', () => events.push('click'));
  const recycler = new VirtualRecycler(element, {
    adapter,
    layoutManager: new GridLayoutManager({ spanCount: 1, itemSize, ...layout }),
    swipe: {
      canSwipe: (position) => items[position] !== 3,
      onSwiped(position, direction) {
        events.push(`${direction} ${items.splice(position, 1)}`);
        adapter.notifyItemRemoved(position);
      },
    },
    ...options,
  });
  const rows = () => [...element.querySelectorAll('[role=listitem]')];
  /** The rows in view, with their boxes relative to the list. */
  const seen = () => {
    const frame = element.getBoundingClientRect();
    return rows()
      .map((row) => {
        const { x, y, width, height } = row.getBoundingClientRect();
        return { item: Number(row.textContent), x: x - frame.x, y: y - frame.y, width, height };
      })
      .filter(({ x, y, width, height }) => x < frame.width && y < frame.height && x + width > 0 && y + height > 0);
  };
  const scroll = (top) => {
    element.scrollTop = top;
    element.dispatchEvent(new Event('scroll'));
  };
  const protocol = element[Symbol.for('kscreen.adapter')];
  return { element, items, adapter, recycler, events, rows, seen, scroll, protocol, mountViewHolder };
}
