import { allOf, device, hasDescendant, isVisible, not, onScreen, withAnyText, withId } from 'kscreen';
import { scenario, step } from '@kscreen/steps';
import { MainScreen, NoteListScreen } from '../src/notes/screens';

const [GREEN, ORANGE, RED] = ['#bfe8c5', '#ffd9a0', '#ffb8b3'];

async function checkNote(position: number, id: number, colour: string) {
  await step(`Row ${position} is note ${id}`, () =>
    onScreen(NoteListScreen).notes.childAt(position, async (note) => {
      await note.hasBackgroundColor(colour);
      await note.id.hasText(String(id));
      await note.text.hasText(`Note number ${id}`);
    }),
  );
}

/** From the main screen of an app that has `count` notes. */
export const readAndDeleteNotes = scenario(async (count: number) => {
  const { notes } = onScreen(NoteListScreen);

  await step('Open the list', () => onScreen(MainScreen).openList.click());
  await step('Count the notes', () => notes.hasSize(count));
  // One matcher is checked in the page, so on a long list it is much quicker than a block for each of the `children`.
  await step('Every note is visible and has text', () =>
    notes.hasNoChild(not(allOf(isVisible(), hasDescendant(allOf(withId('tv_note_text'), withAnyText()))))),
  );
  await step('Check the first three notes', async () => {
    await checkNote(0, 0, GREEN);
    await checkNote(1, 1, ORANGE);
    await checkNote(2, 2, RED);
  });
  await step('Swipe the first note away', async () => {
    await notes.firstChild().swipeLeft();
    await device.waitForIdle();
  });
  await step('The others move up', async () => {
    await notes.hasSize(count - 1);
    await checkNote(0, 1, ORANGE);
    await checkNote(1, 2, RED);
  });
});
