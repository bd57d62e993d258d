// Hard lists: how rows are laid out, scrolled and reused.
import { KRecyclerItem, KRecyclerView, KTextView, withId, withText } from 'kscreen';
import { failureOf, mustFail, openApp, openPage, QUICK, testExcept } from '../../support';
import { entries, Entry, openHomeMade, partsOf, RootedEntry, Section, titlesOf } from './screens';

test.each([
  ['a class', '<style>#list { height: 200px }</style>', 'width:500px'],
  ['flex', '<style>body > div { display:flex; flex-direction:column; height:220px }</style>', 'flex:1;min-height:0'],
])('a list sized by %s draws its first window, and every measure of it agrees', async (_how, before, style) => {
  const { page, list } = await openHomeMade({ before, style });
  await list.firstChild().isDisplayed();
  const sizes = await page.evaluate(async () => {
    const element = document.getElementById('list')!;
    const observed = await new Promise((resolve) =>
      new ResizeObserver(([entry]) => resolve(entry!.contentRect.height)).observe(element),
    );
    return [
      element.getBoundingClientRect().height,
      element.offsetHeight,
      element.clientHeight,
      observed,
      element.scrollHeight,
    ];
  });
  expect(sizes).toEqual([200, 200, 200, 200, 35_000]);
});

test('a list sized by an auto-sizer draws its first window', async () => {
  const { list } = partsOf(await openApp('lists/auto-sized', { height: '200px' }));
  await list.hasSize(1000).childAt(5).isDisplayed();
});

test('a list whose parent has no height fails, naming the collapsed element', async () => {
  const { list } = await openHomeMade({ style: 'height:0' });
  for (const call of [
    () => list.firstChild().isDisplayed(QUICK),
    () => list.hasSize(0, QUICK),
    () => list.hasNoChild({ title: 'x' }, QUICK),
  ]) {
    expect((await mustFail(call())).message).toContain('The list is collapsed: <div id="list"> has no height');
  }
});

test.each([
  ['auto-sized', { height: 'auto' }],
  ['virtuoso', { height: '100%' }],
  ['virtua', { height: '100%' }],
])('a collapsed list (%s) that draws no row is not taken for an empty one', async (fixture, props) => {
  const { list } = partsOf(await openApp(`lists/${fixture}`, props));
  expect((await mustFail(list.hasSize(0, QUICK))).message).toMatch(/collapsed: .*<div id="list"> has no height/);
});

test.each([undefined, 'aria'] as const)(
  'positions count from the true start of a list that opens at row 50 (%s)',
  async (marks) => {
    const { list } = await openHomeMade({ count: 100, startAt: 50, marks });
    await list.childAt(52).title.hasText('Entry 52');
    await list.childAt(0).title.hasText('Entry 0');
    await list.childAt(99).title.hasText('Entry 99');
  },
);

test('order is what the eye sees, when sorting changes only transforms', async () => {
  const rows = ['a', 'b', 'c', 'd'].map(
    (text, at) => `<div class="row" style="transform:translateY(${at * 30}px)">${text}</div>`,
  );
  const page = await openPage(
    `<div id="list" style="position:relative;height:120px">${rows.join('')}</div>
     <button onclick="[...document.querySelectorAll('.row')].forEach((row, at) => row.style.transform = 'translateY(' + (90 - at * 30) + 'px)')">Sort</button>`,
    { css: '.row { position:absolute; top:0; height:30px }' },
  );
  const list = page.view(new KRecyclerView(withId('list')));
  await list.firstChild().hasText('a');
  await page.view(withText('Sort')).click();
  await list.firstChild().hasText('d', QUICK);
  expect(await list.readAll()).toEqual([{ text: 'd' }, { text: 'c' }, { text: 'b' }, { text: 'a' }]);
});

test.each(['display', 'visibility', 'before', 'after', 'aside'] as const)(
  'spare nodes (%s) are not rows',
  async (spare) => {
    const { page, list } = await openHomeMade({ count: 20, reuse: 'pool', spare, controls: true });
    await list.hasSize(20);
    await page.view(withId('filter')).click();
    expect(await titlesOf(list)).toEqual(['Entry 7']);
    await list.hasSize(1, QUICK).hasNoChild({ title: 'Entry 3' }, QUICK);
  },
);

test('a click coming from the bottom goes to the row, not to the sticky header of a modal', async () => {
  const { page, list, picked } = await openHomeMade({
    count: 100,
    startAt: 95,
    style: 'position:fixed;top:100px;height:200px;width:500px',
  });
  await page.evaluate(() => {
    const header =
      '<div style="position:sticky;top:0;height:60px;z-index:1;background:white" onclick="picked.textContent = \'header\'">Names</div>';
    document
      .getElementById('list')!
      .insertAdjacentHTML('afterbegin', header.replace('picked', "document.getElementById('picked')"));
  });
  await list.childAt(10).pick.click();
  await list.childAt(9).pick.click();
  await list.childAt(8).pick.click();
  await picked.hasText('10 9 8');
});

test('a click is delivered once, though pointer events are off after each scroll', async () => {
  const { list, picked } = await openHomeMade({ count: 100, inertFor: 150 });
  await list.childAt(60).pick.click();
  await picked.hasText('60');
});

