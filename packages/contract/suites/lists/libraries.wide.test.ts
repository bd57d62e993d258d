// One suite over the real libraries, unmodified. The table in docs/lists.md is made from its results.
import { KRecyclerView, withId } from 'kscreen';
import { mustFail, openApp, QUICK, scale } from '../../support';
import { entries, partsOf, RootedEntry, titlesOf } from './screens';

// The quick list is some four views long, which is more than any of these draws at once.
const { COUNT, FAR, NEAR, MIDDLE, TENS } = scale(
  { COUNT: 48, FAR: 40, NEAR: 12, MIDDLE: 27, TENS: 3 },
  { COUNT: 150, FAR: 120, NEAR: 42, MIDDLE: 77, TENS: 9 },
);

// On a busy machine, jsdom takes over a minute to style AG Grid.
jest.setTimeout(180_000);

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

/** The quick run leaves out each library's variations, whose names have a comma. */
const chosen = LIBRARIES.filter(([name]) => scale(!name.includes(','), true));

for (const [name, fixture, props, Item] of chosen) {
  const open = async (more = {}) =>
    partsOf(await openApp(`lists/${fixture}`, { count: COUNT, ...props, ...more }), undefined, Item);

  describe(name, () => {
    test('reaches rows by position and by text, and acts on them', async () => {
      const { list, picked } = await open();
      await list.childAt(FAR).isDisplayed().title.hasText(`Entry ${FAR}`);
      await list.childWith({ title: `Entry ${NEAR}` }).pick.click();
      await list.lastChild().pick.click();
      await list.firstChild().pick.click();
      await list.firstChildWith({ title: new RegExp(`^Entry ${TENS}\\d$`) }).pick.click();
      await picked.hasText(`${NEAR} ${COUNT - 1} 0 ${TENS}0`);
    });

    // In the quick run, the first list stands for all in the tests that sweep.
    if (scale(name !== LIBRARIES[0][0], false)) return;

    test('reads the whole list, and fails on what is not so', async () => {
      const { list } = await open();
      await list
        .hasSize(COUNT)
        .hasChild({ title: `Entry ${COUNT - 1}` })
        .hasNoChild({ title: `Entry ${COUNT}` });
      expect(await titlesOf(list)).toEqual(entries(COUNT));
      expect((await mustFail(list.hasSize(COUNT - 1, QUICK))).actual).toBe(`${COUNT}`);
      expect((await mustFail(list.hasNoChild({ title: `Entry ${MIDDLE}` }, QUICK))).code).toBe('ASSERTION_FAILED');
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
      await list.childAt(MIDDLE).pick.click();
      await picked.hasText(`${MIDDLE}`);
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
