import { onScreen, onView, withText } from 'kscreen';
import { NoteItem, NoteListScreen } from '../../examples/src/notes/screens';
import { openApp } from '../support';

describe.each([
  ['fixed rows', { layout: { itemSize: 50 } }, 'swipeLeft'],
  ['measured rows', {}, 'swipeRight'],
  ['a grid', { layout: { spanCount: 3 } }, 'swipeLeft'],
  ['a horizontal list', { layout: { orientation: 'horizontal', itemSize: 150 } }, 'swipeUp'],
  ['right to left', { layout: { orientation: 'horizontal', itemSize: 150 }, direction: 'rtl' }, 'swipeDown'],
] as const)('a VirtualRecycler with %s', (_, props, swipe) => {
  test('is read in order, and recycles correctly', async () => {
    await openApp('examples/recycler.ts', { ...props, count: 70 });
    const { notes } = onScreen(NoteListScreen);
    expect((await notes.readAll()).map(({ id }) => Number(id))).toEqual([...Array(70).keys()]);
    await notes.recyclesCorrectly();
  });

  test('shows and dismisses any of a million rows', async () => {
    await openApp('examples/recycler.ts', { ...props, count: 1_000_000 });
    const { notes } = onScreen(NoteListScreen);
    await notes.lastChild().isDisplayed().id.hasText('999999');
    await onView(withText('Note number 0')).doesNotExist();
    await notes.childAt(777_777)[swipe]();
    await notes.hasSize(999_999);
    await notes.childAt(777_777).isDisplayed().id.hasText('777778');
  });
});

test('a holder that is bound alone is checked through its item class', async () => {
  await openApp('examples/recycler.ts', { count: 9, alone: 7 });
  await onView(new NoteItem()).text.hasText('Note number 7');
});
