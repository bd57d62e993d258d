import { onScreen } from 'kscreen';
import { NoteItem, NoteListScreen } from '../../examples/src/notes/screens';

const { notes } = onScreen(NoteListScreen);

/** A block's row is typed with no annotation. */
export const texts: Promise<string>[] = [
  notes.childAt(0, (note) => note.text.getText()),
  notes.childAt(0, NoteItem, (note) => note.text.getText()),
  notes.firstChild((note) => note.text.getText()),
  notes.lastChild((note) => note.text.getText()),
  notes.childWith({ id: '1' }, (note) => note.text.getText()),
  notes.firstChildWith({ id: '1' }, (note) => note.text.getText()),
  notes.onData({ id: 1 }, (note) => note.text.getText()),
  notes.childAt(0, NoteItem).text.getText(),
];

export const each = notes.children((note, position) => note.id.hasText(position.toFixed()));
