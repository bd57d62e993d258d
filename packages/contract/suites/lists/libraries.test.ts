// One suite over the real libraries, unmodified. The table in docs/lists.md is made from its results.
import { KRecyclerView, withId } from 'kscreen';
import { mustFail, openApp, QUICK } from '../../support';
import { entries, partsOf, RootedEntry, titlesOf } from './screens';

const COUNT = 150;

const LIBRARIES = [
  ['react-window', 'react-window', {}],
  ['react-window, measured rows', 'react-window', { measured: true }],
  ['TanStack Virtual', 'tanstack', {}],
  ['TanStack Virtual, measured rows', 'tanstack', { measured: true }],
  ['TanStack Virtual, window scroller', 'tanstack-window', {}],
  ['react-virtuoso', 'virtuoso', { measured: true }],
  ['react-virtuoso, grouped', 'virtuoso-grouped', {}, RootedEntry],
  ['react-virtuoso, as a chat', 'virtuoso-chat', {}],
  ['virtua', 'virtua', {}],
  ['virtua, measured rows', 'virtua', { measured: true }],
  ['vue-virtual-scroller', 'vue-virtual-scroller', {}],
  ['AG Grid Community', 'ag-grid', { pinned: true }],
  ['VirtualRecycler', 'recycler', { measured: true }],
  ['plain ul', 'plain', {}],
  ['plain table', 'plain', { table: true }],
] as const;

for (const [name, fixture, props, Item] of LIBRARIES) {
  const open = async (more = {}) =>
    partsOf(await openApp(`lists/${fixture}`, { count: COUNT, ...props, ...more }), undefined, Item);

  describe(name, () => {
    test('reaches rows by position and by text, and acts on them', async () => {
      const { list, picked } = await open();
      await list.childAt(120).isDisplayed().title.hasText('Entry 120');
      await list.childWith({ title: 'Entry 42' }).pick.click();
      await list.lastChild().pick.click();
      await list.firstChild().pick.click();
      await list.firstChildWith({ title: /^Entry 9\d$/ }).pick.click();
      await picked.hasText('42 149 0 90');
    });

    test('reads the whole list, and fails on what is not so', async () => {
      const { list } = await open();
      await list.hasSize(COUNT).hasChild({ title: 'Entry 149' }).hasNoChild({ title: 'Entry 150' });
      expect(await titlesOf(list)).toEqual(entries(COUNT));
      expect((await mustFail(list.hasSize(COUNT - 1, QUICK))).actual).toBe('150');
      expect((await mustFail(list.hasNoChild({ title: 'Entry 77' }, QUICK))).code).toBe('ASSERTION_FAILED');
      expect((await mustFail(list.childAt(COUNT, QUICK))).code).toBe('ROW_NOT_FOUND');
      await list.recyclesCorrectly();
    });

    test('is not fooled by equal texts', async () => {
      const { list, picked } = await open({ period: 2 });
      const visited: number[] = [];
      await list.children((row, position) =>
        row.title.hasText(`Entry ${position % 2}`).then(() => visited.push(position)),
      );
      expect(visited).toEqual([...Array(COUNT).keys()]);
      await list.childAt(77).pick.click();
      await picked.hasText('77');
    });

    test('counts with no item class, and few rows', async () => {
      for (const count of Item ? [0, 1] : [0, 1, 3, COUNT]) {
        const { page, list } = await open({ count });
        await list.hasSize(count);
        if (!Item) await page.view(new KRecyclerView(withId('list'))).hasSize(count);
        await page.close();
      }
    });
  });
}
