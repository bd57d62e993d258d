import { onScreen, onView, withText } from 'kscreen';
import { NoteItem, NoteListScreen } from '../../examples/src/notes/screens';
import { openApp, scale } from '../support';

const READ = scale(40, 70);
const [MANY, FAR] = scale([1_000, 777], [1_000_000, 777_777]);

describe.each([
  ['fixed rows', { layout: { itemSize: 50 } }, 'swipeLeft'],
  ['measured rows', {}, 'swipeRight'],
  ['a grid', { layout: { spanCount: 3 } }, 'swipeLeft'],
  ['a horizontal list', { layout: { orientation: 'horizontal', itemSize: 150 } }, 'swipeUp'],
  ['right to left', { layout: { orientation: 'horizontal', itemSize: 150 }, direction: 'rtl' }, 'swipeDown'],
] as const)('a VirtualRecycler with %s', (_, props, swipe) => {
  test('is read in order, and recycles correctly', async () => {
    await openApp('examples/recycler.ts', { ...props, count: READ });
    const { notes } = onScreen(NoteListScreen);
    expect((await notes.readAll()).map(({ id }) => Number(id))).toEqual([...Array(READ).keys()]);
    await notes.recyclesCorrectly();
  });

  test(`shows and dismisses any of ${MANY} rows`, async () => {
    await openApp('examples/recycler.ts', { ...props, count: MANY });
    const { notes } = onScreen(NoteListScreen);
    await notes
      .lastChild()
      .isDisplayed()
      .id.hasText(`${MANY - 1}`);
    await onView(withText('Note number 0')).doesNotExist();
    await notes.childAt(FAR)[swipe]();
    await notes.hasSize(MANY - 1);
    await notes
      .childAt(FAR)
      .isDisplayed()
      .id.hasText(`${FAR + 1}`);
  });
});

// This one has no size, so the full run does not repeat it.
scale(test, test.skip)('a holder that is bound alone is checked through its item class', async () => {
  await openApp('examples/recycler.ts', { count: 9, alone: 7 });
  await onView(new NoteItem()).text.hasText('Note number 7');
});

scale(test, test.skip)('a sweep binds each row about once', async () => {
  const page = await openApp('examples/recycler.ts', { layout: { itemSize: 50 }, count: 600 });
  await page.evaluate(() => {
    const list = document.querySelector('[role=list]')!;
    new MutationObserver((records) => {
      const bound = records.flatMap(({ addedNodes }) =>
        [...addedNodes].filter(({ nodeType }) => nodeType === 1),
      ).length;
      document.body.dataset.bound = String(Number(document.body.dataset.bound ?? 0) + bound);
    }).observe(list, { subtree: true, childList: true });
  });
  expect(await onScreen(NoteListScreen).notes.readAll()).toHaveLength(600);
  const bound = Number(await page.evaluate(() => document.body.dataset.bound));
  expect(bound).toBeGreaterThan(500);
  expect(bound).toBeLessThan(700);
});