testExcept({ chromium: "Jest's fake timers do not reach a browser" })('that holds under fake timers too', async () => {
  jest.useFakeTimers();
  try {
    const { page, list, picked } = await openHomeMade({ count: 100, inertFor: 150, delay: 10 });
    await list.childAt(30).pick.click();
    await picked.hasText('30');
    await page.close();
  } finally {
    jest.useRealTimers();
  }
});

test('an index that is really an id is not taken for the position', async () => {
  const { page, list } = await openHomeMade({ count: 120, controls: true });
  await page.evaluate(() => {
    const element = document.getElementById('list')!;
    const mark = () =>
      element
        .querySelectorAll('.entry')
        .forEach((row) => row.setAttribute('data-index', row.getAttribute('data-truth')!.slice(1)));
    element.addEventListener('scroll', mark);
    document.getElementById('remove')!.click();
    mark();
  });
  await list.hasSize(119, QUICK).childAt(100).title.hasText('Entry 101', QUICK);
});

test('an overscan row is visible and not displayed, as a plain view', async () => {
  const { page } = await openHomeMade({});
  await page.view(withText('Entry 7')).isVisible().isNotDisplayed();
});

test.each(['keyed', 'slot'] as const)(
  'rows of 20 to 200 px that were estimated at 35 are each visited once (%s)',
  async (reuse) => {
    const { list } = await openHomeMade({ count: 60, size: [20, 200, 35, 90, 20, 20, 140], estimate: 35, reuse });
    await list.lastChild().isDisplayed().title.hasText('Entry 59');
    const seen: string[] = [];
    await list.children(async (row) => seen.push(await row.title.getText()));
    expect(seen).toEqual(entries(60));
  },
);

describe('a million rows of 50 px', () => {
  const million = { count: 1_000_000, size: 50 };

  test('are steered by their indexes when the list rescales', async () => {
    const { list } = await openHomeMade({ ...million, marks: 'index', rescaleTo: 8_000_000 });
    await list.hasSize(1_000_000).lastChild().title.hasText('Entry 999999');
    await list.childAt(765_432).isDisplayed().title.hasText('Entry 765432');
    await list.firstChildWith({ title: 'Entry 60' }).isDisplayed();
  });

  test.each(['aria', undefined] as const)(
    'fail at once when it does not, naming the last reachable row (%s)',
    async (marks) => {
      const { list } = await openHomeMade({ ...million, marks });
      const error = await mustFail(list.childAt(999_999));
      expect(error.code).toBe('LIST_TOO_LONG');
      expect(error.message).toMatch(/The last row that scrolling reaches is .*"Entry 6710\d\d/);
    },
  );
});

test('the last of 20 virtual columns is reached, matched and read', async () => {
  const { list, picked } = partsOf(await openApp('lists/wide-grid'));
  await list.childAt(80).pick.click();
  await list.childAt(80).title.hasText('Entry 80');
  await list.firstChildWith({ title: 'Entry 9', pick: 'Pick 9' }).pick.click();
  await picked.hasText('80 9');
  await mustFail(list.hasNoChild({ pick: 'Pick 3' }, QUICK));
});

test('a list in a row has rows of its own', async () => {
  class Shelf extends KRecyclerItem {
    heading = new KTextView(withId('heading'));
    cards = new KRecyclerView(withId('cards'), Entry);
  }
  const page = await openApp('lists/shelves');
  const shelves = page.view(new KRecyclerView(withId('list'), Shelf));
  await shelves.hasSize(60).childAt(40).cards.hasSize(50).childAt(30).pick.click();
  await shelves.childWith({ heading: 'Shelf 7' }).cards.childWith({ title: 'Card 7.44' }).pick.click();
  await page.view(withId('picked')).hasText('4030 744');
  await page.view(new KRecyclerView(withId('list'))).hasSize(60);
});

test.each([undefined, 'index'] as const)('headers among items each have their class (%s)', async (marks) => {
  const { page } = await openHomeMade({ count: 100, headerEvery: 10, marks });
  const list = page.view(new KRecyclerView(withId('list'), [RootedEntry, Section]));
  await list.hasSize(100).childAt(50, Section).heading.hasText('Section 5');
  await list.childWith({ heading: 'Section 7' }, Section).isDisplayed();
  expect((await list.readAll()).slice(9, 11)).toEqual([{ title: 'Entry 9', pick: 'Pick' }, { heading: 'Section 1' }]);
  expect((await mustFail(list.childAt(50, QUICK))).message).toContain('Row 50 is a Section, not a RootedEntry.');
  expect((await mustFail(list.childAt(51, Section, QUICK))).code).toBe('WRONG_ROW_KIND');
  const kinds = new Set<unknown>();
  await list.children((row) => kinds.add(row.constructor));
  expect([...kinds]).toEqual([Section, RootedEntry]);
  await partsOf(page, {}, RootedEntry).list.hasSize(90).childAt(45).title.hasText('Entry 51');
});

test.each([0, 1, 3])('a list of %i rows has that size, and no row past it', async (count) => {
  const { list } = await openHomeMade({ count });
  expect(await list.getSize()).toBe(count);
  const error = await mustFail(list.childAt(count, QUICK));
  expect(error.message).toContain(['the list is empty', 'the list has 1 row.', '', 'the list has 3 rows.'][count]);
});

test.each([-1, 1.5, NaN, '2'])('the position %p is refused', async (position) => {
  const { list } = await openHomeMade({ count: 3 });
  expect((await failureOf(() => list.childAt(position as number))).message).toContain(
    'childAt needs a whole number from 0',
  );
});
