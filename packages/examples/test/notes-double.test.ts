// The list's adapter is a service of the app, so a test can swap it for a double.
import { onScreen } from 'kscreen';
import { defineApp } from 'kscreen/app';
import { launch } from 'kscreen/headless';
import { flakySafely } from '@kscreen/steps';
import { startNotesApp } from '../src/notes/app';
import type { Note } from '../src/notes/note';
import { NotesAdapter } from '../src/notes/notes-adapter';
import { NoteListScreen } from '../src/notes/screens';

const notesApp = defineApp<{ adapter: NotesAdapter }>({
  services: { adapter: () => new NotesAdapter(10_000) },
  mount: (root, { adapter }) => startNotesApp(root, adapter, 'list'),
});

/** It draws rows as the real one does, but holds the test's notes, and only records what it is asked to remove. */
class FakeNotesAdapter extends NotesAdapter {
  readonly removed: Note[] = [];

  constructor(private readonly notes: Pick<Note, 'id' | 'text'>[]) {
    super(notes.length);
  }

  override getItem(position: number): Note {
    return { ...super.getItem(position), ...this.notes[position] };
  }

  override remove(position: number): void {
    this.removed.push(this.getItem(position));
  }
}

test("the list shows a double's notes, and tells it of a swipe", async () => {
  const adapter = new FakeNotesAdapter([
    { id: 7, text: 'Buy milk' },
    { id: 12, text: 'Call Ada' },
  ]);
  await launch({ ...notesApp, overrides: { adapter } });
  const { notes } = onScreen(NoteListScreen);

  await notes.hasSize(2).isSortedByData('id');
  expect(await notes.getData()).toMatchObject([{ text: 'Buy milk' }, { text: 'Call Ada' }]);
  await notes.onData<Note>((note) => note.id > 10).swipeLeft();
  await flakySafely(() => expect(adapter.removed).toMatchObject([{ id: 12 }]));
});
