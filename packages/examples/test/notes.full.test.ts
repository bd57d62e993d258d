import { onScreen, onView } from 'kscreen';
import { launch } from 'kscreen/headless';
import { run, step } from '@kscreen/steps';
import { mountNotesApp, startNotesApp } from '../src/notes/app';
import { NotesAdapter } from '../src/notes/notes-adapter';
import { NoteListScreen } from '../src/notes/screens';
import { readAndDeleteNotes } from './notes-scenario';

// Sweeps of 10,000 rows take seconds, and many more on a busy machine.
jest.setTimeout(300_000);

test.each([3, 10_000])('read and delete among %d notes', async (count) => {
  await launch({ mount: (root) => startNotesApp(root, new NotesAdapter(count)) });
  await run(() => readAndDeleteNotes(count));
});

test('a swipe deletes a note', async () => {
  await launch({ mount: mountNotesApp });
  const { notes, add } = onScreen(NoteListScreen);

  await run(async () => {
    await step('Check the notes', async () => {
      await add.isDisplayed().isEnabled();
      await notes.hasSize(10_000);
      await notes.childAt(9_000).text.hasText('Note number 9000');
    });
    await step('Swipe one away', async () => {
      await notes.childWith({ text: 'Note number 42' }).swipeLeft();
      await notes.hasNoChild({ text: 'Note number 42' });
    });
  });
});

test('a new note is shown at the end', async () => {
  await launch({ mount: mountNotesApp });
  const { notes, add } = onScreen(NoteListScreen);

  await run(async () => {
    await step('Add a note', () => add.click());
    await step('It is in view', () => onView((v) => v.withText('Note number 10000')).isDisplayed());
    await step('It is the last', () => notes.lastChild().id.hasText('10000'));
  });
});
