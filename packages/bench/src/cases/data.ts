// Finds one of a million items by its data, beside filtering the array.
import assert from 'node:assert/strict';
import { launch } from 'kscreen/headless';
import { LinearLayoutManager, RecyclerAdapter, ViewHolder, VirtualRecycler } from 'kscreen/recycler';
import { medians, timed } from '../measure';
import { Entries } from '../pages';
import { main, report } from '../report';

const items = Array.from({ length: 1_000_000 }, (_, id) => ({ id, title: `Entry ${id}` }));
type Item = (typeof items)[number];

class Adapter extends RecyclerAdapter<Item> {
  getItemCount(): number {
    return items.length;
  }
  getItem(position: number): Item {
    return items[position] as Item;
  }
  onCreateViewHolder(document: Document): ViewHolder {
    return new ViewHolder(document.createElement('div'));
  }
  onBindViewHolder({ itemView }: ViewHolder, { title }: Item): void {
    itemView.innerHTML = `<span data-testid="title">${title}</span>`;
  }
}

main(async () => {
  const app = await launch({ css: [], html: '<div id="list" style="height: 400px"></div>' });
  const layoutManager = new LinearLayoutManager({ itemSize: 30 });
  new VirtualRecycler(app.document.getElementById('list') as HTMLElement, { adapter: new Adapter(), layoutManager });
  const { list } = app.screen(Entries);
  let id = 0;
  const time = await medians(21, {
    peer: () => {
      id = (id + 377_777) % items.length;
      return timed(() => assert.equal(items.filter((item) => item.id === id)[0]?.title, `Entry ${id}`));
    },
    ours: () => timed(async () => assert.equal(await list.onData({ id }).title.getText(), `Entry ${id}`)),
  });
  report({ work: '`onData` among 1,000,000 items, beside `Array.filter`', ...time, atMost: 5 });
  await app.close();
});
