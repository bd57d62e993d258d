import { KButton, KRecyclerItem, KRecyclerView, KScreen, KTextView, withId } from 'kscreen';

export class MainScreen extends KScreen {
  static root = withId('main');
  openList = new KButton(withId('open_list'));
}

export class NoteItem extends KRecyclerItem {
  static root = withId('note_container');
  id = new KTextView(withId('tv_note_id'));
  text = new KTextView((v) => v.withId('tv_note_text'));
}

export class NoteListScreen extends KScreen {
  static root = withId('note_list');
  add = new KButton(withId('add'));
  notes = new KRecyclerView(withId('rv_notes'), NoteItem);
}
